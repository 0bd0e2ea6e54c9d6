/** Makes the blocks of our own export again, from what stands between their signs. */
import { type Attr, attr, type Block, type Inline, trimmed } from "../../../pandoc/ast.ts";
import { textOf } from "../../../pandoc/walk.ts";
import type { Construct } from "../../../pandoc/word.ts";
import type { Signs } from "../signs.ts";
import { signOf, takeSign, withoutLabel } from "./inlines.ts";

export function wordsOf(block: Block | undefined): Inline[] {
  return block?.t === "Para" || block?.t === "Plain" ? block.c : [];
}

/** After the label comes a colon, or for a theorem the title in brackets. */
function withoutJoint(title: Inline[]): Inline[] {
  const last = title.at(-1);
  const isBracketed = textOf(title).startsWith("(") && last?.t === "Str" && last.c.endsWith(")");
  if (isBracketed) return withoutLabel([...title.slice(0, -1), { t: "Str", c: last.c.slice(0, -1) }], "(");
  return withoutLabel(withoutLabel(title, ":"), "：");
}

function box(type: string, blocks: Block[], signs: Signs): Block {
  const { sign, rest } = takeSign(wordsOf(blocks[0]), "boxTitle", signs);
  if (!sign) return { t: "Div", c: [attr("", [type]), blocks] };
  const anchor = rest.find((inline) => inline.t === "Span" && inline.c[1].length === 0);
  const words = rest.filter((inline) => inline !== anchor);
  const title = sign.label ? withoutJoint(withoutLabel(words, sign.label)) : words;
  const own: Attr = attr(anchor?.t === "Span" ? anchor.c[0][0] : "", [type]);
  // A heading that opens a block is its title, and can hold any markup.
  const isPlain = title.every(({ t }) => t === "Str" || t === "Space") && !/[\\*_`$[\]<>@^~]/.test(textOf(title));
  if (!isPlain) return { t: "Div", c: [own, [{ t: "Header", c: [3, attr(), title] }, ...blocks.slice(1)]] };
  if (textOf(title)) own[2].push(["title", textOf(title)]);
  return { t: "Div", c: [own, blocks.slice(1)] };
}

function lineBlock(block: Block): Block {
  if (block.t !== "Para" && block.t !== "Plain") return block;
  const lines: Inline[][] = [[]];
  for (const inline of block.c) {
    if (inline.t === "LineBreak") lines.push([]);
    else lines.at(-1)?.push(inline);
  }
  return { t: "LineBlock", c: lines.map(trimmed) };
}

function inLanguage(block: Block, language: string): Block {
  if (block.t !== "CodeBlock") return block;
  const [[id, , pairs], code] = block.c;
  return { t: "CodeBlock", c: [[id, [language], pairs], code] };
}

function constructed({ kind, name }: Construct, blocks: Block[], signs: Signs): Block[] {
  switch (kind) {
    case "block":
      return name ? [box(name, blocks, signs)] : blocks;
    case "style":
      return name ? [{ t: "Div", c: [attr("", [], { "custom-style": name }), blocks] }] : blocks;
    case "code":
      return name ? blocks.map((block) => inLanguage(block, name)) : blocks;
    case "lines":
      return blocks.map(lineBlock);
    case "rule":
      return [{ t: "HorizontalRule" }, ...blocks.filter(({ t }) => t !== "HorizontalRule")];
  }
}

/** A block that is not closed among the same blocks is left out, and its text is kept. */
export function restoreConstructs(blocks: Block[], signs: Signs): Block[] {
  const result: Block[] = [];
  const open: { construct: Construct; start: number }[] = [];
  for (const block of blocks) {
    const words = wordsOf(block);
    const sign = signOf(words.at(-1), signs);
    if (sign?.kind !== "blockStart" && sign?.kind !== "blockEnd") {
      result.push(block);
      continue;
    }
    // Pandoc gives a paragraph the anchors of the bookmarks before it.
    if (words.length > 1) result.push({ t: "Plain", c: words.slice(0, -1) });
    if (sign.kind === "blockStart") open.push({ construct: sign.construct, start: result.length });
    const closed = sign.kind === "blockEnd" ? open.pop() : undefined;
    if (closed) result.push(...constructed(closed.construct, result.splice(closed.start), signs));
  }
  return result;
}
