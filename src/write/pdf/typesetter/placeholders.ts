/**
 * Page numbers are not known while a chapter is laid out, so digits stand in for them. What they stand for follows in
 * Unicode's tag characters, which copy ASCII and take no room.
 */
import type { Side } from "./jobs.ts";

export type Placeholder =
  /** The number of this page, or of all pages, in a counter style of CSS. */
  | { kind: "page" | "pages"; style: string }
  /** The page of a link's target. The address is added once the link is laid out. */
  | { kind: "target"; href: string }
  /** No number: the margin box that holds it shows only on this side. */
  | { kind: "side"; side: Side };

const tagOffset = 0xe0000;
const lastTag = "\u{e007f}";

/** A word joiner, which keeps these apart from the tags of flags, then the digits and the tags. */
const pattern = /\u2060(?:0000)?([\u{e0020}-\u{e007e}]+)\u{e007f}/gu;

function shifted(text: string, by: number): string {
  return Array.from(text, (sign) => String.fromCodePoint((sign.codePointAt(0) ?? 0) + by)).join("");
}

/** Four digits are as wide as any number that takes their place, so filling it in never adds a line. */
export function placeholder(meaning: Placeholder): string {
  const digits = meaning.kind === "side" ? "" : "0000";
  return `\u2060${digits}${shifted(encodeURI(JSON.stringify(meaning)), tagOffset)}${lastTag}`;
}

export function hasPlaceholder(text: string): boolean {
  return text.includes(lastTag) && text.search(pattern) >= 0;
}

export function replacePlaceholders(text: string, replace: (meaning: Placeholder) => string): string {
  if (!text.includes(lastTag)) return text;
  return text.replace(pattern, (_, tags: string) => replace(JSON.parse(decodeURI(shifted(tags, -tagOffset)))));
}
