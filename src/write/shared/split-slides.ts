/** A lesson as slides: by its own `slide` blocks, or else at headings and rules as Pandoc does. */
import { className } from "../../model/class-names.ts";
import { hasClass } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";

export interface Slide {
  nodes: Node[];
  /** It only names the section that follows. */
  divides?: boolean;
}

const isSlide = (node: Node): boolean => node.kind === "div" && hasClass(node, className.slide);
const isReferences = (node: Node | undefined): boolean => node?.kind === "div" && hasClass(node, className.references);

/** The highest level of heading that has content straight after it. */
function slideLevel(nodes: Node[]): number {
  let level = 6;
  for (const [index, node] of nodes.entries()) {
    const next = nodes[index + 1];
    const hasContent = next && next.kind !== "heading" && next.kind !== "rule" && !isReferences(next);
    if (node.kind === "heading" && hasContent) level = Math.min(level, node.level);
  }
  return level;
}

export function splitSlides(nodes: Node[], given: number | undefined): Slide[] {
  const level = given ?? slideLevel(nodes);
  const slides: Slide[] = [{ nodes: [] }];
  nodes.forEach((node, index) => {
    if (node.kind === "rule" || node.kind === "pageBreak") slides.push({ nodes: [] });
    else if (isSlide(node)) slides.push({ nodes: [node] }, { nodes: [] });
    else if (node.kind === "heading" && (node.level <= level || isReferences(nodes[index + 1])))
      slides.push({ nodes: [node], divides: node.level < level });
    else if (node.kind !== "macros") slides.at(-1)?.nodes.push(node);
  });
  return slides
    .filter((slide) => slide.nodes.length > 0)
    .map((slide) => ({
      ...slide,
      divides: slide.divides && slide.nodes.slice(1).every((node) => hasClass(node, className.notes)),
    }));
}
