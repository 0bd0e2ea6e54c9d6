import { className } from "../../../../model/class-names.ts";
import { plainText, span } from "../../../../model/nodes.ts";
import type { Cell, Node, Table } from "../../../../model/tree.ts";
import { replaceNodes } from "../../../../model/walk.ts";
import type { Renderer } from "../../../html/profile.ts";
import { isNumber } from "../break-marks.ts";
import { hyphenated } from "../hyphenate.ts";
import { widestWord } from "../lines/breaks.ts";
import { runOf } from "../lines/run.ts";
import type { Scope } from "../printing.ts";
import { withClasses, withFontSize } from "./marked.ts";
import { withNotesAfter } from "./notes.ts";
import { reportIfTiny } from "./tiny.ts";

/** From the stylesheet, in ems. The padding is that of both sides of a cell. */
const usualSize = 0.95;
const usualPadding = 1.1;
const crowdedPadding = 0.6;

/** A table that would be smaller than this has its columns closer together, and then its words hyphenated. */
const smallestRoomy = 0.8;
const smallestUnhyphenated = 0.7;

function mapCells(table: Table, change: (nodes: Node[]) => Node[]): Table {
  const rows = (band: Cell[][]): Cell[][] =>
    band.map((row) => row.map((cell) => ({ ...cell, children: change(cell.children) })));
  return { ...table, head: rows(table.head), body: rows(table.body), foot: rows(table.foot) };
}

/** The browser would end a line inside "1.5e-9", "−4 %" or "2020-01-31". */
function withWholeNumbers(nodes: Node[]): Node[] {
  return replaceNodes(nodes, "text", (node) => {
    if (!/\d/.test(node.text) || !/[-–]/.test(node.text)) return node;
    const words = node.text.split(/([ \n]+)/);
    const mayBreak = (word: string): boolean => isNumber(word) && /[-–]./.test(word);
    if (!words.some(mayBreak)) return node;
    return words.map((text) =>
      mayBreak(text) ? span([{ ...node, text }], { classes: [className.unbroken] }) : { ...node, text },
    );
  });
}

/** The least that each column needs, in ems of the table's type: the width of its longest word. */
function columnWidths({ head, body, foot }: Table): number[] {
  const columns: number[] = [];
  const freeFrom: number[] = [];
  for (const [rowIndex, row] of [...head, ...body, ...foot].entries()) {
    const typeface = { family: "Source Sans", bold: rowIndex < head.length, italic: false, ligatures: true } as const;
    let column = 0;
    for (const { children, columnSpan = 1, rowSpan = 1 } of row) {
      while ((freeFrom[column] ?? 0) > rowIndex) column++;
      const width = widestWord(runOf(children, typeface)) / columnSpan;
      for (const end = column + Math.min(columnSpan, 1000); column < end; column++) {
        columns[column] = Math.max(columns[column] ?? 0, width);
        freeFrom[column] = rowIndex + rowSpan;
      }
    }
  }
  return columns;
}

/** The size, in ems, at which the table just fits. */
function fittingSize(table: Table, padding: number, { room, course }: Scope): number {
  const width = columnWidths(table).reduce((total, column) => total + column + padding, 0);
  // A font of the course's own may be wider than ours.
  const safety = course.settings.page.fonts.heading.length > 0 ? 1.2 : 1.02;
  return Math.min(usualSize, room / (safety * width));
}

function fitTable(table: Table, lang: string, scope: Scope): { table: Table; size: number; crowded: boolean } {
  const roomy = fittingSize(table, usualPadding, scope);
  if (roomy >= smallestRoomy) return { table, size: roomy, crowded: false };
  const crowded = Math.min(smallestRoomy, fittingSize(table, crowdedPadding, scope));
  if (crowded >= smallestUnhyphenated) return { table, size: crowded, crowded: true };
  const narrower = mapCells(table, (nodes) => hyphenated(nodes, lang, "all"));
  const size = Math.min(smallestUnhyphenated, fittingSize(narrower, crowdedPadding, scope));
  return { table: narrower, size, crowded: true };
}

export function printTable(node: Table, html: Renderer, scope: Scope): string {
  const lang = html.language.lang ?? scope.course.settings.lang;
  const { table, size, crowded } = fitTable(mapCells(node, withWholeNumbers), lang, scope);
  reportIfTiny("table", size, node.position, scope);
  const marked = withClasses(table, {
    short: table.body.length < 9 && plainText([table]).length < 20 * scope.measure,
    crowded,
    tall: table.body.flat().some((cell) => plainText(cell.children).length > 400),
    captioned: Boolean(table.caption?.length),
  });
  const sized = size < usualSize ? withFontSize(marked, size) : marked;
  return withNotesAfter(scope, () => html.standard(sized));
}
