import { text } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import { cssUrl } from "../../text/css.ts";
import { replaceCssAddresses } from "../../text/css-addresses.ts";

/** Gives another address, the same one, or none to leave it out. */
export type AddressChange = (url: string) => string | undefined;

/** As HTML reads a `srcset`: an address may hold commas, but not end with one. */
export function srcsetCandidates(srcset: string): { url: string; size: string }[] {
  const candidates = srcset.matchAll(/([^\s,]\S*?)(?:,+(?:\s|$)|$|\s+([^,]*))/g);
  return Array.from(candidates, ([, url = "", size = ""]) => ({ url, size: size.trim() }));
}

function inSrcset(srcset: string, change: AddressChange): string {
  const candidates = srcsetCandidates(srcset).flatMap(({ url, size }) => {
    const changed = change(url);
    return changed === undefined ? [] : `${changed} ${size}`.trim();
  });
  return candidates.join(", ");
}

export function mapCssAddresses(css: string, change: AddressChange): string {
  return replaceCssAddresses(css, ({ kind, url, conditions, written }) => {
    if (!url || (kind !== "file" && kind !== "import")) return written;
    const changed = change(url);
    if (changed === url) return written;
    if (kind === "file") return changed === undefined ? "none" : cssUrl(changed);
    return changed === undefined ? "" : `@import ${`${cssUrl(changed)} ${conditions}`.trim()};`;
  });
}

const attributeSyntax = new Map([
  ["srcset", inSrcset],
  ["imagesrcset", inSrcset],
  ["style", mapCssAddresses],
]);

/** Changes the addresses of one node, not those of its children. With no change, it gives back the very same node. */
export function mapNodeAddresses<T extends Node>(node: T, change: AddressChange): T {
  if (!("attributes" in node)) return node;
  let { attributes } = node;
  for (const [name, mapAddresses] of attributeSyntax) {
    const value = attributes.pairs[name];
    if (!value) continue;
    const changed = mapAddresses(value, change);
    if (changed === value) continue;
    const pairs = { ...attributes.pairs, [name]: changed };
    if (!changed) delete pairs[name];
    attributes = { ...attributes, pairs };
  }
  if (node.kind === "element" && node.tag === "style") {
    const css = node.children.map((child) => (child.kind === "text" ? child.text : "")).join("");
    return { ...node, attributes, children: [text(mapCssAddresses(css, change))] };
  }
  return attributes === node.attributes ? node : { ...node, attributes };
}
