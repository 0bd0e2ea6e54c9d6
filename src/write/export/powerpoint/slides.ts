/** A planned slide as one or more of Pandoc's, each opened by a heading. */
import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Heading, Node } from "../../../model/tree.ts";
import { rewrite } from "../../../model/walk.ts";
import { attr, type Block, type Inline } from "../../../pandoc/ast.ts";
import { isPause, type PlannedSlide } from "../../shared/deck.ts";
import { headingWords } from "../to-pandoc/blocks.ts";
import type { Converter } from "../to-pandoc/converter.ts";
import { ownDirection } from "../to-pandoc/direction.ts";
import { backgroundColour } from "./colour.ts";
import { asText, blockOf, type Content, changed, contentsOf } from "./contents.ts";
import { paginate, typeScale } from "./paginate.ts";

export const slideLevel = 2;

export interface Page {
  blocks: Block[];
  /** The largest type at which it fits, as a share of the usual size. */
  scale: number;
  /** A colour, as six hexadecimal digits. */
  background?: string;
}

/** Takes the footnotes out of some blocks, each with its number before it. Their calls stay. */
export function takeFootnotes(blocks: Block[]): { text: Block[]; footnotes: Block[] } {
  const footnotes: Block[] = [];
  const text = changed(blocks, (piece) => {
    if (piece.t !== "Note") return piece;
    footnotes.push(...asText(piece.c));
    return [];
  });
  return { text, footnotes };
}

export function speakerNotes(nodes: Node[], convert: Converter): Block[] {
  const { text, footnotes } = takeFootnotes(convert.blocks(nodes));
  return [...asText(text), ...footnotes];
}

/** PowerPoint gets no pauses, and has the speaker's notes apart from the slide. */
export function sortNodes(nodes: Node[]): { shown: Node[]; spoken: Node[] } {
  const spoken: Node[] = [];
  const unpaused = rewrite(nodes, (node) => (isPause(node) ? [] : undefined));
  const shown = rewrite(unpaused, (node) => {
    if (node.kind !== "div" || !hasClass(node, className.notes)) return undefined;
    spoken.push(...node.children);
    return [];
  });
  return { shown, spoken };
}

function takeTitle([first, ...rest]: Node[]): { title?: Heading; body: Node[] } {
  if (first?.kind === "heading") return { title: first, body: rest };
  if (first?.kind !== "div" || !hasClass(first, className.slide)) return { body: first ? [first, ...rest] : [] };
  const { title, body } = takeTitle(first.children);
  return { title, body: [{ ...first, children: body }, ...rest] };
}

function asContents(blocks: Block[]): Content[] {
  return blocks.map((block) => ({ kind: "text", block }));
}

/** Footnotes stand under the page's text. A page with no frame of text is followed by a page of them. */
function withFootnotes(page: Content[], ofTitle: Block[]): Content[][] {
  const footnotes = [...ofTitle];
  const without = (content: Content): Content => {
    if (content.kind === "columns")
      return { ...content, left: content.left.map(without), right: content.right.map(without) };
    const taken = takeFootnotes([content.block]);
    footnotes.push(...taken.footnotes);
    const [block = content.block] = taken.text;
    return block.t === "Table"
      ? { kind: "table", block }
      : { kind: content.kind === "text" ? "text" : "picture", block };
  };
  const contents = page.map(without);
  const foot = asContents(footnotes);
  const [first] = contents;
  if (foot.length === 0 || !first || first.kind === "text") return [[...contents, ...foot]];
  if (first.kind === "picture") return [[{ kind: "columns", left: foot, right: contents }]];
  if (first.kind === "columns" && first.left[0]?.kind === "text")
    return [[{ ...first, left: [...first.left, ...foot] }]];
  if (first.kind === "columns" && first.right[0]?.kind === "text")
    return [[{ ...first, right: [...first.right, ...foot] }]];
  return [contents, foot];
}

/** `backgroundImage` is the name of its file. */
export function pagesOf(slide: PlannedSlide, backgroundImage: string | undefined, convert: Converter): Page[] {
  const { shown, spoken } = sortNodes(slide.nodes);
  const { title, body } = takeTitle(shown);
  const titleWords: Inline[] = title
    ? headingWords(title, convert.within({ dir: ownDirection(title) ?? convert.place.dir }))
    : [];
  const own = attr("", [], backgroundImage ? { "background-image": backgroundImage } : {});
  const hasFootnote = takeFootnotes([{ t: "Plain", c: titleWords }]).footnotes.length > 0;
  const level = slide.divides && !hasFootnote ? 1 : slideLevel;
  const heading = takeFootnotes([{ t: "Header", c: [level, own, titleWords] }]);
  const contents = contentsOf(convert.blocks(body));
  const notes = speakerNotes(spoken, convert);
  const pages = paginate(contents).flatMap((page, index) => withFootnotes(page, index === 0 ? heading.footnotes : []));
  return pages.map((page, index) => {
    const spokenHere: Block[] =
      index === 0 && notes.length > 0 ? [{ t: "Div", c: [attr("", [className.notes]), notes] }] : [];
    return {
      // Pandoc starts a new slide at columns that follow anything but the title, so the notes come last.
      blocks: [...asText(heading.text), ...page.map(blockOf), ...spokenHere],
      scale: typeScale(page),
      background: backgroundColour(slide.attributes),
    };
  });
}
