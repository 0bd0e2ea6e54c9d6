/** The structure of TeX, as far as both the reader and the passes need it. */

export interface Argument {
  /** Without its braces or brackets. */
  text: string;
  end: number;
}

const spaces = /\s*/y;
const token = /\\[a-zA-Z]+|\\?[^}]/suy;

function enclosedAt(tex: string, start: number, closer: string): Argument | undefined {
  let depth = 0;
  for (let at = start + 1; at < tex.length; at++) {
    const sign = tex[at];
    if (depth === 0 && sign === closer) return { text: tex.slice(start + 1, at), end: at + 1 };
    if (sign === "\\") at++;
    if (sign === "{") depth++;
    if (sign === "}") depth--;
  }
  return undefined;
}

function afterSpaces(tex: string, offset: number): number {
  spaces.lastIndex = offset;
  return spaces.test(tex) ? spaces.lastIndex : offset;
}

/** What is in the braces at an offset, or else one token. */
export function argumentAt(tex: string, offset: number): Argument | undefined {
  const start = afterSpaces(tex, offset);
  if (tex[start] === "{") return enclosedAt(tex, start, "}");
  token.lastIndex = start;
  const [text] = token.exec(tex) ?? [];
  return text ? { text, end: start + text.length } : undefined;
}

/** What is in the square brackets at an offset. */
export function optionAt(tex: string, offset: number): Argument | undefined {
  const start = afterSpaces(tex, offset);
  return tex[start] === "[" ? enclosedAt(tex, start, "]") : undefined;
}

/** Splits at each `\\` or `&` that is in no group and no inner environment. */
export function splitOutsideGroups(tex: string, separator: "\\\\" | "&"): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: sign, index } of tex.matchAll(/\\(?:begin|end)\b|\\.|[{}&]/gs)) {
    if (sign === "{" || sign === "\\begin") depth++;
    if (sign === "}" || sign === "\\end") depth--;
    if (sign !== separator || depth > 0) continue;
    parts.push(tex.slice(start, index));
    start = index + sign.length;
  }
  return [...parts, tex.slice(start)];
}

/** An environment of amsmath in which each row is an equation with a number of its own. */
export interface Equations {
  /** Such as "align*". */
  name: string;
  begin: string;
  rows: string[];
  end: string;
}

const rowByRow =
  /^(\\begin\{((?:align|flalign|gather|eqnarray|alignat)\*?)\}(?:(?<=at\*?\})\{\d+\})?)(.*)(\\end\{\2\})$/s;

/** Nothing unless the whole formula is one such environment. */
export function equationsOf(tex: string): Equations | undefined {
  const [, begin, name = "", body = "", end = ""] = rowByRow.exec(tex) ?? [];
  if (!begin || body.includes(end)) return undefined;
  const rows = splitOutsideGroups(body, "\\\\");
  return { name, begin, rows: rows.at(-1)?.trim() ? rows : rows.slice(0, -1), end };
}
