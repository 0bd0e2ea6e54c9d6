/** Word, OpenDocument and PowerPoint files are zip archives of XML parts. */
import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from "fflate";
import { readXml, writeXml, type XmlElement } from "./xml.ts";

export interface Archive {
  names(): string[];
  /** A part as a tree. Changes to the tree are in the next `pack`. */
  part(name: string): XmlElement | undefined;
  add(name: string, root: XmlElement): void;
  pack(): Uint8Array;
}

/** The archive, or one of its parts, cannot be read. */
export class BrokenArchive extends Error {}

const mostUnpackedBytes = 2 ** 30;
/** Zip files hold local time, so this is the same in every time zone. */
const fixedDate = new Date(1980, 0, 2);

function orBroken<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (fault) {
    const reason = fault instanceof Error ? fault.message.split("\n")[0] : String(fault);
    throw new BrokenArchive(`${what} is damaged (${reason})`);
  }
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  return unzipSync(bytes, {
    filter({ originalSize }) {
      total += originalSize;
      if (total > mostUnpackedBytes) throw new Error("it unpacks to more than a gigabyte");
      return true;
    },
  });
}

/** `label` is what a message calls it. */
export function openArchive(bytes: Uint8Array, label = "the archive"): Archive {
  const files = new Map(Object.entries(orBroken(label, () => unpack(bytes))));
  const trees = new Map<string, XmlElement>();
  const names = (): string[] => [...new Set([...files.keys(), ...trees.keys()])];
  return {
    names,
    part(name) {
      const content = files.get(name);
      if (content && !trees.has(name))
        trees.set(
          name,
          orBroken(name, () => readXml(strFromU8(content))),
        );
      return trees.get(name);
    },
    add(name, root) {
      trees.set(name, root);
    },
    pack() {
      // OpenDocument wants "mimetype" first, and not compressed.
      const entries: Zippable = files.has("mimetype") ? { mimetype: new Uint8Array() } : {};
      for (const name of names()) {
        const tree = trees.get(name);
        const content = tree ? strToU8(writeXml(tree)) : (files.get(name) ?? new Uint8Array());
        entries[name] = [content, { level: /^mimetype$|\.(png|jpe?g)$/.test(name) ? 0 : 6 }];
      }
      return zipSync(entries, { mtime: fixedDate });
    },
  };
}
