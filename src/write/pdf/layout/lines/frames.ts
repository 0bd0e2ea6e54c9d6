/** The room that book.css gives each justified paragraph, in ems of the paragraph's own type. */
import { className } from "../../../../model/class-names.ts";
import { hasClass } from "../../../../model/nodes.ts";
import type { Node, NodeOf, Paragraph } from "../../../../model/tree.ts";
import { childLists } from "../../../../model/walk.ts";
import { hasLigatures } from "../hyphenate.ts";
import type { Frame } from "./choose.ts";

export interface ParagraphFrame extends Frame {
  ligatures: boolean;
}

export type Frames = Map<Paragraph, ParagraphFrame>;

interface Surroundings {
  width: number;
  lang: string;
  /** A paragraph that follows another, or a figure, is indented. */
  indents: boolean;
  inBox: boolean;
}

const paragraphIndent = 1.3;

function insideBox(box: NodeOf<"box">, around: Surroundings): Surroundings | undefined {
  // These are in italics.
  if (box.type === "read-aloud" || box.type === "testimonial") return undefined;
  const inside = { ...around, indents: false, inBox: true };
  if (hasClass(box, className.theoremLike)) return inside;
  const size = around.inBox ? 1 : 0.96;
  const paddingAndRule = 1.7 + 0.21;
  return { ...inside, width: around.width / size - paddingAndRule };
}

function hasOwnLook({ attributes: { pairs, classes } }: NodeOf<"div" | "box">): boolean {
  if (pairs.style || pairs.align || pairs.dir === "rtl") return true;
  return classes.some((name) =>
    /^(align-\w+|references|contents|book-index|center|columns?|epigraph|parallel)$/.test(name),
  );
}

/** Nothing where the width is not known, or the text is not justified. */
function insideOf(node: Node, around: Surroundings, landscapeWidth: number): Surroundings | undefined {
  if (node.kind === "list") return { ...around, width: around.width - 1.7, indents: false };
  if (node.kind === "definitionList") return { ...around, width: around.width - 1.5, indents: false };
  if (node.kind === "blockQuote") return { ...around, width: around.width / 0.95 - 3.4 };
  if (node.kind === "tabs") return around;
  if ((node.kind !== "div" && node.kind !== "box") || hasOwnLook(node)) return undefined;
  const inside = { ...around, lang: node.attributes.pairs.lang ?? around.lang };
  if (node.kind === "box") return insideBox(node, inside);
  return hasClass(node, className.landscape) ? { ...inside, width: landscapeWidth } : inside;
}

export function framesOf(nodes: Node[], lang: string, width: number, landscapeWidth: number): Frames {
  const frames: Frames = new Map();
  const visit = (list: Node[], around: Surroundings): void => {
    let afterParagraph = false;
    for (const node of list) {
      if (node.kind === "macros" || node.kind === "raw") continue;
      const isParagraph = node.kind === "paragraph" && !node.plain;
      const indent = afterParagraph && around.indents ? paragraphIndent : 0;
      if (isParagraph) frames.set(node, { width: around.width, indent, ligatures: hasLigatures(around.lang) });
      afterParagraph = isParagraph || node.kind === "figure";
      const inside = insideOf(node, around, landscapeWidth);
      if (inside) for (const inner of childLists(node)) visit(inner, inside);
    }
  };
  visit(nodes, { width, lang, indents: true, inBox: false });
  return frames;
}
