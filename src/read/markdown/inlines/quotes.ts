import { limits } from "../../../model/limits.ts";
import type { Node } from "../../../model/tree.ts";
import type { Inline, Item, Spot } from "../reader.ts";

const inWord = /[\p{L}\p{N}]/u;

/** The mark in "*Emma*'s" follows the end of some markup, and belongs to the word inside it. */
function isApostropheAfterMarkup(text: string, offset: number): boolean {
  const endsMarkup = /(?:[^\s*_~^][*_~^]{1,3}|<\/\w+>)$/.test(text.slice(Math.max(0, offset - 12), offset));
  return endsMarkup && /^'(?:s|d|ll|re|ve)(?!\p{L})/u.test(text.slice(offset, offset + 4));
}

export function quoteMark({ text, offset, source }: Spot): Inline {
  const sign = text.charAt(offset);
  const before = text.charAt(offset - 1);
  const after = text.charAt(offset + 1);
  const mayOpen = !isApostropheAfterMarkup(text, offset);
  const opens = mayOpen && /\S/.test(after) && !inWord.test(before) && !/[.,!?)\]}$`]/.test(before);
  const closes = sign === '"' ? !opens || /[^\s([{—–-]/.test(before) : /\S/.test(before) && !inWord.test(after);
  return { end: offset + 1, make: () => ({ kind: "quote", sign, opens, closes, position: source.at(offset) }) };
}

function loneMark(sign: string, opens: boolean): string {
  if (sign === "'") return "’";
  return opens ? "“" : "”";
}

/** Pairs become quotations, whose marks the language decides. What is left is an apostrophe or a lone mark. */
export function pairQuotes(items: Item[], nest: (inside: Item[]) => Node[]): Item[] {
  const result: Item[] = [];
  const open: { sign: string; index: number }[] = [];
  for (const item of items) {
    if (item.kind !== "quote") {
      result.push(item);
      continue;
    }
    const { sign, position } = item;
    const opener = item.closes ? open.findLast((each) => each.sign === sign) : undefined;
    const inside = opener && result.slice(opener.index + 1);
    if (opener) open.length = open.indexOf(opener);
    // A tag that opens inside and closes outside would be cut in two.
    if (opener && inside?.length && inside.filter((each) => each.kind === "html").length % 2 === 0) {
      result.splice(opener.index, result.length, {
        kind: "quoted",
        marks: sign === '"' ? "double" : "single",
        children: nest(inside),
        position,
      });
      continue;
    }
    if (opener && sign === "'") result[opener.index] = { kind: "text", text: "‘", position };
    if (!opener && item.opens && open.length < limits.nesting) open.push({ sign, index: result.length });
    result.push({ kind: "text", text: loneMark(sign, item.opens && !opener), position });
  }
  return result;
}
