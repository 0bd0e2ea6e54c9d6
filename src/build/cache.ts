import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cache } from "../model/context.ts";
import { packageFile, version } from "../package.ts";

const checksumBytes = 32;

function digest(parts: (string | Uint8Array)[]): Buffer {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest();
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** How many entries of a kind are kept beyond those in use and as many again, for an edit that is taken back. */
const spares = 3;

/** How many commands keep their entries. Making each lesson's handout by itself is a command for each lesson. */
const commandsKept = 300;

function newestFirst(folder: string): string[] {
  const timeOf = (name: string): number => statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const dated = readdirSync(folder).map((name) => ({ name, time: timeOf(name) }));
  return dated.sort((a, b) => b.time - a.time).map(({ name }) => name);
}

/** The names of the entries that any command used when it last ran. Each has a list, whose first line is the release. */
function entriesInUse(lists: string, release: string): Set<string> {
  const inUse = new Set<string>();
  for (const [index, list] of newestFirst(lists).entries()) {
    const [madeBy, ...names] = quietly(() => readFileSync(join(lists, list), "utf8").split("\n")) ?? [];
    if (madeBy === release && index < commandsKept) for (const name of names) inUse.add(name);
    else rmSync(join(lists, list), { force: true, recursive: true });
  }
  return inUse;
}

function writeWhole(folder: string, name: string, content: Uint8Array | string): void {
  const partial = join(folder, `${name}.${process.pid}`);
  quietly(() => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(partial, content);
    renameSync(partial, join(folder, name));
  });
  quietly(() => rmSync(partial, { force: true }));
}

/**
 * Each file opens with a checksum of its name and content. Trouble with the cache never fails a build.
 * `command` tells this build from others that share the folder: it never evicts what they last used.
 */
export function createCache(folder: string, writable: boolean, command = ""): Cache & { prune(): void } {
  // Two checkouts may have one version number and different code.
  const release = `${version} ${readFileSync(packageFile("dist", "fingerprint"), "utf8")}`;
  const used = new Map<string, Set<string>>();
  const nameOf = (kind: string, key: (string | Uint8Array)[]): string => {
    // A download does not depend on our code, so it outlives a release.
    const name = digest(kind === "downloads" ? key : [release, ...key]).toString("hex", 0, 20);
    const names = used.get(kind) ?? new Set<string>();
    names.add(name);
    used.set(kind, names);
    return name;
  };
  return {
    folder,
    get(kind, key) {
      const name = nameOf(kind, key);
      const bytes = quietly(() => readFileSync(join(folder, kind, name)));
      if (!bytes) return undefined;
      const checksum = bytes.subarray(0, checksumBytes);
      const content = bytes.subarray(checksumBytes);
      return digest([name, content]).equals(checksum) ? content : undefined;
    },
    set(kind, key, value) {
      if (!writable) return;
      const name = nameOf(kind, key);
      writeWhole(join(folder, kind), name, Buffer.concat([digest([name, value]), Buffer.from(value)]));
    },
    prune() {
      if (!writable || used.size === 0) return;
      const lists = join(folder, "in-use");
      const own = [...used.values()].flatMap((names) => [...names]);
      writeWhole(lists, digest([command]).toString("hex", 0, 20), [release, ...own].join("\n"));
      const inUse = quietly(() => entriesInUse(lists, release)) ?? new Set();
      for (const [kind, names] of used) {
        if (kind === "downloads") continue;
        quietly(() => {
          const unused = newestFirst(join(folder, kind)).filter((name) => !names.has(name) && !inUse.has(name));
          for (const name of unused.slice(spares + names.size))
            rmSync(join(folder, kind, name), { force: true, recursive: true });
        });
      }
    },
  };
}
