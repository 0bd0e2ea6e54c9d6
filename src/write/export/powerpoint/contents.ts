/**
 * A PowerPoint frame holds text, or one picture, or one table, and Pandoc drops whatever else is put in it. So a
 * slide's blocks are sorted into those kinds first.
 */
import { className } from "../../../model/class-names.ts";
import { attr, type Block, type Inline, type Piece, type PieceOf } from "../../../pandoc/ast.ts";
import { mapPieces, textOf } from "../../../pandoc/walk.ts";

export type Content =
  | { kind: "text" | "picture"; block: Block }
  | { kind: "table"; block: PieceOf<"Table"> }
  | { kind: "columns"; left: Content[]; right: Content[] };

export function changed(blocks: Block[], change: (piece: Piece) => Piece | Piece[]): Block[] {
  return mapPieces({ meta: {}, blocks }, change).blocks;
}

/** A div round a list says whether it appears point by point. */
export function listIn(block: Block): PieceOf<"BulletList" | "OrderedList" | "DefinitionList"> | undefined {
  const [only, another] = block.t === "Div" ? block.c[1] : [block];
  const isList = only?.t === "BulletList" || only?.t === "OrderedList" || only?.t === "DefinitionList";
  return isList && !another ? only : undefined;
}

function cellsOf({ c: [, [, caption], , [, head], bodies, [, foot]] }: PieceOf<"Table">): Block[] {
  const rows = [...head, ...bodies.flatMap((body) => body[3]), ...foot];
  return [...caption, ...rows.flatMap(([, cells]) => cells.flatMap((cell) => cell[4]))];
}

/** For notes, which hold only text: a table becomes its cells, and a picture its description. */
export function asText(blocks: Block[]): Block[] {
  return changed(blocks, (piece) => {
    if (piece.t === "Table") return cellsOf(piece);
    if (piece.t === "Figure") return piece.c[1][1].length > 0 ? piece.c[1][1] : piece.c[2];
    if (piece.t === "HorizontalRule") return [];
    return piece.t === "Image" ? piece.c[1] : piece;
  });
}

function picture(image: PieceOf<"Image">, caption: Inline[]): Content {
  const [own, description, [url]] = image.c;
  // Pandoc prints the description under the picture, and gives the title to screen readers.
  return { kind: "picture", block: { t: "Para", c: [{ t: "Image", c: [own, caption, [url, textOf(description)]] }] } };
}

function isBlank(piece: Piece): boolean {
  return (piece.t === "Para" || piece.t === "Plain") && !textOf(piece.c) && !JSON.stringify(piece).includes('"Note"');
}

/** The pictures and tables inside a block come after what is left of it. */
function withVisualsAfter(block: Block): Content[] {
  const visuals: Content[] = [];
  const rest = changed([block], (piece) => {
    if (piece.t === "Image") {
      visuals.push(picture(piece, []));
      return [];
    }
    if (piece.t === "Table") {
      visuals.push({ kind: "table", block: piece });
      return [];
    }
    if (piece.t === "Figure") return piece.c[1][1];
    if (piece.t === "Header") return { t: "Para", c: [{ t: "Strong", c: piece.c[2] }] };
    if (piece.t === "Div" && !listIn(piece)) return piece.c[1];
    return piece.t === "HorizontalRule" || isBlank(piece) ? [] : piece;
  });
  return [...rest.map((each): Content => ({ kind: "text", block: each })), ...visuals];
}

function fitsOneFrame(column: Content[]): boolean {
  if (column.length === 0) return false;
  return column.every(({ kind }) => kind === "text") || (column.length === 1 && column[0]?.kind !== "columns");
}

/** PowerPoint's layouts have two columns at most. Others follow one another. */
function columns(blocks: Block[]): Content[] {
  const all = blocks.map((block) => contentsOf([block]));
  const [left = [], right = []] = all;
  return all.length === 2 && fitsOneFrame(left) && fitsOneFrame(right)
    ? [{ kind: "columns", left, right }]
    : all.flat();
}

function figure(block: PieceOf<"Figure">): Content[] {
  const [, [, [caption]], [content]] = block.c;
  const image = content?.t === "Plain" ? content.c.find((each) => each.t === "Image") : undefined;
  return image ? [picture(image, caption?.t === "Plain" ? caption.c : [])] : withVisualsAfter(block);
}

export function contentsOf(blocks: Block[]): Content[] {
  return blocks.flatMap((block) => {
    if (block.t === "Div" && block.c[0][1].includes(className.columns)) return columns(block.c[1]);
    if (block.t === "Figure") return figure(block);
    return block.t === "Div" && !listIn(block) ? contentsOf(block.c[1]) : withVisualsAfter(block);
  });
}

export function blockOf(content: Content): Block {
  if (content.kind !== "columns") return content.block;
  const column = (inside: Content[]): Block => ({ t: "Div", c: [attr("", [className.column]), inside.map(blockOf)] });
  return { t: "Div", c: [attr("", [className.columns]), [column(content.left), column(content.right)]] };
}
