/** What tells one file on the disk from another, whatever names it goes by. */
import { type BigIntStats, existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";

function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Follows symbolic links as far as the path exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPath(parent), basename(path));
}

/** The way from a folder to a path, with forward slashes. It stays true when the two are moved together. */
export function wayFrom(folder: string, path: string): string {
  return relative(realPath(folder), realPath(path)).split(sep).join("/");
}

/** The same for every name of a file: a symbolic link, a hard link, or another letter case where the disk allows it. */
export function identityOf(path: string): string | undefined {
  const stats = statsOf(path);
  if (!stats) return undefined;
  // Some network disks give every file the number 0.
  return stats.ino === 0n ? realPath(path).toLowerCase() : `${stats.dev} ${stats.ino}`;
}

/** Gives a test for whether a path leads to one of these files. */
export function amongFiles(paths: Iterable<string>): (path: string) => boolean {
  const identities = new Set([...paths].map(identityOf));
  identities.delete(undefined);
  return (path) => identities.has(identityOf(path));
}

/** Unlike `existsSync`, it is true of a symbolic link that leads nowhere. */
export function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false;
}

export function holdsBytes(path: string, bytes: Uint8Array): boolean {
  const stats = statsOf(path);
  if (!stats?.isFile() || stats.size !== BigInt(bytes.length)) return false;
  try {
    return readFileSync(path).equals(bytes);
  } catch {
    // A file that another program has locked cannot be compared.
    return false;
  }
}
