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

function delimiterOf(open: string | undefined, close: string | undefined): Ordering["delimiter"] {
  if (open) return "parens";
  return close === ")" ? "paren" : "period";
}

/** One letter is a numeral in a list of numerals. At the start of a list, only "i" is. */
function isRoman(name: string, style: Ordering["style"] | undefined): boolean {
  if (name.length > 1) return true;
  if (!style) return /i/i.test(name);
  return /i/i.test(style) && /[ivxlcdm]/i.test(name);
}

/** `style` is that of the list so far, which decides whether "i." is a letter or a numeral. */
export function readMarker(text: string, reader: Reader, style?: Ordering["style"]): Marker | undefined {
  const match = pattern.exec(text);
  if (!match || rule.test(text)) return undefined;
  const [whole, open, name, close] = match;
  const { length } = whole;
  const rest = text.slice(length);
  const spaces = indentOf(rest, length);
  const place = { length, indent: length + (spaces > 4 || !rest.trim() ? 1 : spaces) };
  if (!name) return place;
  if (open && close !== ")") return undefined;
  const delimiter = delimiterOf(open, close);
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
  if (!isRoman(name, style)) return numbered(name.toLowerCase().charCodeAt(0) - 96, capital ? "A" : "a");
  const value = romanValue(name);
  return value ? numbered(value, capital ? "I" : "i") : undefined;
}
