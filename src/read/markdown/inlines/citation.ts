import { text } from "../../../model/nodes.ts";
import type { CitationItem, Node } from "../../../model/tree.ts";
import { labelKey } from "../escapes.ts";
import { matchAt, slice, trimmed } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";

/** A key of the Astrophysics Data System has 19 characters, and is padded with stops: 2016A&A...594A..13P. */
const bibcode = String.raw`(?=[\w&.]{5,16}\.\.)\d{4}[A-Za-z][\w&.]{13}[A-Z](?![\p{L}\p{N}_])`;
/** Punctuation may stand singly inside a key. Anything else needs braces. */
const keyPattern = String.raw`(?<![\p{L}\p{N}\\])(-?)@(?:\{([^\s{}]+)\}|(${bibcode}|[\p{L}\p{N}_*](?:[\p{L}\p{N}\p{M}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_])|[:/](?=/))*))`;
const keyHere = new RegExp(keyPattern, "uy");
const keyOrSign = new RegExp(`${keyPattern}|\\\\.|\`[^\`]*\`|&\\w+;|[[;]`, "gu");

interface Found {
  key: string;
  mode: CitationItem["mode"];
  /** The offsets of the item, and of its key. */
  from: number;
  start: number;
  end: number;
  to: number;
}

/** The items between two brackets. A semicolon that no key follows is part of a suffix. */
function itemsIn(at: Spot, open: number, close: number): Found[] {
  const inside = at.text.slice(0, close);
  const items: Found[] = [];
  let from: number | undefined = open + 1;
  for (let match = matchAt(keyOrSign, inside, open + 1); match; match = keyOrSign.exec(inside)) {
    const key = match[2] ?? match[3];
    if (match[0] === ";") from = match.index + 1;
    else if (match[0] === "[") keyOrSign.lastIndex = Math.max(keyOrSign.lastIndex, at.closer(match.index));
    else if (key && from !== undefined) {
      const last = items.at(-1);
      if (last) last.to = from - 1;
      const mode = match[1] ? "suppressAuthor" : "normal";
      items.push({ key, mode, from: last ? from : open + 1, start: match.index, end: keyOrSign.lastIndex, to: close });
      from = undefined;
    }
  }
  return items;
}

function toItem({ source }: Spot, { key, mode, from, start, end, to }: Found, reader: Reader): CitationItem {
  const prefix = reader.inlines(trimmed(slice(source, from, start)));
  return {
    key,
    mode,
    prefix,
    suffix: reader.inlines(slice(source, end, to)),
    position: source.at(source.text.indexOf("@", start)),
  };
}

function citation(at: Spot, start: number, end: number, items: CitationItem[]): Node {
  return { kind: "citation", items, children: [text(at.text.slice(start, end))], position: at.source.at(start) };
}

/** Brackets that an address or a known label follows are a link's. */
function isLink(at: Spot, close: number, reader: Reader): boolean {
  const [, label] = matchAt(/\[([^\]@^]+)\]/y, at.text, close + 1) ?? [];
  return at.text[close + 1] === "(" || (!!label && labelKey(label) in reader.references);
}

/** Also in CommonMark, where nothing else is written so. */
export function bracketedCitation(at: Spot, reader: Reader): Inline | undefined {
  const { offset } = at;
  if (!reader.has("citations") && reader.flavour.family === "pandoc") return undefined;
  const close = at.closer(offset);
  const sign = at.find("@", offset);
  if (sign < 0 || sign > close || close - offset > 5000 || isLink(at, close, reader)) return undefined;
  const found = itemsIn(at, offset, close);
  if (found.length === 0 || found.some(({ key }) => reader.examples.labels.has(key))) return undefined;
  const end = close + 1;
  const items = (): CitationItem[] => found.map((each) => toItem(at, each, reader));
  return { end, make: () => citation(at, offset, end, items()) };
}

/** `@key`, perhaps with `[p. 9]` or `[p. 9; @other]` after it. The label of an example gives its number. */
export function citationInText(at: Spot, reader: Reader): Inline | undefined {
  const { offset, source } = at;
  const match = matchAt(keyHere, at.text, offset);
  const key = match?.[2] ?? match?.[3];
  if (!match || !key || (at.inLink && !/^[a-z]{2,3}[:-]/i.test(key))) return undefined;
  const after = offset + match[0].length;
  const example = reader.examples.labels.get(key);
  if (example) return { end: after, make: () => text(String(example)) };
  const open = after + (/[ \n]/.test(at.text.charAt(after)) ? 1 : 0);
  let close = at.text[open] === "[" && at.text[open + 1] !== "^" ? at.closer(open) : -1;
  if (close >= 0 && (isLink(at, close, reader) || at.text[close + 1] === "{")) close = -1;
  const end = close < 0 ? after : close + 1;
  const make = (): Node => {
    const others = close < 0 ? [] : itemsIn(at, open, close);
    const [next] = others;
    const semicolon = next ? at.text.lastIndexOf(";", next.start) : close;
    if (next && semicolon > open) next.from = semicolon + 1;
    const suffix = semicolon > open ? reader.inlines(trimmed(slice(source, open + 1, semicolon))) : [];
    const first: CitationItem = {
      key,
      mode: match[1] ? "suppressAuthor" : "inText",
      prefix: [],
      suffix: suffix.length > 0 ? [text(", "), ...suffix] : [],
      position: source.at(offset),
    };
    return citation(at, offset, end, [first, ...others.map((each) => toItem(at, each, reader))]);
  };
  return { end, make };
}
