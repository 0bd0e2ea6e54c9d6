/** From what the command line names to the course folder. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { stop } from "../../model/report.ts";
import { isWithin } from "./files.ts";

export interface Input {
  folder: string;
  /** Absolute. Empty when the whole folder is meant. */
  named: string[];
}

const settingsFiles = ["course.yaml", "course.yml", "_quarto.yml", "_quarto.yaml", "_bookdown.yml", "book.toml"];

function withSettings(start: string): string | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const has = (name: string): boolean => existsSync(join(folder, name));
    if (settingsFiles.some(has)) return basename(folder) === "content" ? dirname(folder) : folder;
    if (has("config.yaml") && has("episodes")) return folder;
  }
  return undefined;
}

export function locateCourse(inputs: string[], cwd: string): Input {
  const paths = (inputs.length > 0 ? inputs : ["."]).map((name) => {
    const path = resolve(cwd, name);
    const facts = statSync(path, { throwIfNoEntry: false });
    if (!facts) stop("no-input", undefined, { name });
    if (facts.isDirectory() && inputs.length > 1) stop("several-folders", undefined, { name });
    return facts.isDirectory() ? realpathSync.native(path) : join(realpathSync.native(dirname(path)), basename(path));
  });
  const [first = cwd] = paths;
  if (statSync(first).isDirectory()) return { folder: first, named: [] };
  let shared = dirname(first);
  while (shared !== dirname(shared) && !paths.every((path) => isWithin(shared, path))) shared = dirname(shared);
  const current = realpathSync.native(cwd);
  return { folder: withSettings(shared) ?? (isWithin(current, shared) ? current : shared), named: [...new Set(paths)] };
}
