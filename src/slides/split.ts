/** A lesson as slides: by its own `slide` blocks, or else at headings and rules as Pandoc does. */
import type { Lesson } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import type { Node } from "../model/tree.ts";
import { childLists, collect, replaceNodes } from "../model/walk.ts";

export interface Slide {
  nodes: Node[];
  /** It only names the section that follows. */
  divides?: boolean;
}

const isSlide = (node: Node): boolean => node.kind === "div" && hasClass(node, "slide");
const isNotes = (node: Node | undefined): boolean =>
  !!node && collect([node], "div").some((each) => hasClass(each, "notes"));
const isReferences = (node: Node | undefined): boolean => node?.kind === "div" && hasClass(node, "references");

/** Speaker notes that follow a block belong to it. */
function slideBlocks(nodes: Node[]): Node[] {
  return nodes.flatMap((node, index): Node[] => {
    const next = nodes[index + 1];
    if (node.kind === "conditional" && !node.formats.includes("slides")) return [];
    if (node.kind !== "div" || !isSlide(node)) return childLists(node).flatMap(slideBlocks);
    return [next?.kind === "conditional" && isNotes(next) ? { ...node, children: [...node.children, next] } : node];
  });
}

/** A lesson with `slide` blocks keeps only those, and the references that they cite. */
export function forDeck(lesson: Lesson): Lesson {
  const blocks = slideBlocks(lesson.body);
  if (blocks.length === 0) return lesson;
  const cited = new Set(collect(blocks, "citation").flatMap(({ items }) => items.map(({ key }) => `ref-${key}`)));
  const flat = lesson.body.flatMap((node) =>
    node.kind === "conditional" && node.formats.includes("slides") ? node.children : node,
  );
  const at = flat.findIndex(isReferences);
  const closing = cited.size > 0 && at > 0 ? flat.slice(flat[at - 1]?.kind === "heading" ? at - 1 : at, at + 1) : [];
  const references = replaceNodes(closing, "div", (node) =>
    hasClass(node, "csl-entry") && !cited.has(node.attributes.id ?? "") ? [] : node,
  );
  return { ...lesson, body: [...blocks, ...references] };
}

/** The highest level of heading that has content straight after it. */
function slideLevel(nodes: Node[]): number {
  const opens = (index: number): boolean =>
    !/^(heading|rule)$/.test(nodes[index + 1]?.kind ?? "rule") && !isReferences(nodes[index + 1]);
  return nodes.reduce(
    (level, node, index) => (node.kind === "heading" && opens(index) ? Math.min(level, node.level) : level),
    6,
  );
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
      divides: slide.divides && slide.nodes.slice(1).every((node) => hasClass(node, "notes")),
    }));
}
