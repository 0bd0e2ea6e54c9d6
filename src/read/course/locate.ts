/** From what the command line names to the course folder. */

import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { stop } from "../../model/report.ts";
import { isWithin } from "./files.ts";
import type { Dialect } from "./layout.ts";

export interface Input {
  folder: string;
  /** Absolute. Empty when the whole folder is meant. */
  named: string[];
}

function withSettings(start: string, dialects: Dialect[]): string | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const has = (name: string): boolean => existsSync(join(folder, name));
    const hasSettings = has("course.yaml") || has("course.yml") || dialects.some((each) => each.marksFolder?.(has));
    if (hasSettings) return basename(folder) === "content" ? dirname(folder) : folder;
  }
  return undefined;
}

export function locateCourse(inputs: string[], cwd: string, dialects: Dialect[]): Input {
  const paths = (inputs.length > 0 ? inputs : ["."]).map((name) => {
    const path = resolve(cwd, name);
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) stop("no-input", undefined, { name });
    if (found.isDirectory() && inputs.length > 1) stop("several-folders", undefined, { name });
    return found.isDirectory() ? realpathSync.native(path) : join(realpathSync.native(dirname(path)), basename(path));
  });
  const [first = cwd] = paths;
  if (statSync(first).isDirectory()) return { folder: first, named: [] };
  let shared = dirname(first);
  while (shared !== dirname(shared) && !paths.every((path) => isWithin(shared, path))) shared = dirname(shared);
  const current = realpathSync.native(cwd);
  return {
    folder: withSettings(shared, dialects) ?? (isWithin(current, shared) ? current : shared),
    named: [...new Set(paths)],
  };
}
