/** Browsers let a block stand inside a heading, a paragraph or an inline. Documents do not. */

import { attributes, isBlock, paragraph, span, text } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { changeInside, childLists, mapChildren, rewrite } from "../../../model/walk.ts";

/** An empty span that keeps an id whose element is gone. */
export function anchorFor(id: string | undefined): Node[] {
  return id ? [span([], { id })] : [];
}

/** The words of blocks, for a place that takes none. */
export function flattened(nodes: Node[]): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (node.kind === "note") return node;
    if (!isBlock(node)) return undefined;
    const anchor = "attributes" in node ? anchorFor(node.attributes.id) : [];
    if (node.kind === "codeBlock") return [...anchor, { kind: "code", text: node.text, attributes: attributes() }];
    return [...anchor, ...childLists(node).flatMap((list) => [...inside(list), text(" ")])];
  });
}

/** An inline that holds blocks goes inside each of their paragraphs instead. */
function pushedDown(wrapper: Extract<Node, { children: Node[] }>): Node[] {
  const id = "attributes" in wrapper ? wrapper.attributes.id : undefined;
  const bare = "attributes" in wrapper ? { ...wrapper, attributes: { ...wrapper.attributes, id: undefined } } : wrapper;
  const wrap = (nodes: Node[]): Node[] =>
    nodes.map((node) => {
      if (node.kind === "text" && !node.text.trim()) return node;
      return isBlock(node) ? changeInside(node, wrap) : mapChildren(bare, () => [node]);
    });
  return [...anchorFor(id), ...wrap(wrapper.children)];
}

/** A node without the blocks that its kind may not hold. */
export function withValidNesting(node: Node): Node | Node[] {
  if (node.kind === "heading" || node.kind === "lineBlock") return changeInside(node, flattened);
  if (node.kind === "box") return { ...node, title: flattened(node.title) };
  if (node.kind === "tabs") return { ...node, tabs: node.tabs.map((tab) => ({ ...tab, title: flattened(tab.title) })) };
  if (node.kind === "definitionList") {
    return { ...node, items: node.items.map((item) => ({ ...item, term: flattened(item.term) })) };
  }
  if (node.kind === "table" && node.caption) return { ...node, caption: flattened(node.caption) };
  if (node.kind === "paragraph" && node.children.some(isBlock)) {
    return node.children.map((child) => (isBlock(child) ? child : paragraph([child], true)));
  }
  const isInline = "children" in node && node.kind !== "note" && !isBlock(node);
  return isInline && node.children.some(isBlock) ? pushedDown(node) : node;
}
