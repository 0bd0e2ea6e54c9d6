/** The course folder as it is on the disk. Each of its folders is listed once. */

import { readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import type { CourseFile } from "../../model/context.ts";
import { naturalOrder } from "./order.ts";

export interface Disk {
  /** The real, absolute path of the course folder. */
  folder: string;
  /** By a folder's absolute path: the names in it, from their NFC form to their spelling on the disk. */
  listings: Map<string, Map<string, string>>;
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The result of some work on files, or nothing if it fails. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function fileAt(absolute: string, { folder }: Disk): CourseFile {
  return { absolute, path: relative(folder, absolute).split(sep).join("/").normalize("NFC") };
}

export function isFile(absolute: string): boolean {
  return attempt(() => statSync(absolute).isFile()) ?? false;
}

/** A repository's history and keys are no part of the course. */
const privateNames = /(^|\/)\.(git|env|npmrc|netrc|ssh)([/.]|$)/i;

export function isInCourse(absolute: string, disk: Disk): boolean {
  const real = attempt(() => realpathSync.native(absolute));
  if (!real) return false;
  return isWithin(disk.folder, real) && !privateNames.test(fileAt(real, disk).path);
}

export function namesIn(absolute: string, { listings }: Disk): Map<string, string> {
  const known = listings.get(absolute);
  if (known) return known;
  const names = attempt(() => readdirSync(absolute)) ?? [];
  const listing = new Map(names.sort().map((name) => [name.normalize("NFC"), name]));
  listings.set(absolute, listing);
  return listing;
}

function nameInAnyCase(wanted: string, names: Map<string, string>): string | undefined {
  for (const [name, onDisk] of names) {
    if (name.toLowerCase() === wanted.toLowerCase()) return onDisk;
  }
  return undefined;
}

/** The absolute path of a path in the course. It walks the listings, so that letter case counts alike on every system. */
export function locate(path: string, anyCase: boolean, disk: Disk): string | undefined {
  let absolute = disk.folder;
  for (const step of path.split("/").filter((each) => each && each !== ".")) {
    const names = namesIn(absolute, disk);
    const name = names.get(step) ?? (anyCase ? nameInAnyCase(step, names) : undefined);
    if (!name) return undefined;
    absolute = join(absolute, name);
  }
  return absolute;
}

/** The files and folders in one folder of the course, in natural order. */
export function folderEntries(path: string, disk: Disk): CourseFile[] {
  const absolute = locate(path, false, disk);
  if (!absolute) return [];
  const names = [...namesIn(absolute, disk).values()].sort(naturalOrder);
  return names.map((name) => fileAt(join(absolute, name), disk));
}

/** `seen` holds the real paths of the folders visited so far, since symbolic links may lead in a circle. */
export function fileTree(
  path: string,
  skip: (path: string) => boolean,
  disk: Disk,
  seen = new Set<string>(),
): CourseFile[] {
  return folderEntries(path, disk).flatMap((entry) => {
    if (isFile(entry.absolute)) return isInCourse(entry.absolute, disk) ? [entry] : [];
    if (skip(entry.path) || !isInCourse(entry.absolute, disk)) return [];
    const real = realpathSync(entry.absolute);
    if (seen.has(real)) return [];
    seen.add(real);
    return fileTree(entry.path, skip, disk, seen);
  });
}
