/** Notes and links that the open text uses, and a secret block defines. */

import type { Node } from "../../../model/tree.ts";
import { changeInside, rewrite } from "../../../model/walk.ts";
import { wordMaker } from "../defined-words.ts";
import type { Reader } from "../reader.ts";

/** No address has this noncharacter, since no source may. */
const withheld = "\uFDD0";

/** Defines them as empty, or their marks would show as text. */
export function defineWithheld(reader: Reader, whole: Reader): void {
  for (const [key, { position }] of whole.defined) {
    if (!wordMaker(key, reader) && !reader.defined.has(key)) reader.defined.set(key, { position, content: () => [] });
  }
  for (const label of Object.keys(whole.references)) reader.references[label] ??= { href: withheld, title: "" };
}

const isEmpty = (node: Node): boolean => node.kind === "paragraph" && node.children.length === 0;

/** Takes out the calls of notes that have no text left, and leaves only the words of a link that has no address. */
export function withoutWithheld(body: Node[]): Node[] {
  return rewrite(body, (node, inside) => {
    if (node.kind === "note") return node.children.every(isEmpty) ? [] : changeInside(node, inside);
    if (node.kind === "link" && node.url === withheld) return inside(node.children);
    if (node.kind === "image" && node.url === withheld) return [];
    return undefined;
  });
}
