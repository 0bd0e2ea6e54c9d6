/** Columns as wide as their words, much as a browser lays a table out. All widths are in points. */
import { plainText } from "../../../model/nodes.ts";
import type { Cell, Table } from "../../../model/tree.ts";
import { collect } from "../../../model/walk.ts";

/** Between the text of two neighbouring cells. */
export const cellPadding = 12;
/** A head is bold, and a reference document may have larger type than ours. */
const forLargerType = 1.12;
const roomForImage = 150;

interface Needs {
  /** Below this, a word would be broken. */
  least: number;
  /** With this, no line would wrap. */
  most: number;
}

/** Chinese and Japanese letters are square, and a line may break after any of them. */
const squareLetter = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** A generous guess, in ems, since the font is the word processor's. */
function widthOfText(text: string): number {
  let width = 0;
  for (const sign of text) {
    if (squareLetter.test(sign) || /[\p{sc=Hangul}mwMW@%]/u.test(sign)) width += 0.95;
    else if (/\p{Lu}/u.test(sign)) width += 0.74;
    else if (/[ .,;:'il]/.test(sign)) width += 0.32;
    else if (!/\p{M}/u.test(sign)) width += 0.55;
  }
  return width;
}

function needsOfCell({ children }: Cell, fontSize: number): Needs {
  const text = plainText(children);
  const pieces = text.split(" ").flatMap((word) => (squareLetter.test(word) ? [...word] : word));
  const longest = pieces.reduce((most, word) => Math.max(most, widthOfText(word)), 1);
  const forCode = collect(children, "code").length > 0 ? 1.15 : 1;
  const forImages = collect(children, "image").length > 0 ? roomForImage : 0;
  return {
    least: Math.max(longest * fontSize * forCode * forLargerType, forImages / 2) + cellPadding,
    most: Math.max(widthOfText(text) * fontSize * forCode, fontSize, forImages) + cellPadding,
  };
}

/** The column in which each cell starts. A row omits the places that a cell from above covers. */
export function firstColumns({ head, body, foot }: Table): Map<Cell, number> {
  const starts = new Map<Cell, number>();
  for (const band of [head, body, foot]) {
    const freeFrom: number[] = [];
    for (const [rowIndex, row] of band.entries()) {
      let column = 0;
      for (const cell of row) {
        while ((freeFrom[column] ?? 0) > rowIndex) column++;
        starts.set(cell, column);
        const end = column + Math.min(cell.columnSpan ?? 1, 1000);
        for (; column < end; column++) freeFrom[column] = rowIndex + (cell.rowSpan ?? 1);
      }
    }
  }
  return starts;
}

function needsOfColumns(table: Table, fontSize: number): Needs[] {
  const columns = table.columns.map((): Needs => ({ least: cellPadding, most: cellPadding }));
  for (const [cell, first] of firstColumns(table)) {
    const { least, most } = needsOfCell(cell, fontSize);
    const covered = columns.slice(first, first + (cell.columnSpan ?? 1));
    for (const column of covered) {
      column.least = Math.max(column.least, least / covered.length);
      column.most = Math.max(column.most, most / covered.length, column.least);
    }
  }
  return columns;
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Where even the longest words do not fit side by side, only the widest columns give way. */
function capped(widths: number[], room: number): number[] {
  let left = room;
  let cap = room;
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    cap = left / (widths.length - index);
    if (width > cap) break;
    left -= width;
  }
  return widths.map((width) => Math.min(width, cap));
}

/** The author's widths count as wishes: no column is left too narrow for a word while another has room to spare. */
export function columnWidths(table: Table, room: number, fontSize: number): number[] {
  const needs = needsOfColumns(table, fontSize);
  const least = needs.map((column) => column.least);
  const wished = needs.map((column, index) => {
    const share = table.columns[index]?.width;
    return Math.max(column.least, share ? share * room : Math.min(column.most, 2 * room));
  });
  if (sum(wished) <= room) return wished;
  if (sum(least) >= room) return capped(least, room);
  const granted = (room - sum(least)) / (sum(wished) - sum(least));
  return least.map((width, index) => width + ((wished[index] ?? width) - width) * granted);
}
