import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import type { CourseFile, CourseFiles, Lookup } from "../../model/context.ts";
import { limits, megabytes } from "../../model/limits.ts";
import { type Report, stop } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";
import { nearest } from "../../text/nearest.ts";
import { decodeUrl } from "../../text/url.ts";
import { decode } from "./decode.ts";

import {
  attempt,
  type Disk,
  fileAt,
  fileTree,
  folderEntries,
  isFile,
  isInCourse,
  isWithin,
  locate,
  namesIn,
} from "./disk.ts";

export { isWithin };

export interface CourseFolder extends CourseFiles {
  /** The real, absolute path of the course folder. */
  folder: string;
  /** Lets in a file that the command line names, wherever it is. Its absolute path then finds it. */
  admit(absolute: string): CourseFile;
  /** Every file under a folder, but for the subfolders that `skip` refuses. */
  tree(folder: string, skip: (path: string) => boolean): CourseFile[];
  /** The absolute path of every text that was read. */
  read: ReadonlyMap<string, string>;
}

interface Scope {
  disk: Disk;
  roots: string[];
  /** The files that the command line names, by the absolute path that it gives. */
  admitted: Map<string, CourseFile>;
  report: Report;
}

/** A file that the command line names outside the course folder may use what lies in its own folder. */
function besideAdmitted(name: string, from: Position, { admitted, disk }: Scope): CourseFile | undefined {
  const owner = [...admitted.values()].find(({ path }) => path === from.file && path.startsWith("../"));
  if (!owner) return undefined;
  const folder = dirname(owner.absolute);
  const absolute = join(folder, name);
  const isBeside = isFile(absolute) && isWithin(realpathSync(folder), realpathSync(absolute));
  return isBeside ? fileAt(absolute, disk) : undefined;
}

/** The paths that a name may mean, in the order in which they are tried. */
function candidatePaths(name: string, from: Position, roots: string[]): string[] {
  const ownFolders = [from.file, from.includedBy].flatMap((file) => (file ? posix.dirname(file) : []));
  const starts = name.startsWith("/") ? [...roots, ""] : [...ownFolders, ...roots, ""];
  return starts.map((start) => posix.join(start || ".", name));
}

function nearestName(name: string, paths: string[], disk: Disk): string | undefined {
  const siblings = paths.flatMap((path) => {
    const folder = locate(posix.dirname(path), true, disk) ?? "";
    return [...namesIn(folder, disk).keys()];
  });
  const own = posix.basename(name);
  const others = siblings.filter((each) => each !== own);
  const close = nearest(own, others);
  return close && posix.join(posix.dirname(name), close);
}

function search(written: string, from: Position, quiet: boolean, scope: Scope): Lookup {
  const { disk, report } = scope;
  const name = written.normalize("NFC").replaceAll("\\", "/");
  const given = scope.admitted.get(written) ?? besideAdmitted(name, from, scope);
  if (given) return { found: given };

  const paths = candidatePaths(name, from, scope.roots);
  const within = paths.filter((path) => !/^\.\.(\/|$)/.test(path));
  let leadsOutside = within[0] !== paths[0];
  for (const anyCase of [false, true]) {
    const existing = within.flatMap((path) => locate(path, anyCase, disk) ?? []).filter(isFile);
    const absolute = existing.find((each) => isInCourse(each, disk));
    if (absolute) {
      const found = fileAt(absolute, disk);
      if (anyCase && !quiet) report("wrong-case", from, { name: written, actual: found.path });
      return { found };
    }
    if (existing.length > 0) leadsOutside = true;
  }
  if (!leadsOutside) return { reason: "missing", nearest: quiet ? undefined : nearestName(name, within, disk) };
  if (!quiet) report("outside-course", from, { name: written });
  return { reason: "outside" };
}

function readDecoded({ absolute, path }: CourseFile, limit: number, report: Report): string {
  const size = attempt(() => statSync(absolute).size) ?? 0;
  if (size > limit) {
    const remedy = "Split it into several files.";
    stop("limit-exceeded", { file: path }, { what: "the size of this file", limit: megabytes(limit), remedy });
  }
  const bytes = attempt(() => readFileSync(absolute));
  if (!bytes) stop("unreadable-file", { file: path }, { reason: "it cannot be opened" });
  return decode(bytes, path, report);
}

/** Follows symbolic links in the folders of a path, but not one that is the file itself. */
function inRealFolder(absolute: string): string {
  const folder = dirname(absolute);
  return attempt(() => join(realpathSync.native(folder), relative(folder, absolute))) ?? absolute;
}

export function createFiles(folder: string, report: Report): CourseFolder {
  const disk: Disk = { folder, listings: new Map() };
  const admitted = new Map<string, CourseFile>();
  const texts = new Map<string, string>();
  const inputs = new Set<string>();

  function find(written: string, from: Position, { quiet = false } = {}): Lookup {
    const lookup = search(written, from, quiet, { disk, roots: files.roots, admitted, report });
    if (lookup.found) inputs.add(lookup.found.absolute);
    return lookup;
  }

  const files: CourseFolder = {
    folder,
    roots: [""],
    read: texts,
    inputs,
    find,
    findUrl(path, from, options) {
      const isEncoded = path.includes("%") && !find(path, from, { quiet: true }).found;
      return find(isEncoded ? decodeUrl(path) : path, from, options);
    },
    list: (path) => folderEntries(path, disk).filter(({ absolute }) => isFile(absolute) && isInCourse(absolute, disk)),
    tree: (start, skip) => fileTree(start, skip, disk),
    admit(absolute) {
      const file = fileAt(inRealFolder(absolute), disk);
      if (isFile(absolute)) {
        admitted.set(absolute, file);
        inputs.add(file.absolute);
      }
      return file;
    },
    readText(file, limit = limits.lessonBytes) {
      inputs.add(file.absolute);
      const text = texts.get(file.absolute) ?? readDecoded(file, limit, report);
      texts.set(file.absolute, text);
      return text;
    },
  };
  return files;
}
