/** Turns the signs in what Pandoc read into citations, languages, blocks and front matter. */
import { type Attr, attr, type Block, type Document, type Inline, isBlock, type Piece } from "../../../pandoc/ast.ts";
import { mapPieces, readDocument } from "../../../pandoc/walk.ts";
import type { Signs } from "../signs.ts";
import { restoreConstructs, wordsOf } from "./constructs.ts";
import { restoreInlines, signOf, takeSign } from "./inlines.ts";
import { asReference, restoreLabels } from "./labels.ts";
import { rejoinItems } from "./lists.ts";
import { restoreNotes } from "./notes.ts";

function isInLanguage(block: Block | undefined, language: Attr): block is Extract<Block, { t: "Div" }> {
  return block?.t === "Div" && JSON.stringify(block.c[0]) === JSON.stringify(language);
}

/** Neighbouring paragraphs in one language share a div. One of a tight list or a cell takes a span. */
function restoreLanguages(blocks: Block[], signs: Signs): Block[] {
  const result: Block[] = [];
  for (const block of blocks) {
    const { sign, rest } = takeSign(block.t === "Header" ? block.c[2] : wordsOf(block), "language", signs);
    const last = result.at(-1);
    if (!sign) result.push(block);
    else if (block.t === "Header")
      result.push({ t: "Header", c: [block.c[0], [block.c[1][0], [], sign.attributes[2]], rest] });
    else if (block.t === "Plain") result.push({ t: "Plain", c: [{ t: "Span", c: [sign.attributes, rest] }] });
    else if (isInLanguage(last, sign.attributes)) last.c[1].push({ t: "Para", c: rest });
    else result.push({ t: "Div", c: [sign.attributes, [{ t: "Para", c: rest }]] });
  }
  return result;
}

/** The title, the abstract and their kin, where they stand before the first heading. */
function liftMetadata({ meta, blocks }: Document, signs: Signs): Document {
  const found = new Map<string, Inline[][]>();
  const firstHeading = blocks.findIndex(({ t }) => t === "Header");
  const text = blocks.filter((block, index) => {
    const { sign, rest } = takeSign(wordsOf(block), "metadata", signs);
    if (!sign || (firstHeading >= 0 && index > firstHeading)) return true;
    found.set(sign.key, [...(found.get(sign.key) ?? []), rest]);
    return false;
  });
  const lifted = { ...meta };
  for (const [key, paragraphs] of found) {
    lifted[key] =
      key === "author"
        ? { t: "MetaList", c: paragraphs.map((c) => ({ t: "MetaInlines", c })) }
        : { t: "MetaBlocks", c: paragraphs.map((c) => ({ t: "Para", c })) };
  }
  return { meta: lifted, blocks: text };
}

/** Signs that found no use. A caption that kept its label is still what links lead to. */
function withoutSigns(piece: Piece, signs: Signs): Piece[] {
  const sign = signOf(piece, signs);
  if (sign?.kind === "caption") return [{ t: "Span", c: [attr(sign.id), []] }];
  return sign ? [] : [piece];
}

function changeLists(
  document: Document,
  ofInlines: (list: Inline[]) => Inline[],
  ofBlocks: (list: Block[]) => Block[],
): Document {
  return readDocument(JSON.stringify(document), (pieces) => {
    if (pieces.every(isBlock)) return ofBlocks(pieces);
    return ofInlines(pieces.flatMap((piece) => (isBlock(piece) ? [] : [piece])));
  });
}

function withBibliography(block: Block, signs: Signs): Block[] {
  const { sign, rest } = takeSign(wordsOf(block), "bibliography", signs);
  if (!sign) return [block];
  // Pandoc would leave out a div of this name.
  const list: Block = { t: "RawBlock", c: ["markdown", "::: {#refs}\n:::\n"] };
  return rest.length > 0 ? [{ t: "Para", c: rest }, list] : [list];
}

export function restored(read: Document, signs: Signs): Document {
  const keep = <T>(list: T[]): T[] => list;
  const steps: ((blocks: Block[]) => Block[])[] = [
    rejoinItems,
    (blocks) => blocks.flatMap((block) => withBibliography(block, signs)),
    (blocks) => restoreConstructs(restoreLabels(blocks, signs), signs),
    (blocks) => restoreLanguages(blocks, signs),
  ];
  let marked = liftMetadata(
    changeLists(restoreNotes(read, signs), (inlines) => restoreInlines(inlines, signs), keep),
    signs,
  );
  for (const step of steps) marked = changeLists(marked, keep, step);
  const json = JSON.stringify(marked);
  // An id that `restoreLabels` gave stands in an image's or a listing's attributes, or in raw Markdown.
  const isNumbered = (id: string): boolean =>
    /^(fig|tbl|tab|lst|eq)[:-]/i.test(id) && (json.includes(`{#${id}}`) || json.includes(`[["${id}",`));
  const linked = mapPieces(marked, (piece) => (piece.t === "Link" ? asReference(piece, isNumbered) : piece));
  return mapPieces(linked, (piece) => withoutSigns(piece, signs));
}
