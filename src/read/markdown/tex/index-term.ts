import type { IndexTerm } from "../../../model/tree.ts";
import { type Source, standingAt } from "../lines.ts";
import type { Reader } from "../reader.ts";

/** Splits at a sign that is outside braces and not quoted by makeindex's `"`. */
function split(text: string, sign: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of text.matchAll(/["\\].|./gs)) {
    if (piece === "{") depth++;
    if (piece === "}") depth--;
    if (piece === sign && depth === 0) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts;
}

/** `|(` opens a range of pages, and `|)` closes it. */
function rangeOf(style: string): IndexTerm["range"] {
  if (style.startsWith("(")) return "start";
  return style.startsWith(")") ? "end" : undefined;
}

/** makeindex's grammar: `sort@shown!sub-entry|see{other}`. */
export function indexTerm(source: Source, reader: Reader): IndexTerm {
  const position = source.at(0);
  const unquoted = (text: string): string => text.replace(/(?<!\\)"([!@|"])/g, "$1").trim();
  const read = (text: string) => reader.inlines(standingAt(unquoted(text), position), { inTex: true, inLink: true });
  const [entry = "", style = ""] = split(source.text, "|");
  const levels = split(entry, "!").map((level) => {
    const [sort = "", shown] = split(level, "@");
    return { sort: shown === undefined ? "" : unquoted(sort), children: read(shown ?? sort) };
  });
  const [, also, other] = /^see(also)?\s*\{(.*)\}$/s.exec(style) ?? [];
  const term: IndexTerm = { kind: "indexTerm", levels, range: rangeOf(style), main: /textbf/.test(style), position };
  if (!other) return term;
  const words = read(other.replaceAll("!", ", "));
  return also ? { ...term, seeAlso: words } : { ...term, see: words };
}
