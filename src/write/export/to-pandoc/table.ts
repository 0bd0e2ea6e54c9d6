import type { Alignment, Cell, Table } from "../../../model/tree.ts";
import { type Align, attr, type Block, type ColumnSpec, type Row } from "../../../pandoc/ast.ts";
import { caption } from "./captions.ts";
import { cellPadding, columnWidths, firstColumns, sum } from "./column-widths.ts";
import type { Converter } from "./converter.ts";
import { placed } from "./marks.ts";

const alignments = { left: "AlignLeft", center: "AlignCenter", right: "AlignRight" } as const;
/** In points, as the styles have it. */
const fontSizes = { docx: 11, odt: 11, rtf: 12, latex: 12, pptx: 15 };

function align(given: Alignment | undefined): Align {
  return { t: given ? alignments[given] : "AlignDefault" };
}

function columnsOf(node: Table, widths: number[], { to, place }: Converter): ColumnSpec[] {
  // LaTeX sizes columns itself, but wraps a cell's text only in a column of known width.
  const isNarrow = sum(widths) < place.room.width - 1 && node.columns.every(({ width }) => !width);
  // A slide's table always fills its frame.
  const whole = to === "pptx" ? sum(widths) : place.room.width;
  return node.columns.map((column, index) => [
    align(column.align),
    to === "latex" && isNarrow ? { t: "ColWidthDefault" } : { t: "ColWidth", c: (widths[index] ?? 0) / whole },
  ]);
}

function tableOf(node: Table, widths: number[], convert: Converter): Block {
  const starts = firstColumns(node);
  const contentOf = (cell: Cell): Block[] => {
    const first = starts.get(cell) ?? 0;
    const width = Math.max(sum(widths.slice(first, first + (cell.columnSpan ?? 1))) - cellPadding, cellPadding);
    return convert.within({ room: { ...convert.place.room, width } }).blocks(cell.children);
  };
  const rows = (band: Cell[][]): Row[] =>
    band.map((row) => [
      attr(),
      row.map((cell) => [attr(), align(cell.align), cell.rowSpan ?? 1, cell.columnSpan ?? 1, contentOf(cell)]),
    ]);
  return {
    t: "Table",
    c: [
      attr(node.attributes.id),
      [null, caption(node, convert)],
      columnsOf(node, widths, convert),
      [attr(), rows(node.head)],
      [[attr(), 0, [], rows(node.body)]],
      [attr(), rows(node.foot)],
    ],
  };
}

export function table(node: Table, convert: Converter): Block[] {
  const columns = columnWidths(node, convert.place.room.width, fontSizes[convert.to]);
  return placed({ columns, style: "Table Text" }, convert, (inner) => [tableOf(node, columns, inner)]);
}
