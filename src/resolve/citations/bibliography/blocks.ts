/** Splits a BibTeX file at each `@`, so that one bad entry costs only itself and uncited ones cost almost nothing. */
import type { Position } from "../../../model/tree.ts";

/** An entry, or a `@string`, `@preamble` or `@comment`. */
export interface Block {
  /** In lower case. */
  type: string;
  /** Between its outer brackets. */
  body: string;
  closed: boolean;
  position: Position;
}

/** Escaped braces, brackets, and the line break before a line that opens an entry. */
const signs = /\\[{}\\]|[{})]|\n(?=[ \t]*@[a-zA-Z]+[ \t]*[{(][^\s,{}]*\s*,)/g;

/** A round bracket may also stand in a quoted value, so it closes only at the end of a line or before an entry. */
function closes(text: string, offset: number, opener: string): boolean {
  if (opener === "{") return text[offset] === "}";
  return text[offset] === ")" && /^\s*(@|$)/m.test(text.slice(offset + 1, offset + 3));
}

/** An entry that is never closed ends where the next one opens a line. */
function endOf(text: string, start: number, opener: string, type: string): { end: number; closed: boolean } {
  let depth = 0;
  signs.lastIndex = start;
  for (let sign = signs.exec(text); sign; sign = signs.exec(text)) {
    if (depth === 0 && closes(text, sign.index, opener)) return { end: sign.index, closed: true };
    if (sign[0] === "\n" && type !== "comment") return { end: sign.index, closed: false };
    if (sign[0] === "{") depth++;
    if (sign[0] === "}") depth--;
  }
  return { end: text.length, closed: false };
}

export function countLineBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = text.indexOf("\n", from); at >= 0 && at < to; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export function splitBlocks(text: string, file: string): Block[] {
  const blocks: Block[] = [];
  const commentOrOpening = /^[ \t]*%.*|@[ \t]*([a-zA-Z]+)\s*([{(])/gm;
  let line = 1;
  let counted = 0;
  for (let head = commentOrOpening.exec(text); head; head = commentOrOpening.exec(text)) {
    const type = head[1]?.toLowerCase();
    if (!type) continue;
    line += countLineBreaks(text, counted, head.index);
    counted = head.index;
    const start = commentOrOpening.lastIndex;
    const { end, closed } = endOf(text, start, head[2] ?? "{", type);
    blocks.push({ type, body: text.slice(start, end), closed, position: { file, line } });
    // A comment that is never closed must not swallow the entries after it.
    if (closed || type !== "comment") commentOrOpening.lastIndex = end;
  }
  return blocks;
}
