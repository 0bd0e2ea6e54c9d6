import type { StateBlock } from "markdown-it";
import type { Line } from "./lines.ts";
import type { Cursor } from "./reader.ts";
import { blockRun } from "./runs.ts";

/** The lines as the innermost of markdown-it's containers has them, without its markers and indent. */
export function cursorAt(state: StateBlock, start: number, end: number): Cursor {
  const { lines, around, absent } = blockRun(state.env);
  const line = (index: number): Line | undefined => {
    const number = start + index;
    const whole = number < end && number >= 0 ? lines[number] : undefined;
    if (!whole || state.level === 0) return whole;
    if (index > 0 && !state.isEmpty(number) && (state.sCount[number] ?? 0) < state.blkIndent) return undefined;
    const text = state.getLines(number, number + 1, state.blkIndent, false);
    return { text, at: { ...whole.at, column: (whole.at.column ?? 1) + whole.text.length - text.length } };
  };
  return {
    ...around,
    first: line(0) ?? { text: "", at: { file: "" } },
    line,
    text: (index) => line(index)?.text ?? "",
    lines: (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, n) => line(from + n) ?? []).flat(),
    skip: (count) => cursorAt(state, start + count, end),
    find(pattern, from) {
      if (start + from >= (absent.get(pattern.source) ?? Number.POSITIVE_INFINITY)) return -1;
      for (let index = from; ; index++) {
        const next = line(index);
        if (!next) break;
        if (pattern.test(next.text)) return index;
      }
      if (state.level === 0) absent.set(pattern.source, start + from);
      return -1;
    },
  };
}
