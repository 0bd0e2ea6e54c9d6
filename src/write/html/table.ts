import type { Cell, Table } from "../../model/tree.ts";
import { tag } from "../../text/markup.ts";
import { htmlAttributes } from "./attributes.ts";
import { caption } from "./blocks.ts";
import type { Renderer } from "./profile.ts";

function band(name: "thead" | "tbody" | "tfoot", rows: Cell[][], table: Table, html: Renderer): string {
  if (rows.length === 0) return "";
  /** For each column, the first row in which no cell from above covers it. */
  const freeFrom: number[] = [];
  const markup = rows.map((row, rowIndex) => {
    let column = 0;
    const cells = row.map(({ children, align, columnSpan = 1, rowSpan = 1 }) => {
      while ((freeFrom[column] ?? 0) > rowIndex) column++;
      const alignment = align ?? table.columns[column]?.align;
      const end = column + Math.min(columnSpan, 1000);
      for (; column < end; column++) freeFrom[column] = rowIndex + rowSpan;
      const inner = html.render(children);
      // An empty cell of the head is a plain cell, or a screen reader would announce it as a heading.
      const heads = name === "thead" && inner !== "";
      const attributes = {
        scope: heads && "col",
        class: alignment && `align-${alignment}`,
        colspan: columnSpan > 1 && columnSpan,
        rowspan: rowSpan > 1 && rowSpan,
      };
      return tag(heads ? "th" : "td", attributes, inner);
    });
    return `<tr>${cells.join("")}</tr>\n`;
  });
  return `<${name}>\n${markup.join("")}</${name}>\n`;
}

export function table(node: Table, html: Renderer): string {
  const words = caption(node, html);
  const sized = node.columns.some((column) => column.width);
  const columns = node.columns.map(({ width }) =>
    tag("col", { style: !!width && `width: ${Math.round(width * 100)}%` }),
  );
  const inner = [
    words && tag("caption", {}, words),
    sized ? tag("colgroup", {}, columns.join("")) : "",
    band("thead", node.head, node, html),
    band("tbody", node.body, node, html),
    band("tfoot", node.foot, node, html),
  ];
  return `${tag("table", htmlAttributes(node.attributes, { class: sized && "sized" }), inner.join(""))}\n`;
}
