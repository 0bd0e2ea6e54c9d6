/** Source text that remembers where it came from, through includes and containers. */
import type { Position } from "../../model/tree.ts";

export interface Line {
  text: string;
  /** Where `text` begins. */
  at: Position;
}

/** Text for the inline parser. */
export interface Source {
  text: string;
  at(offset: number): Position;
}

export function toLines(text: string, start: Position): Line[] {
  return text.split("\n").map((each, index) => ({ text: each, at: { ...start, line: (start.line ?? 1) + index } }));
}

export function isBlank(line: Line | undefined): boolean {
  return !line || !/[^ \t]/.test(line.text);
}

export function cut(line: Line, from: number, to?: number): Line {
  return { text: line.text.slice(from, to), at: { ...line.at, column: (line.at.column ?? 1) + from } };
}

/** In columns, with a tab stop at every fourth. */
export function indentOf(text: string, column = 0): number {
  let width = column;
  for (const sign of text) {
    if (sign === " ") width++;
    else if (sign === "\t") width += 4 - (width % 4);
    else break;
  }
  return width - column;
}

/** Takes off up to `columns` of indent. Tabs beyond it stay, since a Makefile needs them. */
export function dedent(line: Line, columns: number): Line {
  let width = 0;
  let count = 0;
  for (; width < columns && /[ \t]/.test(line.text.charAt(count)); count++) {
    width += line.text[count] === "\t" ? 4 - (width % 4) : 1;
  }
  const rest = count ? cut(line, count) : line;
  return width > columns ? { ...rest, text: " ".repeat(width - columns) + rest.text } : rest;
}

export function trimStart(line: Line): Line {
  return dedent(line, indentOf(line.text));
}

/** No-break spaces are text, so `String.trim` will not do. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\n".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The last line that starts at or before an offset, by binary search. */
function lineIndexAt(starts: number[], offset: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function joinLines(lines: Line[]): Source {
  const kept = lines.map(trimStart);
  const starts: number[] = [];
  let length = 0;
  for (const { text } of kept) {
    starts.push(length);
    length += text.length + 1;
  }
  return {
    text: trimEnd(kept.map(({ text }) => text).join("\n")),
    at(offset) {
      const index = lineIndexAt(starts, offset);
      const at = kept[index]?.at ?? { file: "" };
      return { ...at, column: (at.column ?? 1) + offset - (starts[index] ?? 0) };
    },
  };
}

export function slice(source: Source, from: number, to?: number): Source {
  return { text: source.text.slice(from, to), at: (offset) => source.at(from + offset) };
}

export function trimmed(source: Source): Source {
  const start = Math.max(0, source.text.search(/[^ \t\n]/));
  return slice(source, start, Math.max(start, trimEnd(source.text).length));
}

/** For text that is not in a file as such, like the value of an attribute. */
export function standingAt(text: string, position: Position): Source {
  return { text, at: () => position };
}

export function splitSource(source: Source): Line[] {
  const lines: Line[] = [];
  let offset = 0;
  for (const text of source.text.split("\n")) {
    lines.push({ text, at: source.at(offset) });
    offset += text.length + 1;
  }
  return lines;
}

/** Runs a sticky or global pattern from one place. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
