import type { Command } from "commander";
import { showResult } from "./terminal.ts";

export function addImport(program: Command): void {
  program
    .command("import")
    .description("turn an HTML, Word or OpenDocument file into a lesson")
    .argument("<file>", "the file to read")
    .option("-o, --output <lesson>", "the lesson to write (default: beside the file)")
    .option("--force", "replace files that exist")
    .option("--strict", "let warnings fail the import")
    .option("--json", "print the messages as JSON")
    .action(async (file: string, flags: { output?: string; force?: boolean; strict?: boolean; json?: boolean }) => {
      const { importLesson } = await import("../src/build/import.ts");
      showResult(await importLesson(file, flags), flags.json);
    });
}
