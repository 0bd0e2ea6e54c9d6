/** Puts products in place. All is written aside first, so a full disk or a failed writer leaves the last good output. */
import { existsSync, mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { recordName } from "../course/entries.ts";
import { isWithin } from "../course/files.ts";
import type { OutputFile, Product } from "../model/context.ts";
import type { Edition } from "../model/course.ts";
import { stop } from "../model/report.ts";
import { makeScratch, removeScratch } from "./scratch.ts";

/** For each product, what it last wrote. */
type Written = Record<string, { edition: string; folder: string; paths: string[] }>;

function readRecord(out: string): Written {
  try {
    const record: Written = JSON.parse(readFileSync(join(out, recordName), "utf8"));
    const isSound = ({ folder, paths }: Written[string]): boolean =>
      paths.every((path) => isWithin(out, join(out, folder, path)));
    return Object.values(record).every(isSound) ? record : {};
  } catch {
    return {};
  }
}

const pathsIn = (record: Written): string[] =>
  Object.values(record).flatMap(({ folder, paths }) => paths.map((path) => posix.join(folder, path)));

/** What earlier builds of the same edition left in the output folder. */
export function earlierProducts(out: string, edition: Edition): Product[] {
  const record = readRecord(out);
  const others = new Set(
    pathsIn(Object.fromEntries(Object.entries(record).filter(([, each]) => each.edition !== edition))),
  );
  return Object.entries(record).map(([name, { folder, paths }]) => {
    const present = paths.filter(
      (path) => !others.has(posix.join(folder, path)) && existsSync(join(out, folder, path)),
    );
    return { name, folder, files: present.map((path) => ({ path, content: { copyOf: join(out, folder, path) } })) };
  });
}

export function bytesOfFile({ content }: OutputFile): Uint8Array {
  return typeof content === "string"
    ? Buffer.from(content)
    : "copyOf" in content
      ? readFileSync(content.copyOf)
      : content;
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

export function publish(products: Product[], out: string, edition: Edition): void {
  const before = readRecord(out);
  const files = new Map<string, OutputFile>();
  const after = { ...before };
  for (const { name, folder, files: own } of products) {
    after[name] = { edition, folder, paths: own.map(({ path }) => path) };
    for (const file of own) files.set(join(out, folder, file.path), file);
  }
  files.set(join(out, recordName), { path: recordName, content: JSON.stringify(after) });
  const cache = join(out, dirname(recordName));
  if (existsSync(cache) && !statSync(cache).isDirectory()) rmSync(cache);
  if (statSync(join(out, recordName), { throwIfNoEntry: false })?.isDirectory())
    rmSync(join(out, recordName), { recursive: true });
  place(files, cache);
  const kept = new Set(pathsIn(after));
  // On a disk that ignores letter case, a renamed lesson's old name is its new file.
  const inodes = new Set([...kept].map((path) => statSync(join(out, path), { throwIfNoEntry: false })?.ino));
  for (const path of pathsIn(before)) {
    if (!kept.has(path) && !inodes.has(statSync(join(out, path), { throwIfNoEntry: false })?.ino ?? -1))
      removeStale(out, path);
  }
}

/** For `-o FILE`, which no later build removes. */
export function publishFiles(files: Map<string, OutputFile>): void {
  const [first] = files.keys();
  if (first) place(files, dirname(first));
}
