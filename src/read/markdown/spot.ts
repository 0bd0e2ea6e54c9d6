import { matchAt, type Source } from "./lines.ts";
import type { Spot, Surroundings } from "./reader.ts";

export function spotIn(source: Source, around: Surroundings): Spot {
  const { text } = source;
  const lastSearches = new Map<string, { from: number; found: number }>();
  const find = (needle: string, from: number): number => {
    const last = lastSearches.get(needle);
    if (last && from >= last.from && (last.found < 0 || from <= last.found)) return last.found;
    const found = text.indexOf(needle, from);
    lastSearches.set(needle, { from, found });
    return found;
  };
  const tables: Record<string, Map<number, number>> = {};
  const closer = (offset: number): number => {
    const open = text.charAt(offset);
    if (open !== "[" && open !== "{") return -1;
    tables[open] ??= pairs(text, open, find);
    return tables[open].get(offset) ?? -1;
  };
  return { ...around, source, text, offset: 0, find, closer };
}

/** All pairs in one pass. Brackets in code and in maths do not count. */
function pairs(text: string, open: string, find: Spot["find"]): Map<number, number> {
  const signs = open === "[" ? /\\.|`+|\$(?=\S)[^$\n]{0,300}(?<=\S)\$(?!\d)|[[\]]/gs : /\\.|[{}]/gs;
  const table = new Map<number, number>();
  const waiting: number[] = [];
  for (let match = matchAt(signs, text, 0); match; match = signs.exec(text)) {
    const [sign] = match;
    if (sign === open) waiting.push(match.index);
    else if (sign === "]" || sign === "}") {
      const opening = waiting.pop();
      table.set(opening ?? -1, match.index);
    } else if (sign.startsWith("`")) {
      const end = find(sign, signs.lastIndex);
      if (end >= 0) signs.lastIndex = end + sign.length;
    }
  }
  return table;
}
