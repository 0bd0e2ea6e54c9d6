import type { Node, Paragraph } from "../../../model/tree.ts";

function isInvisible(node: Node): boolean {
  if (node.kind === "text") return !node.text.trim();
  return node.kind === "indexTerm" || (node.kind === "span" && node.children.length === 0);
}

function holdsOnlyAnchors(node: Node | undefined): node is Paragraph {
  return node?.kind === "paragraph" && node.children.every(isInvisible);
}

/**
 * Moves a `\label` or `\index` that stands alone into the next paragraph. As a paragraph of its own it would let a
 * heading end the page, and have the heading's first paragraph indented.
 */
export function withAnchorsJoined(nodes: Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const before = joined.at(-1);
    if (node.kind === "paragraph" && holdsOnlyAnchors(before)) {
      joined[joined.length - 1] = { ...node, children: [...before.children, ...node.children] };
    } else {
      joined.push(node);
    }
  }
  return joined;
}
