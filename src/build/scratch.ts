/** Temporary folders, removed on every exit that can be caught, and after any other by the next build. */

import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const open = new Set<string>();

export function removeScratch(folder: string): void {
  open.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Another user's, or still held by a dying browser: the next build tries again.
  }
}

process.on("exit", () => [...open].forEach(removeScratch));

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is never sent: it only asks whether the process exists.
    process.kill(pid, 0);
    return true;
  } catch (fault) {
    return !(fault instanceof Error && "code" in fault && fault.code === "ESRCH");
  }
}

/** Lends an empty folder for the time of some work. */
export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = makeScratch(tmpdir());
  try {
    return await work(folder);
  } finally {
    removeScratch(folder);
  }
}

export function makeScratch(parent: string): string {
  mkdirSync(parent, { recursive: true });
  for (const name of readdirSync(parent)) {
    const owner = /^lessonpress-(\d+)-\w{6}$/.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) removeScratch(join(parent, name));
  }
  const folder = mkdtempSync(join(parent, `lessonpress-${process.pid}-`));
  open.add(folder);
  return folder;
}
