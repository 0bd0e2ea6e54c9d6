import { dedent, indentOf, isBlank, trimEnd } from "../lines.ts";
import type { Cursor } from "../reader.ts";
import { between, colonAlignment, type Drawn, type DrawnCell, lineLength, screenColumns } from "./columns.ts";

interface Frame {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The smallest closed frame whose top left corner is given. */
function frameAt(grid: string[][], top: number, left: number): Frame | undefined {
  const sign = (row: number, column: number): string => grid[row]?.[column] ?? " ";
  const across = (row: number, column: number): boolean => /^[-=:+]$/.test(sign(row, column));
  const down = (row: number, column: number): boolean => /^[|+]$/.test(sign(row, column));
  for (let right = left + 1; across(top, right); right++) {
    if (sign(top, right) !== "+") continue;
    for (let bottom = top + 1; down(bottom, right) && down(bottom, left); bottom++) {
      if (sign(bottom, right) !== "+" || sign(bottom, left) !== "+") continue;
      let column = left;
      while (column < right && across(bottom, column)) column++;
      if (column === right) return { top, left, bottom, right };
    }
  }
  return undefined;
}

function framesOf(grid: string[][]): Frame[] {
  const frames: Frame[] = [];
  /** For each screen column, the row down to which frames cover it. */
  const covered = Array<number>(grid[0]?.length ?? 0).fill(0);
  grid.forEach((row, top) => {
    row.forEach((sign, left) => {
      const frame = sign === "+" && covered[left] === top ? frameAt(grid, top, left) : undefined;
      if (frame) frames.push(frame) && covered.fill(frame.bottom, left, frame.right);
    });
  });
  return covered.slice(0, -1).every((row) => row === grid.length - 1) ? frames : [];
}

/** Moves the bars of a row that were typed out of line to where the rule above has its corners. */
function straightened(row: string[], above: string[]): string[] {
  const corners = above.flatMap((sign, index) => (sign === "+" ? index : []));
  const bars = row.flatMap((sign, index) => (sign === "|" ? index : []));
  if (bars.length !== corners.length || row.length === above.length) return row;
  const cells = bars.slice(1).flatMap((bar, index) => {
    const width = (corners[index + 1] ?? 0) - (corners[index] ?? 0) - 1;
    return [row.slice((bars[index] ?? 0) + 1, bar).join(""), ...Array<string>(Math.max(0, width - 1)).fill(""), "|"];
  });
  return ["|", ...cells];
}

/** Cells hold blocks and may span. A rule of `=` closes the head, and two more enclose the foot. */
export function gridTable(at: Cursor): Drawn | undefined {
  if (!/^ {0,3}\+[-=:]+\+[-=:+]*\s*$/.test(at.first.text)) return undefined;
  let count = 1;
  while (/^ {0,3}[+|]/.test(at.text(count))) count++;
  const lines = at.lines(0, count).map((line) => dedent(line, indentOf(at.first.text)));
  let above: string[] = [];
  const grid = lines.map(({ text }) => {
    const row = screenColumns(trimEnd(text));
    if (row[0] === "+") above = row;
    return straightened(row, above);
  });
  const frames = framesOf(grid);
  if (frames.length === 0) return undefined;
  const sorted = (edges: number[]): number[] => [...new Set(edges)].sort((a, b) => a - b);
  const tops = sorted(frames.flatMap(({ top, bottom }) => [top, bottom]));
  const lefts = sorted(frames.flatMap(({ left, right }) => [left, right]));
  const rowAt = new Map(tops.map((top, index) => [top, index]));
  const rows: DrawnCell[][] = tops.slice(1).map(() => []);
  for (const { top, left, bottom, right } of frames) {
    const inside = lines
      .slice(top + 1, bottom)
      .map((line, n) => between(line, grid[top + 1 + n] ?? [], left + 1, right));
    const indent = Math.min(...inside.filter((line) => !isBlank(line)).map(({ text }) => indentOf(text)));
    const first = rowAt.get(top) ?? 0;
    const last = rowAt.get(bottom) ?? 0;
    rows[first]?.push({
      lines: inside.map((line) => dedent({ ...line, text: trimEnd(line.text) }, indent)),
      rowSpan: last - first,
      columnSpan: lefts.indexOf(right) - lefts.indexOf(left),
    });
  }
  const doubles = tops.flatMap((top, index) => (/^\+[=:+]+$/.test(lines[top]?.text.trim() ?? "") ? index : []));
  const footStart = doubles.length > 1 && doubles.at(-1) === rows.length ? (doubles.splice(-2)[0] ?? 0) : rows.length;
  const headEnd = doubles.find((index) => index > 0) ?? 0;
  const ruled = grid[tops[headEnd] ?? 0] ?? [];
  const total = Math.max(lineLength, lefts.at(-1) ?? 0);
  const columns = lefts.slice(1).map((right, index) => {
    const left = lefts[index] ?? 0;
    return { align: colonAlignment(ruled.slice(left + 1, right).join("")), width: (right - left) / total };
  });
  return {
    count,
    columns,
    head: rows.slice(0, headEnd),
    body: rows.slice(headEnd, footStart),
    foot: rows.slice(footStart),
    blocks: true,
  };
}
