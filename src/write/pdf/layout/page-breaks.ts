import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";

function isVisible(node: Node): boolean {
  if (node.kind === "macros") return false;
  if (node.kind === "div") return node.children.length > 0 || hasClass(node, className.includePdf);
  return true;
}

/** Drops page breaks that would leave an empty page: at the start, at the end, and after another break. */
export function withoutEmptyPages(nodes: Node[]): Node[] {
  const lastVisible = nodes.findLastIndex((node) => isVisible(node) && node.kind !== "pageBreak");
  const kept: Node[] = [];
  let isPageEmpty = true;
  for (const [index, node] of nodes.entries()) {
    const isBreak = node.kind === "pageBreak";
    if (!isBreak || (!isPageEmpty && index < lastVisible)) kept.push(node);
    if (isVisible(node)) isPageEmpty = isBreak || hasClass(node, className.includePdf);
  }
  return kept;
}
