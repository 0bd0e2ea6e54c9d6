import type { IndexTerm } from "../../../model/tree.ts";
import { type Source, standingAt } from "../lines.ts";
import type { Reader } from "../reader.ts";

/** Splits at a sign that is outside braces and not quoted by makeindex's `"`. */
function split(text: string, sign: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of text.matchAll(/["\\].|./gs)) {
    depth += piece === "{" ? 1 : piece === "}" ? -1 : 0;
    if (piece === sign && depth === 0) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts;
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
  const pointer = other ? { [also ? "seeAlso" : "see"]: read(other.replaceAll("!", ", ")) } : {};
  const range = style.startsWith("(") ? "start" : style.startsWith(")") ? "end" : undefined;
  return { kind: "indexTerm", levels, ...pointer, range, main: /textbf/.test(style), position };
}
