import type { Command } from "commander";
import type { ProductName } from "../src/build/options.ts";
import { buildOptions, courseCommand, type Flags } from "./flags.ts";
import { progress, showResult } from "./terminal.ts";

export async function runBuild(formats: ProductName[], input: string[], flags: Flags): Promise<void> {
  const options = { ...buildOptions(input, flags), formats, progress };
  if (flags.watch) {
    const { watchCourse } = await import("../src/build/watch.ts");
    await watchCourse(options, (result) => showResult(result, flags.json));
  } else {
    const { build } = await import("../src/build/index.ts");
    showResult(await build(options), flags.json);
  }
}

const commands: [name: string, formats: ProductName[], description: string][] = [
  ["build", ["site", "epub", "pdf"], "make the site, the EPUB and the PDF"],
  ["site", ["site"], "make the website"],
  ["epub", ["epub"], "make the EPUB"],
  ["pdf", ["pdf"], "make the PDF book"],
  ["handouts", ["handouts"], "make a PDF for each lesson"],
  ["slides", ["slides"], "make a deck of slides for each lesson"],
  ["check", [], "report what is wrong, and write nothing"],
];

export function addBuildCommands(program: Command): void {
  for (const [name, formats, description] of commands) {
    const command = courseCommand(program, name, description).option("--watch", "do it again whenever a file is saved");
    if (formats.length === 1 && name !== "site") command.option("-o, --output <file>", "the file to write");
    if (name === "pdf") command.option("--for-print", "make the inside of the book, as printers take it");
    command.action((input: string[], flags: Flags) => runBuild(formats, input, flags));
  }
}
