/** The flags that the commands share, and what they mean to a build. */
import { type Command, InvalidArgumentError, Option } from "commander";
import type { BuildOptions } from "../src/build/options.ts";
import type { Metadata } from "../src/model/settings.ts";

export interface Flags
  extends Pick<BuildOptions, "out" | "output" | "edition" | "strict" | "fetch" | "browser" | "forPrint"> {
  json?: boolean;
  watch?: boolean;
  metadata?: string[];
  metadataFile?: string[];
  [setting: string]: string | string[] | boolean | undefined;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number, most: number): (value: string) => string {
  return (value) => {
    if (/^-?\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return value;
    throw new InvalidArgumentError(`It takes a whole number from ${least} to ${most}.`);
  };
}

/** As in Pandoc. Each sets the setting of its own name. */
const settingFlags = (): Option[] => [
  new Option("-f, --from <dialect>", "the kind of Markdown, with any switches"),
  new Option("--bibliography <file>", "a file of sources").argParser(repeated),
  new Option("--csl <style>", "a citation style, by name or file"),
  new Option("-c, --css <file>", "a stylesheet of your own").argParser(repeated),
  new Option("--toc", "give handouts and exports their contents"),
  new Option("--toc-depth <level>", "the lowest heading in the contents").argParser(wholeNumber(1, 6)),
  new Option("-N, --number-sections", "number the headings"),
  new Option("--epub-cover-image <file>", "the cover"),
  new Option("--epub-stylesheet <file>", "a stylesheet for the EPUB only").argParser(repeated),
  new Option("--slide-level <level>", "the heading that starts a slide").argParser(wholeNumber(0, 6)),
  new Option("--base-header-level <level>", "the level of the top heading").argParser(wholeNumber(1, 6)),
  new Option("--shift-heading-level-by <levels>", "move all headings down or up").argParser(wholeNumber(-5, 5)),
  new Option("--reference-doc <file>", "a Word or OpenDocument file whose styles are used"),
];

export function courseCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument("[input...]", "a course folder, or lesson files in order (default: the current folder)")
    .option("--out <folder>", "the output folder (default: build/ in the course)")
    .option("--strict", "let warnings fail the build")
    .option("--json", "print the messages as JSON")
    .addOption(new Option("--edition <name>", "who it is for").choices(["learner", "instructor"]))
    .option("--fetch", "download remote images")
    .option("--browser <program>", "the Chrome, Chromium or Edge that typesets")
    .option("-M, --metadata <key=value>", "any setting", repeated)
    .option("--metadata-file <file>", "a YAML file of settings", repeated);
  for (const option of settingFlags()) command.addOption(option);
  return command;
}

export function buildOptions(input: string[], flags: Flags): BuildOptions {
  const settings: Metadata = {};
  for (const pair of flags.metadata ?? []) {
    const [, key = "", value = "true"] = /^([^=:]*)(?:[=:](.*))?$/s.exec(pair) ?? [];
    settings[key] = Object.hasOwn(settings, key) ? [settings[key] ?? [], value].flat() : value;
  }
  for (const option of settingFlags())
    settings[option.name()] = flags[option.attributeName()] ?? settings[option.name()];
  const { out, output, edition, strict, fetch, browser, forPrint, metadataFile } = flags;
  return { input, out, output, edition, strict, fetch, browser, forPrint, settings, metadataFiles: metadataFile };
}
