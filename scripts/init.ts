import type { Command } from "commander";
import { shortPath, showResult } from "./terminal.ts";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("start a new course")
    .argument("<folder>", "where to put it")
    .action(async (folder: string) => {
      const { initCourse } = await import("../src/build/init.ts");
      const result = initCourse(folder);
      showResult(result);
      if (result.ok) console.log(`Next: go to ${shortPath(folder)}, then run "npm install" and "npm run serve".`);
    });
}
