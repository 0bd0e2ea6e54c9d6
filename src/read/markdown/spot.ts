import { matchAt, type Source } from "./lines.ts";
import type { Spot, Surroundings } from "./reader.ts";

export function spotIn(source: Source, around: Surroundings): Spot {
  const { text } = source;
  const found = new Map<string, [from: number, at: number]>();
  const find = (needle: string, from: number): number => {
    const last = found.get(needle);
    if (last && from >= last[0] && (last[1] < 0 || from <= last[1])) return last[1];
    const at = text.indexOf(needle, from);
    found.set(needle, [from, at]);
    return at;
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
  const waiting = [] as number[];
  for (let match = matchAt(signs, text, 0); match; match = signs.exec(text)) {
    const [sign] = match;
    if (sign === open) waiting.push(match.index);
    else if (sign === "]" || sign === "}") table.set(waiting.pop() ?? -1, match.index);
    else if (sign.startsWith("`")) {
      const end = find(sign, signs.lastIndex);
      if (end >= 0) signs.lastIndex = end + sign.length;
    }
  }
  return table;
}
