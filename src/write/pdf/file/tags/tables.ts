/** Tables as PDF/UA asks for them: only rows of cells, all of one width, and headers that say what they head. */
import { hasRole, type Piece, type Tag, tagOf } from "./tree.ts";

function asCell(piece: Piece): Tag {
  if (piece.kind !== "tag" || !hasRole(piece, "TH", "TD")) return tagOf("TD", [piece]);
  return piece.role === "TH" ? { ...piece, scope: piece.scope ?? "Column" } : piece;
}

function cellsOf(row: Piece): Tag[] {
  return (row.kind === "tag" && row.role === "TR" ? row.children : [row]).map(asCell);
}

/** Cuts spans that reach past the last row, as they do at the foot of a page, or into another cell. Fills short rows. */
function squared(rows: Tag[][]): Tag[] {
  /** For each column, the first row that no cell covers yet. */
  const freeFrom: number[] = [];
  const filled = rows.map(() => 0);
  const placed = rows.map((cells, row) => {
    const isTaken = (column: number): boolean => (freeFrom[column] ?? 0) > row;
    let column = 0;
    return cells.map((cell) => {
      while (isTaken(column)) column++;
      const rowSpan = Math.min(cell.rowSpan || 1, rows.length - row);
      let columnSpan = 0;
      while (columnSpan < (cell.columnSpan || 1) && !isTaken(column)) {
        freeFrom[column++] = row + rowSpan;
        columnSpan++;
      }
      for (let covered = row; covered < row + rowSpan; covered++) filled[covered] = (filled[covered] ?? 0) + columnSpan;
      return { ...cell, rowSpan, columnSpan };
    });
  });
  return placed.map((cells, row) => {
    const empty = Array.from({ length: freeFrom.length - (filled[row] ?? 0) }, () => tagOf("TD", []));
    return tagOf("TR", [...cells, ...empty]);
  });
}

export function asTable(table: Tag): Tag {
  const caption = table.children.find((piece) => hasRole(piece, "Caption"));
  const rows = squared(table.children.filter((piece) => piece !== caption).map(cellsOf));
  return { ...table, children: caption ? [caption, ...rows] : rows };
}
