import { className } from "../model/class-names.ts";
import { type Course, mapBodies } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import { isDeck } from "../model/selection.ts";
import type { Node } from "../model/tree.ts";
import { childLists } from "../model/walk.ts";
import { idsIn, standInFor } from "./absent.ts";

/** Speaker notes that follow a block belong to it. */
function slideBlocks(nodes: Node[]): Node[] {
  return nodes.flatMap((node, index): Node[] => {
    if (node.kind !== "div" || !hasClass(node, className.slide)) return childLists(node).flatMap(slideBlocks);
    const next = nodes[index + 1];
    return [
      next?.kind === "div" && hasClass(next, className.notes) ? { ...node, children: [...node.children, next] } : node,
    ];
  });
}

/**
 * In a deck, a lesson with `slide` blocks keeps only those. Its figures have their numbers by now, the same as in
 * the book. Its notes and citations do not, and are counted as the deck has them.
 */
export function keepSlides(course: Course): Course {
  if (!isDeck(course.format)) return course;
  return mapBodies(course, (body) => {
    const blocks = slideBlocks(body);
    return blocks.length > 0 ? [...standInFor(body, idsIn(blocks)), ...blocks] : body;
  });
}
