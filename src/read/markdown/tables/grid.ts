import type { Line } from "../lines.ts";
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
  for (const [top, row] of grid.entries()) {
    for (const [left, sign] of row.entries()) {
      const frame = sign === "+" && covered[left] === top ? frameAt(grid, top, left) : undefined;
      if (!frame) continue;
      frames.push(frame);
      covered.fill(frame.bottom, left, frame.right);
    }
  }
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

/** The signs of each line, by screen column. */
function gridOf(lines: Line[]): string[][] {
  const grid: string[][] = [];
  let ruleAbove: string[] = [];
  for (const { text } of lines) {
    const row = screenColumns(trimEnd(text));
    if (row[0] === "+") ruleAbove = row;
    grid.push(straightened(row, ruleAbove));
  }
  return grid;
}

function linesInFrame({ top, left, bottom, right }: Frame, lines: Line[], grid: string[][]): Line[] {
  const inside = lines.slice(top + 1, bottom).map((line, n) => between(line, grid[top + 1 + n] ?? [], left + 1, right));
  const indent = Math.min(...inside.filter((line) => !isBlank(line)).map(({ text }) => indentOf(text)));
  return inside.map((line) => dedent({ ...line, text: trimEnd(line.text) }, indent));
}

function distinctInOrder(edges: number[]): number[] {
  return [...new Set(edges)].sort((a, b) => a - b);
}

/** A rule of `=` closes the head, and two more enclose the foot. `tops` are the lines that have a rule. */
function bandsOf(tops: number[], lines: Line[]): { headEnd: number; footStart: number } {
  const rowCount = tops.length - 1;
  const doubles = tops.flatMap((top, index) => (/^\+[=:+]+$/.test(lines[top]?.text.trim() ?? "") ? index : []));
  const hasFoot = doubles.length > 1 && doubles.at(-1) === rowCount;
  const aboveFoot = hasFoot ? doubles.slice(0, -2) : doubles;
  return {
    headEnd: aboveFoot.find((index) => index > 0) ?? 0,
    footStart: hasFoot ? (doubles.at(-2) ?? 0) : rowCount,
  };
}

/** Cells hold blocks, and may span rows and columns. */
export function gridTable(at: Cursor): Drawn | undefined {
  if (!/^ {0,3}\+[-=:]+\+[-=:+]*\s*$/.test(at.first.text)) return undefined;
  let count = 1;
  while (/^ {0,3}[+|]/.test(at.text(count))) count++;
  const lines = at.lines(0, count).map((line) => dedent(line, indentOf(at.first.text)));
  const grid = gridOf(lines);
  const frames = framesOf(grid);
  if (frames.length === 0) return undefined;

  const tops = distinctInOrder(frames.flatMap(({ top, bottom }) => [top, bottom]));
  const lefts = distinctInOrder(frames.flatMap(({ left, right }) => [left, right]));
  const rowAt = new Map(tops.map((top, index) => [top, index]));
  const rows: DrawnCell[][] = tops.slice(1).map(() => []);
  for (const frame of frames) {
    const first = rowAt.get(frame.top) ?? 0;
    const last = rowAt.get(frame.bottom) ?? 0;
    rows[first]?.push({
      lines: linesInFrame(frame, lines, grid),
      rowSpan: last - first,
      columnSpan: lefts.indexOf(frame.right) - lefts.indexOf(frame.left),
    });
  }

  const { headEnd, footStart } = bandsOf(tops, lines);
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
