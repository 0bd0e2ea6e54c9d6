import type { Ordering } from "../../../model/tree.ts";
import { romanValue } from "../../../text/numerals.ts";
import { indentOf } from "../lines.ts";
import type { Reader } from "../reader.ts";

export interface Marker {
  /** Absent for a bullet. */
  ordered?: Ordering;
  /** For `(@label)`; empty for `(@)`. */
  example?: string;
  /** `#.` fits any list. */
  any?: boolean;
  /** In characters, without the spaces after it. */
  length: number;
  /** The column at which the item's text starts. */
  indent: number;
}

const pattern = /^ {0,3}(?:[*+-]|(\()?(\d{1,9}|#|@[\p{L}\p{N}_-]*|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+)([.)]))(?=[ \t]|$)/u;
const rule = /^ {0,3}([*_-])(?:[ \t]*\1){2,}[ \t]*$/;

/** `style` is that of the list so far, which decides whether "i." is a letter or a numeral. */
export function readMarker(text: string, reader: Reader, style?: Ordering["style"]): Marker | undefined {
  const match = pattern.exec(text);
  if (!match || rule.test(text)) return undefined;
  const [{ length }, open, name, close] = match;
  const rest = text.slice(length);
  const spaces = indentOf(rest, length);
  const place = { length, indent: length + (spaces > 4 || !rest.trim() ? 1 : spaces) };
  if (!name) return place;
  if (open && close !== ")") return undefined;
  const delimiter = open ? "parens" : close === ")" ? "paren" : "period";
  const numbered = (start: number, own: Ordering["style"]): Marker => ({
    ...place,
    ordered: { start, style: own, delimiter },
  });
  if (name.startsWith("@"))
    return reader.has("example_lists") ? { ...numbered(1, "1"), example: name.slice(1) } : undefined;
  if (!reader.has("fancy_lists") && !/^\d+\.$/.test(name + close)) return undefined;
  if (name === "#") return { ...numbered(1, "1"), any: true };
  if (/^\d/.test(name)) return numbered(Number(name), "1");
  const capital = name === name.toUpperCase();
  // "T. Eliot" and "p. 9" are prose.
  if (delimiter === "period" && ((capital && name.length === 1 && spaces < 2) || /^ *p\. \d/.test(text)))
    return undefined;
  const isRoman = name.length > 1 || (style ? /i/i.test(style) && /[ivxlcdm]/i.test(name) : /i/i.test(name));
  if (!isRoman) return numbered(name.toLowerCase().charCodeAt(0) - 96, capital ? "A" : "a");
  const value = romanValue(name);
  return value ? numbered(value, capital ? "I" : "i") : undefined;
}
