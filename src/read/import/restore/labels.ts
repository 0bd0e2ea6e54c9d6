/** Numbers that a build makes again: "Figure 2.1:" becomes the figure's id, and a link to it `@fig:map`. */
import { attr, type Block, type Inline, type Piece, type PieceOf } from "../../../pandoc/ast.ts";
import { textOf } from "../../../pandoc/walk.ts";
import type { Signs } from "../signs.ts";
import { wordsOf } from "./constructs.ts";
import { takeSign, withoutLabel } from "./inlines.ts";

function markdown(source: string): Inline {
  return { t: "RawInline", c: ["markdown", source] };
}

function takeCaption(words: Inline[], signs: Signs): { id: string; caption: Inline[] } | undefined {
  const { sign, rest } = takeSign(words, "caption", signs);
  return sign && { id: sign.id, caption: withoutLabel(rest, sign.label) };
}

function figure(block: Block, signs: Signs): Block | undefined {
  const [image, another] = wordsOf(block);
  const found = image?.t === "Image" && !another ? takeCaption(image.c[1], signs) : undefined;
  if (!found || image?.t !== "Image") return undefined;
  const pairs = image.c[0][2].filter(([key, value]) => key !== "alt" || value !== textOf(found.caption));
  return { t: "Para", c: [{ t: "Image", c: [[found.id, [], pairs], found.caption, image.c[2]] }] };
}

function table(block: Block, signs: Signs): Block | undefined {
  if (block.t !== "Table") return undefined;
  const [own, [, [first]], ...rest] = block.c;
  const found = takeCaption(wordsOf(first), signs);
  if (!found) return undefined;
  const caption: Block = { t: "Plain", c: [...found.caption, markdown(` {#${found.id}}`)] };
  return { t: "Table", c: [own, [null, [caption]], ...rest] };
}

/** The number is the last thing in the formula, and the anchor stands before it. */
function equation(anchor: Inline[], block: Block | undefined): Block | undefined {
  const [span, another] = anchor;
  const [formula] = wordsOf(block).filter((inline) => inline !== span);
  if (span?.t !== "Span" || (another && another !== formula) || formula?.t !== "Math") return undefined;
  const number = /(\\q?quad\s*)*\\text\{\([A-Z\d.]+\)\}$/;
  if (!/^eq[:-]/.test(span.c[0][0]) || !number.test(formula.c[1])) return undefined;
  return {
    t: "Para",
    c: [{ t: "Math", c: [formula.c[0], formula.c[1].replace(number, "")] }, markdown(` {#${span.c[0][0]}}`)],
  };
}

/** Inside a list, Pandoc leaves a caption apart from its figure or table. */
function withCaption(block: Block, next: Block, signs: Signs): Block | undefined {
  if (next.t === "Table" && takeCaption(wordsOf(block), signs)) {
    const [own, , ...rest] = next.c;
    return { t: "Table", c: [own, [null, [block]], ...rest] };
  }
  const [image, another] = wordsOf(block);
  if (image?.t !== "Image" || another || !takeCaption(wordsOf(next), signs)) return undefined;
  return { t: "Para", c: [{ t: "Image", c: [attr("", [], { alt: textOf(image.c[1]) }), wordsOf(next), image.c[2]] }] };
}

/** A block with its label, made of one block or of two. */
function labelled(
  block: Block,
  next: Block | undefined,
  signs: Signs,
): { made: Block; takesNext: boolean } | undefined {
  const alone = figure(block, signs) ?? table(block, signs) ?? equation(wordsOf(block), block);
  if (alone) return { made: alone, takesNext: false };
  const formula = wordsOf(block).length === 1 && wordsOf(next).length === 1 && equation(wordsOf(block), next);
  if (formula) return { made: formula, takesNext: true };
  const joined = next && withCaption(block, next, signs);
  const captioned = joined && (figure(joined, signs) ?? table(joined, signs));
  if (captioned) return { made: captioned, takesNext: true };
  const found = takeCaption(wordsOf(block), signs);
  if (!found || next?.t !== "CodeBlock" || !found.caption.every(({ t }) => t === "Str" || t === "Space"))
    return undefined;
  const own = attr(found.id, next.c[0][1], found.caption.length > 0 ? { caption: textOf(found.caption) } : {});
  return { made: { t: "CodeBlock", c: [own, next.c[1]] }, takesNext: true };
}

export function restoreLabels(blocks: Block[], signs: Signs): Block[] {
  const result: Block[] = [];
  let taken: Block | undefined;
  for (const [index, block] of blocks.entries()) {
    if (block === taken) continue;
    const found = labelled(block, blocks[index + 1], signs);
    if (found?.takesNext) taken = blocks[index + 1];
    result.push(found?.made ?? block);
  }
  return result;
}

/** `numbered` are the ids whose numbers a build will make. */
export function asReference(link: PieceOf<"Link">, numbered: (id: string) => boolean): Piece {
  const [, words, [url]] = link.c;
  const isReference = url.startsWith("#") && numbered(url.slice(1)) && /^\p{L}+\s[A-Z]?[\d.]+$/u.test(textOf(words));
  return isReference ? markdown(`@${url.slice(1)}`) : link;
}
