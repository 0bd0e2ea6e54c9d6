import { valueAt, valued } from "../../../pandoc/word.ts";
import { childAt, childrenOf, descendantsOf, element, removeChildren, type XmlElement } from "../../../pandoc/xml.ts";
import type { Place } from "../places.ts";
import { sum } from "../to-pandoc/column-widths.ts";
import { setProperty, twips } from "./properties.ts";

/** Rows of a table up to this long stay on one page. */
const fewRows = 6;

function width(name: string, points: number): XmlElement {
  return element(name, { "w:w": twips(points), "w:type": "dxa" });
}

function sizeColumns(table: XmlElement, columns: number[]): void {
  setProperty(table, width("w:tblW", sum(columns)));
  // With no fixed layout, Word widens a column if its font needs more than we guessed.
  removeChildren(childAt(table, "w:tblPr"), "w:tblLayout");
  const grid = childAt(table, "w:tblGrid");
  if (grid) grid.children = columns.map((each) => element("w:gridCol", { "w:w": twips(each) }));
  for (const row of childrenOf(table, "w:tr")) {
    let first = 0;
    for (const cell of childrenOf(row, "w:tc")) {
      const end = first + Number(valueAt(cell, "w:tcPr", "w:gridSpan") ?? 1);
      setProperty(cell, width("w:tcW", sum(columns.slice(first, end))));
      first = end;
    }
  }
}

export function finishTable(table: XmlElement, { columns, dir }: Place): void {
  // A table that the author wrote as raw XML has no place of its own.
  if (!columns) return;
  sizeColumns(table, columns);
  if (dir === "rtl") setProperty(table, element("w:bidiVisual"));
  setProperty(table, valued("w:jc", "center"));
  const rows = childrenOf(table, "w:tr");
  for (const row of rows.slice(0, rows.length <= fewRows ? -1 : 1)) {
    for (const paragraph of descendantsOf(row, "w:p")) setProperty(paragraph, element("w:keepNext"));
  }
  // LibreOffice drops the notes of a head that repeats on each page, and all later notes would change their numbers.
  const head = rows.filter((row) => childAt(row, "w:trPr", "w:tblHeader"));
  if (head.some((row) => descendantsOf(row, "w:footnoteReference").length > 0)) {
    for (const row of head) removeChildren(childAt(row, "w:trPr"), "w:tblHeader");
  }
}

/** Word has no space under a table, and joins two that touch. */
export function spaceTables(parent: XmlElement, isText: (paragraph: XmlElement) => boolean): void {
  const spaced: XmlElement[] = [];
  let afterTable = false;
  for (const block of childrenOf(parent)) {
    if (afterTable && block.name === "w:tbl") spaced.push(element("w:p"));
    if (afterTable && block.name === "w:p" && isText(block))
      setProperty(block, element("w:spacing", { "w:before": "240" }));
    if (block.name === "w:p" || block.name === "w:tbl") afterTable = block.name === "w:tbl";
    spaced.push(block);
  }
  parent.children = spaced;
}
