/** Pandoc's `{#id .class key="value"}`. Braces that hold anything else are text. */
import { className } from "../../model/class-names.ts";
import { attributes } from "../../model/nodes.ts";
import type { Attributes } from "../../model/tree.ts";
import { unescaped } from "./escapes.ts";
import { matchAt } from "./lines.ts";

const name = String.raw`[\p{L}\p{N}\p{M}_:.+-]+`;
const value = String.raw`"(?:[^"\\]|\\[^]){0,9000}"|'(?:[^'\\]|\\[^]){0,9000}'|[^\s}]{0,2000}`;
const part = new RegExp(
  String.raw`[\s,]*(?:#(${name})|\.(${name})|(\p{L}[\p{L}\p{N}_:.-]*)=(${value})|(-)|(\}))`,
  "uy",
);

export function readAttributes(text: string, offset: number): { attributes: Attributes; end: number } | undefined {
  if (text[offset] !== "{") return undefined;
  const found = attributes();
  let at = offset + 1;
  while (true) {
    const match = matchAt(part, text, at);
    if (!match) return undefined;
    at += match[0].length;
    const [, id, dotted, key, written = "", dash, close] = match;
    const given = written.replace(/^(["'])(.*)\1$/s, "$2").replace(/\s*\n\s*/g, " ");
    if (close) return { attributes: found, end: at };
    if (id || key === "id") found.id = id ?? given;
    else if (dotted || dash) found.classes.push(dotted ?? className.unnumbered);
    else if (key === "class") found.classes.push(...given.split(/\s+/).filter(Boolean));
    else if (key) found.pairs[key] = unescaped(given);
  }
}

/** The attributes that close a heading or a caption, and where they start. */
export function trailingAttributes(text: string): { attributes: Attributes; start: number } | undefined {
  if (!text.endsWith("}")) return undefined;
  let start = text.length;
  for (let tries = 0; tries < 8 && start > 0; tries++) {
    start = text.lastIndexOf("{", start - 1);
    const found = readAttributes(text, start);
    // After these, the braces belong to a span, a link, some code or a TeX command.
    if (
      found?.end === text.length &&
      !/(?:[\]`\\]|\]\([^)]*\)|\\\w+)$/.test(text.slice(Math.max(0, start - 300), start))
    ) {
      return { attributes: found.attributes, start };
    }
  }
  return undefined;
}

/** kramdown's `{: .class}`, whole. */
export function kramdownAttributes(text: string, offset: number): ReturnType<typeof readAttributes> {
  const written = matchAt(/\{:(?![:/])([^{}\n]{0,1000}\})/y, text, offset);
  const found = written && readAttributes(`{${written[1]?.replace(/^\s*toc\b/, ".toc")}`, 0);
  return found ? { attributes: found.attributes, end: offset + found.end + 1 } : undefined;
}

export function merged(first: Attributes, second: Attributes | undefined): Attributes {
  if (!second) return first;
  const classes = [...first.classes, ...second.classes];
  return { id: second.id ?? first.id, classes, pairs: { ...first.pairs, ...second.pairs } };
}
