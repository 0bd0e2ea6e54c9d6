import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Node, PageBreak } from "../../../model/tree.ts";
import { tag } from "../../../text/markup.ts";
import type { Scope } from "./printing.ts";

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

/** A handout has no facing pages. The style is the element's own, so that the chapter is known to depend on its side. */
export function printPageBreak({ toRecto }: PageBreak, { chapter }: Scope): string | undefined {
  return toRecto && chapter ? tag("div", { class: "page-break", style: "break-after: recto" }) : undefined;
}
