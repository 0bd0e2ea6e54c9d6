import { attributes, isBlock } from "../../../model/nodes.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { isNode, withoutOuterSpace } from "../flow.ts";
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
  return isNode(item) && isBlock(item);
}

/** An image with a caption that is alone in its paragraph is a figure, and the figure takes its id. */
function implicitFigure(children: Node[], position: Position, reader: Reader): Node | undefined {
  const [only] = children;
  if (only?.kind !== "image" || children.length > 1 || !reader.has("implicit_figures")) return undefined;
  const caption = reader.captions.get(only);
  if (!caption?.length) return undefined;
  const image = { ...only, attributes: { ...only.attributes, id: undefined } };
  return { kind: "figure", children: [image], caption, attributes: attributes({ id: only.attributes.id }), position };
}

/** A paragraph or a figure. If the inlines show nothing, only their macros are kept. */
function blocksOf(children: Node[], plain: boolean | undefined, position: Position, reader: Reader): Node[] {
  const figure = implicitFigure(children, position, reader);
  if (figure) return [figure];
  const isEmpty = children.every(
    (node) => node.kind === "macros" || (node.kind === "text" && !/[^ \n]/.test(node.text)),
  );
  if (isEmpty) return children.filter((node) => node.kind === "macros");
  return [plain ? { kind: "paragraph", children, plain, position } : { kind: "paragraph", children, position }];
}

/** A block in the middle of the text, such as `<div>` or `\newpage`, cuts the paragraph in two. */
export function paragraphItems(source: Source, reader: Reader, around: Surroundings & { plain?: boolean }): Item[] {
  readingsOf(reader).paragraphs.set(source, around);
  const result: Item[] = [];
  const position = source.at(0);
  let run: Item[] = [];
  for (const item of reader.inlineItems(source, around)) {
    if (!isBreak(item)) {
      run.push(item);
      continue;
    }
    const before = withoutOuterSpace(nestInlines(run, reader));
    for (const block of blocksOf(before, item.kind === "html", position, reader)) result.push(block);
    result.push(item);
    run = [];
  }
  const nodes = nestInlines(run, reader);
  // CommonMark has trimmed a whole paragraph already, and keeps a space that is written as an entity.
  const isTrimmed = result.length === 0 && reader.flavour.family === "commonmark";
  return result.concat(blocksOf(isTrimmed ? nodes : withoutOuterSpace(nodes), around.plain, position, reader));
}
