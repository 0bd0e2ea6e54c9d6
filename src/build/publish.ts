/** Puts products in place. All is written aside first, so a full disk or a failed writer leaves the last good output. */
import { existsSync, mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { recordName } from "../course/entries.ts";
import { isWithin } from "../course/files.ts";
import type { OutputFile, Product } from "../model/context.ts";
import { stop } from "../model/report.ts";
import { makeScratch, removeScratch } from "./scratch.ts";

/** For each product, the paths that it last wrote. */
type Written = Record<string, string[]>;

function readRecord(out: string): Written {
  try {
    const entries = Object.entries<unknown>(JSON.parse(readFileSync(join(out, recordName), "utf8")));
    const isOurs = (path: unknown): path is string => typeof path === "string" && isWithin(out, join(out, path));
    return Object.fromEntries(entries.map(([name, paths]) => [name, Array.isArray(paths) ? paths.filter(isOurs) : []]));
  } catch {
    return {};
  }
}

export function bytesOfFile({ content }: OutputFile): Uint8Array {
  return typeof content === "string" ? Buffer.from(content) : "copyOf" in content ? readFileSync(content.copyOf) : content;
}

function isSame(path: string, bytes: Uint8Array): boolean {
  return statSync(path, { throwIfNoEntry: false })?.size === bytes.length && readFileSync(path).equals(bytes);
}

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (fault) {
    const reason = (fault instanceof Error ? fault.message : String(fault)).replace(/^E[A-Z]+: |, \w+( '.*)?$/g, "");
    return stop("cannot-write", undefined, { path, reason });
  }
}

function place(files: Map<string, OutputFile>, stagingParent: string): void {
  const staging = writing(stagingParent, () => makeScratch(stagingParent));
  try {
    const moves = [...files].flatMap(([path, file], index) =>
      writing(path, () => {
        const [bytes, staged] = [bytesOfFile(file), join(staging, String(index))];
        if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("a folder has that name");
        if (isSame(path, bytes)) return [];
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(staged, bytes);
        return { staged, path };
      }),
    );
    for (const { staged, path } of moves) writing(path, () => renameSync(staged, path));
  } finally {
    removeScratch(staging);
  }
}

function removeStale(out: string, path: string): void {
  try {
    rmSync(join(out, path), { force: true });
    for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) rmdirSync(join(out, folder));
  } catch {
    // A folder that still holds something stays.
  }
}

export function publish(products: Product[], out: string): void {
  const before = readRecord(out);
  const files = new Map<string, OutputFile>();
  const after = { ...before };
  for (const { name, folder, files: own } of products) {
    after[name] = own.map(({ path }) => posix.join(folder, path));
    for (const file of own) files.set(join(out, folder, file.path), file);
  }
  files.set(join(out, recordName), { path: recordName, content: JSON.stringify(after) });
  const cache = join(out, dirname(recordName));
  if (existsSync(cache) && !statSync(cache).isDirectory()) rmSync(cache);
  rmSync(join(out, recordName), { force: true, recursive: true });
  place(files, cache);
  const kept = new Set(Object.values(after).flat());
  // On a disk that ignores letter case, a renamed lesson's old name is its new file.
  const inodes = new Set([...kept].map((path) => statSync(join(out, path), { throwIfNoEntry: false })?.ino));
  for (const path of Object.values(before).flat()) {
    if (!kept.has(path) && !inodes.has(statSync(join(out, path), { throwIfNoEntry: false })?.ino ?? -1)) removeStale(out, path);
  }
}

/** For `-o FILE`, which no later build removes. */
export function publishFiles(files: Map<string, OutputFile>): void {
  const [first] = files.keys();
  if (first) place(files, dirname(first));
}
