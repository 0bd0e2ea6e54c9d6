import { plainText } from "../../../model/nodes.ts";
import type { Alignment, Cell, Table } from "../../../model/tree.ts";
import { type Align, attr, type Block, type ColumnSpec, type Row } from "../../../pandoc/ast.ts";
import { caption } from "./captions.ts";
import type { Converter } from "./converter.ts";

const alignments = { left: "AlignLeft", center: "AlignCenter", right: "AlignRight" } as const;

function align(given: Alignment | undefined): Align {
  return { t: given ? alignments[given] : "AlignDefault" };
}

function rows(band: Cell[][], convert: Converter): Row[] {
  return band.map((row) => [
    attr(),
    row.map((cell) => [
      attr(),
      align(cell.align),
      cell.rowSpan ?? 1,
      cell.columnSpan ?? 1,
      convert.blocks(cell.children),
    ]),
  ]);
}

/** The length of a column's longest cell, kept between 8 and 60 letters. */
function lengthOfColumn({ head, body }: Table, column: number): number {
  let longest = 8;
  for (const row of [...head, ...body]) longest = Math.max(longest, plainText(row[column]?.children ?? []).length);
  return Math.min(60, longest);
}

/** LaTeX wraps a cell's text only in a column of known width, so a table that is wider than a line gets widths. */
function columnsOf(node: Table): ColumnSpec[] {
  const lengths = node.columns.map((_, index) => lengthOfColumn(node, index));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  return node.columns.map((column, index) => {
    const share = column.width ?? (total > 65 ? (lengths[index] ?? 0) / total : undefined);
    return [align(column.align), share ? { t: "ColWidth", c: share } : { t: "ColWidthDefault" }];
  });
}

export function table(node: Table, convert: Converter): Block[] {
  return [
    {
      t: "Table",
      c: [
        attr(node.attributes.id),
        [null, caption(node, convert)],
        columnsOf(node),
        [attr(), rows(node.head, convert)],
        [[attr(), 0, [], rows(node.body, convert)]],
        [attr(), rows(node.foot, convert)],
      ],
    },
  ];
}
