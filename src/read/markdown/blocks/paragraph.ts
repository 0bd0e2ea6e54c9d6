import { attributes, isBlock } from "../../../model/nodes.ts";
import { withoutOuterSpace } from "../flow.ts";
import { isBlank, joinLines, type Source } from "../lines.ts";
import { nestInlines } from "../nest.ts";
import type { Block, Cursor, Item, Reader, Surroundings } from "../reader.ts";
import { readingsOf } from "../slips/readings.ts";
import { isDivFence } from "./div.ts";
import { fenceEnd } from "./fence.ts";
import { startsHtmlBlock } from "./html.ts";
import { readMarker } from "./list-marker.ts";

/** Unlike CommonMark, Pandoc wants a blank line before a heading, a quotation or a list. */
export function endsParagraph(at: Cursor, reader: Reader): boolean {
  const { text } = at.first;
  return (
    isBlank(at.first) ||
    (reader.has("fenced_divs") && isDivFence(text)) ||
    (reader.has("raw_html") && /^ {0,3}</.test(text) && startsHtmlBlock(text)) ||
    (reader.has("kramdown_attributes") && /^ {0,3}\{:.*\}\s*$/.test(text)) ||
    (!reader.has("blank_before_header") && /^#{1,6} /.test(text)) ||
    (!reader.has("blank_before_blockquote") && /^ {0,3}>/.test(text)) ||
    ((at.inList || reader.has("lists_without_preceding_blankline")) && readMarker(text, reader) !== undefined) ||
    fenceEnd(at) > 0
  );
}

/** A comment or a TeX environment opened on this line holds the paragraph open until it closes. */
function heldUntil(at: Cursor, index: number, reader: Reader): number {
  const written = at.text(index);
  if (!written.includes("<!--") && !written.includes("\\begin{")) return index;
  const text = written.replace(/`[^`]*`/g, "");
  if (text.lastIndexOf("<!--") > text.lastIndexOf("-->")) return Math.max(index, at.find(/-->/, index + 1));
  const name = reader.has("raw_tex") && /\\begin\{([a-zA-Z]+)\*?\}/.exec(text)?.[1];
  return name ? Math.max(index, at.find(new RegExp(`\\\\end\\{${name}\\*?\\}`), index)) : index;
}

export function paragraph(at: Cursor, reader: Reader): Block {
  let count = heldUntil(at, 0, reader) + 1;
  while (!endsParagraph(at.skip(count), reader)) count = heldUntil(at, count, reader) + 1;
  const source = joinLines(at.lines(0, count));
  const plain = /^\s*<\//.test(at.text(count)) && !/^\s*<\/div/.test(at.text(count));
  return { count, make: () => paragraphItems(source, reader, { plain, inTex: at.inTex, inList: at.inList }) };
}

function isBreak(item: Item): boolean {
  if (item.kind === "html") return item.block;
  return (
    item.kind !== "divOpen" &&
    item.kind !== "divClose" &&
    item.kind !== "attributes" &&
    item.kind !== "quote" &&
    isBlock(item)
  );
}

/** A block in the middle of the text, such as `<div>` or `\newpage`, cuts the paragraph in two. */
export function paragraphItems(source: Source, reader: Reader, around: Surroundings & { plain?: boolean }): Item[] {
  readingsOf(reader).paragraphs.set(source, around);
  const result: Item[] = [];
  const position = source.at(0);
  let run: Item[] = [];
  const finish = (plain: boolean | undefined, whole: boolean): void => {
    const nodes = nestInlines(run, reader);
    const children = whole && reader.flavour.family === "commonmark" ? nodes : withoutOuterSpace(nodes);
    const [only] = children;
    const caption = only?.kind === "image" && children.length === 1 ? reader.captions.get(only) : undefined;
    if (only?.kind === "image" && caption?.length && reader.has("implicit_figures")) {
      const image = { ...only, attributes: { ...only.attributes, id: undefined } };
      result.push({
        kind: "figure",
        children: [image],
        caption,
        attributes: attributes({ id: only.attributes.id }),
        position,
      });
    } else if (
      children.every((node) => node.kind === "macros" || (node.kind === "text" && !/[^ \n]/.test(node.text)))
    ) {
      for (const node of children) if (node.kind === "macros") result.push(node);
    } else
      result.push(plain ? { kind: "paragraph", children, plain, position } : { kind: "paragraph", children, position });
    run = [];
  };
  for (const item of reader.inlineItems(source, around)) {
    if (isBreak(item)) {
      finish(item.kind === "html", false);
      result.push(item);
    } else run.push(item);
  }
  finish(around.plain, result.length === 0);
  return result;
}
