import { type Command, Option } from "commander";
import { runBuild } from "./build.ts";
import { courseCommand, type Flags } from "./flags.ts";

const formats = ["docx", "odt", "rtf", "latex", "fragment", "html", "pptx"] as const;
const byExtension: Record<string, string> = { tex: "latex", htm: "html" };

export function addExport(program: Command): void {
  courseCommand(program, "export", "make a Word, OpenDocument, RTF, LaTeX, HTML or PowerPoint file")
    .addOption(new Option("-t, --to <format>", "the format (default: by the extension of -o)").choices(formats))
    .option("-o, --output <file>", "the file to write")
    .option("--watch", "do it again whenever a file is saved")
    .action((input: string[], flags: Flags, command: Command) => {
      const extension = flags.output?.split(".").at(-1)?.toLowerCase() ?? "";
      const format = formats.find((each) => each === (flags.to ?? byExtension[extension] ?? extension));
      return format
        ? runBuild([format], input, flags)
        : command.error(`error: say what to make with --to ${formats.join("|")}`);
    });
}
