import { plainText } from "../../../../model/nodes.ts";
import type { Cell, Table } from "../../../../model/tree.ts";
import type { Renderer } from "../../../html/profile.ts";
import { tableWidth } from "../fit.ts";
import { hyphenated } from "../hyphenate.ts";
import type { Scope } from "../printing.ts";
import { withClasses, withFontSize } from "./marked.ts";
import { withNotesAfter } from "./notes.ts";

/** The stylesheet's size for tables, in ems. */
const usualSize = 0.95;

/** Below this share of the usual size, words break anywhere instead. */
const smallestScale = 0.6;

function hyphenatedRows(rows: Cell[][], lang: string): Cell[][] {
  return rows.map((row) => row.map((cell) => ({ ...cell, children: hyphenated(cell.children, lang) })));
}

/** Words are hyphenated only where the type would otherwise be too small. */
function fitTable(table: Table, { room, course }: Scope): { table: Table; scale: number } {
  const width = tableWidth(table);
  if (room >= 0.7 * width) return { table, scale: Math.min(1, room / (usualSize * width)) };
  const { lang } = course.settings;
  const narrower = { ...table, head: hyphenatedRows(table.head, lang), body: hyphenatedRows(table.body, lang) };
  return { table: narrower, scale: Math.min(0.78, room / (usualSize * tableWidth(narrower))) };
}

export function printTable(node: Table, html: Renderer, scope: Scope): string {
  const { table, scale } = fitTable(node, scope);
  const marked = withClasses(table, {
    short: table.body.length < 9 && plainText([table]).length < 20 * scope.measure,
    crowded: scale < smallestScale,
    tall: table.body.flat().some((cell) => plainText(cell.children).length > 400),
    captioned: Boolean(table.caption?.length),
  });
  const sized = scale < 1 ? withFontSize(marked, usualSize * Math.max(smallestScale, scale)) : marked;
  return withNotesAfter(scope, () => html.standard(sized));
}
