/** Changes several files as one step. Only publish.ts may call it, since the guard for the author's files is there. */
import { copyFileSync, linkSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stop } from "../model/report.ts";
import { isFolder, isTaken } from "./file-identity.ts";
import { makeScratch, removeScratch } from "./scratch.ts";

export interface Changes {
  /** By absolute path. The bytes are asked for one file at a time, so that a site's films need not fit in memory. */
  write: Map<string, () => Uint8Array>;
  remove: string[];
}

type Undo = () => void;

function reasonOf(fault: unknown): string {
  const said = fault instanceof Error ? fault.message : String(fault);
  return said.replace(/^E[A-Z]+: |, \w+( '.*)?$/g, "");
}

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (fault) {
    return stop("cannot-write", undefined, { path, reason: reasonOf(fault) });
  }
}

/** Windows refuses to replace or move a file that a program has open, with one of three codes. */
function move(from: string, to: string, output: string): void {
  try {
    renameSync(from, to);
  } catch (fault) {
    const code = fault instanceof Error && "code" in fault ? String(fault.code) : "";
    const isHeld = ["EBUSY", "EPERM", "EACCES"].includes(code) && isTaken(output);
    stop(isHeld ? "file-in-use" : "cannot-write", undefined, { path: output, reason: reasonOf(fault) });
  }
}

function makeFolder(folder: string, undo: Undo[]): void {
  if (isFolder(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder, { recursive: true });
  undo.push(() => rmdirSync(folder));
}

/** Keeps a backup by linking, not by moving, so that a web server never finds the file missing. */
function keepCopy(path: string, copy: string): void {
  try {
    linkSync(path, copy);
  } catch {
    // Not every disk has hard links.
    copyFileSync(path, copy);
  }
}

function replace(path: string, staged: string, undo: Undo[]): void {
  const old = `${staged}.old`;
  const existed = isTaken(path);
  if (existed) writing(path, () => keepCopy(path, old));
  else writing(path, () => makeFolder(dirname(path), undo));
  move(staged, path, path);
  if (existed) undo.push(() => renameSync(old, path));
  else undo.push(() => rmSync(path));
}

function rollBack(undo: Undo[]): void {
  for (const step of undo.toReversed()) {
    try {
      step();
    } catch {
      // The other files can still be put back, and the first fault is the one to report.
    }
  }
}

/** All is written aside first, in `stagingParent`. If any file then cannot be put in place, all are put back. */
export function changeAllOrNothing({ write, remove }: Changes, stagingParent: string): void {
  if (write.size === 0 && remove.length === 0) return;
  const staging = writing(stagingParent, () => makeScratch(stagingParent));
  const undo: Undo[] = [];
  try {
    const staged = new Map<string, string>();
    for (const [path, bytes] of write) {
      if (isFolder(path)) stop("cannot-write", undefined, { path, reason: "a folder has that name" });
      const aside = join(staging, String(staged.size));
      writing(path, () => writeFileSync(aside, bytes()));
      staged.set(path, aside);
    }
    for (const [index, path] of remove.entries()) {
      const aside = join(staging, `removed-${index}`);
      move(path, aside, path);
      undo.push(() => renameSync(aside, path));
    }
    for (const [path, aside] of staged) replace(path, aside, undo);
  } catch (fault) {
    rollBack(undo);
    throw fault;
  } finally {
    removeScratch(staging);
  }
}
