import { className } from "./class-names.ts";
import { hasClass, text } from "./nodes.ts";
import type { Node } from "./tree.ts";
import { changeInside, rewrite } from "./walk.ts";

/** A heading's or caption's words, fit to be repeated elsewhere. */
export function quotable(nodes: Node[]): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (node.kind === "note" || node.kind === "indexTerm" || hasClass(node, className.pageStart)) return [];
    if (node.kind === "link") return inside(node.children);
    if (node.kind === "image") return text(node.alt);
    if (node.kind === "lineBreak") return text(" ");
    if (!("attributes" in node) || !node.attributes.id) return undefined;
    return changeInside({ ...node, attributes: { ...node.attributes, id: undefined } }, inside);
  });
}
