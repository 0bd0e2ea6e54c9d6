/** Reading and rewriting Pandoc's JSON, in which every block and inline is an object with a tag `t`. */
import type { Document, MetaValue, Piece } from "./ast.ts";

function isPiece(value: unknown): value is Piece {
  return typeof value === "object" && value !== null && "t" in value;
}

/** Reads a document, changing each list of blocks or inlines in it, the inner lists first. */
export function readDocument(json: string, change: (pieces: Piece[]) => Piece[] = (pieces) => pieces): Document {
  const { meta, blocks }: Document = JSON.parse(json, (_key, value: unknown) =>
    Array.isArray(value) && value.length > 0 && value.every(isPiece) ? change(value) : value,
  );
  return { meta, blocks };
}

/** Replaces each block and inline, the inner ones first. */
export function mapPieces(document: Document, change: (piece: Piece) => Piece | Piece[]): Document {
  return readDocument(JSON.stringify(document), (pieces) => pieces.flatMap(change));
}

/** Visits each block and inline within any part of a document, parents first. */
export function visit(part: unknown, meet: (piece: Piece) => unknown): void {
  if (Array.isArray(part)) for (const each of part) visit(each, meet);
  else if (isPiece(part) && meet(part) !== "skip" && "c" in part) visit(part.c, meet);
}

/** The words alone, without notes. */
export function textOf(part: Piece[] | MetaValue | undefined): string {
  if (part && !Array.isArray(part) && part.t === "MetaString") return part.c.trim();
  let text = "";
  visit(part, (piece) => {
    if (piece.t === "Str") text += piece.c;
    else if (piece.t === "Code" || piece.t === "Math") text += piece.c[1];
    else if (["Space", "SoftBreak", "LineBreak", "Para", "Plain"].includes(piece.t)) text += " ";
    return piece.t === "Note" ? "skip" : undefined;
  });
  return text.trim();
}
