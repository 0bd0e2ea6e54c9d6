/** Watches a few single files by looking at them in turn, which also notices one that is deleted and written anew. */
import { statSync } from "node:fs";

export interface Poller {
  /** `readAt` is when the file may have been read, so that a save between then and now is not missed. */
  add(path: string, readAt: number): void;
  close(): void;
}

const everyMilliseconds = 300;

/** 0 if the file is gone. */
function changedAt(path: string): number {
  try {
    return statSync(path).ctimeMs;
  } catch {
    return 0;
  }
}

export function pollFiles(changed: () => void): Poller {
  const seen = new Map<string, number>();
  const timer = setInterval(() => {
    for (const [path, before] of seen) {
      const now = changedAt(path);
      seen.set(path, now);
      if (now !== before) changed();
    }
  }, everyMilliseconds);
  return {
    add(path, readAt) {
      if (seen.has(path)) return;
      const now = changedAt(path);
      seen.set(path, Math.min(now, readAt));
    },
    close: () => clearInterval(timer),
  };
}
