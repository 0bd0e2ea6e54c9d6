import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { course, run } from "../support/build.ts";
import { readOwn } from "../support/repository.ts";
import { expectPinned, withMembers } from "../support/surface.ts";

/** The entries under a heading of the help, each on one line. */
function entriesUnder(heading: string, help: string): string[] {
  const section = help.split(`\n${heading}:\n`)[1]?.split("\n\n")[0] ?? "";
  return section.split(/\n(?= {2}\S)/).map((entry) => entry.replace(/\n +/g, " ").trim());
}

/** As "-t, --to VALUE", and once more for each value that it is limited to, as "--to docx". */
function flagsIn(help: string): string[] {
  return entriesUnder("Options", help).flatMap((entry) => {
    const flag = entry.split("  ")[0]?.replace(/<.*>/, "VALUE") ?? "";
    const choices = /\(choices: (.*)\)/.exec(entry)?.[1]?.match(/[\w-]+/g) ?? [];
    return [flag, ...choices.map((choice) => `${/--[\w-]+/.exec(flag)?.[0]} ${choice}`)];
  });
}

test("the commands and their flags", async () => {
  const folder = course({});
  const help = (await run(folder, ["--help"])).out;
  const commands = entriesUnder("Commands", help).flatMap((entry) => entry.split(" ", 1));
  const found = withMembers("lessonpress", flagsIn(help));
  for (const command of commands.filter((name) => name !== "help")) {
    const own = (await run(folder, [command, "--help"])).out;
    found.push(...withMembers(`lessonpress ${command}`, flagsIn(own)));
  }
  expectPinned("commands", found);
});

test("the npm scripts, of the repository and of a new course", async () => {
  const folder = course({});
  await run(folder, ["init", "new"]);
  const scriptsIn = (json: string) => Object.keys(JSON.parse(json).scripts);
  expectPinned("npm-scripts", [
    ...withMembers("the repository", scriptsIn(readOwn("package.json"))),
    ...withMembers("a new course", scriptsIn(readFileSync(join(folder, "new/package.json"), "utf8"))),
  ]);
});
