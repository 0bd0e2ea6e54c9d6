/** A new course: the sample lessons, and what publishes them. It holds no copy of our templates or styles. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { OutputFile } from "../model/context.ts";
import { stop } from "../model/report.ts";
import { packageFile, version } from "../package.ts";
import { isTaken } from "./file-identity.ts";
import { asMessage, type BuildResult } from "./index.ts";
import { publishFiles } from "./publish.ts";

const commands = ["build", "site", "epub", "pdf", "handouts", "slides", "export", "import", "serve", "check"];

function manifest(folder: string): string {
  const name =
    basename(folder)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, "-")
      .replace(/^-|-$/g, "") || "course";
  const scripts = Object.fromEntries(commands.map((command) => [command, `lessonpress ${command}`]));
  return `${JSON.stringify({ name, private: true, scripts, devDependencies: { lessonpress: `^${version}` } }, null, 2)}\n`;
}

/** The sample's Eleventy configuration needs packages that a new course does not have. */
function sampleContent(path: string): OutputFile["content"] {
  if (basename(path) !== "course.yaml") return { copyOf: packageFile(path) };
  return readFileSync(packageFile(path), "utf8").replace(/^eleventy:.*\r?\n/m, "");
}

export function initCourse(given: string): BuildResult {
  const folder = resolve(given);
  const samples = ["content", "bib", ".github/workflows"]
    .flatMap((top) =>
      readdirSync(packageFile(top), { recursive: true, encoding: "utf8" }).map((name) => join(top, name)),
    )
    .filter((path) => statSync(packageFile(path)).isFile());
  const files: OutputFile[] = [
    { path: "package.json", content: manifest(folder) },
    ...(isTaken(join(folder, ".gitignore")) ? [] : [{ path: ".gitignore", content: "node_modules/\nbuild/\n" }]),
    ...samples.map((path) => ({ path, content: sampleContent(path) })),
  ];
  try {
    for (const { path } of files)
      if (isTaken(join(folder, path))) stop("folder-in-use", undefined, { path: join(folder, path) });
    publishFiles(
      new Map(files.map((file) => [join(folder, file.path), file])),
      samples.map((path) => packageFile(path)),
    );
    return { ok: true, messages: [], written: [{ format: "course", path: folder, files: files.length }] };
  } catch (fault) {
    return { ok: false, messages: [asMessage(fault)], written: [] };
  }
}
