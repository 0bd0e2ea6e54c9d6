/**
 * Pandoc reads a note less well than the text: it flattens Word's lists there, and drops OpenDocument's lists and
 * tables. So the blocks of such a note are moved to the end of the text for it to read, and are put back here.
 */
import type { Block, Document } from "../../../pandoc/ast.ts";
import { mapPieces, textOf } from "../../../pandoc/walk.ts";
import type { Signs } from "../signs.ts";
import { wordsOf } from "./constructs.ts";

export function restoreNotes({ meta, blocks }: Document, signs: Signs): Document {
  const text: Block[] = [];
  const moved = new Map<string, Block[]>();
  let current = text;
  for (const block of blocks) {
    const words = textOf(wordsOf(block));
    if (signs.read(words)?.kind === "movedNote") {
      current = [];
      moved.set(words, current);
    } else {
      current.push(block);
    }
  }
  return mapPieces({ meta, blocks: text }, (piece) => {
    const content = piece.t === "Note" && moved.get(textOf(wordsOf(piece.c[0])));
    return content ? { t: "Note", c: content } : piece;
  });
}
