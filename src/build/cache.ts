import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cache } from "../model/context.ts";
import { packageFile, version } from "../package.ts";

function digest(parts: (string | Uint8Array)[]): Buffer {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest();
}

/** How many entries of a kind outlive the build that last used them. */
const spares = 3;

/** Each file opens with a checksum of its name and content. Trouble with the cache never fails a build. */
export function createCache(folder: string, writable: boolean): Cache & { prune(): void } {
  // Two checkouts may have one version number and different code.
  const release = `${version} ${readFileSync(packageFile("dist", "fingerprint"), "utf8")}`;
  const used = new Map<string, Set<string>>();
  const nameOf = (kind: string, key: (string | Uint8Array)[]): string => {
    // A download is input, not a result of ours.
    const name = digest(kind === "downloads" ? key : [release, ...key]).toString("hex", 0, 20);
    used.set(kind, (used.get(kind) ?? new Set<string>()).add(name));
    return name;
  };
  const quietly = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  return {
    folder,
    get(kind, key) {
      const name = nameOf(kind, key);
      const bytes = quietly(() => readFileSync(join(folder, kind, name)));
      return bytes && digest([name, bytes.subarray(32)]).equals(bytes.subarray(0, 32)) ? bytes.subarray(32) : undefined;
    },
    set(kind, key, value) {
      if (!writable) return;
      const name = nameOf(kind, key);
      const partial = join(folder, kind, `${name}.${process.pid}`);
      quietly(() => {
        mkdirSync(join(folder, kind), { recursive: true });
        writeFileSync(partial, Buffer.concat([digest([name, value]), Buffer.from(value)]));
        renameSync(partial, join(folder, kind, name));
      });
      quietly(() => rmSync(partial, { force: true }));
    },
    prune() {
      for (const [kind, names] of used) {
        if (kind === "downloads" || !writable) continue;
        quietly(() => {
          const others = readdirSync(join(folder, kind)).filter((name) => !names.has(name));
          const aged = others
            .map((name) => ({ name, time: statSync(join(folder, kind, name)).mtimeMs }))
            .sort((a, b) => b.time - a.time);
          for (const { name } of aged.slice(spares + names.size))
            rmSync(join(folder, kind, name), { force: true, recursive: true });
        });
      }
    },
  };
}
