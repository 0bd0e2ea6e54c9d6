/** Small changes to a run of nodes: spaces, paragraphs and neighbouring texts. */

import { isBlock, paragraph, text } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import type { Inline, Item } from "./reader.ts";

export function isNode(item: Item): item is Node {
  return !["html", "divOpen", "divClose", "attributes", "quote"].includes(item.kind);
}

export const isSpace = (node: Node): boolean => node.kind === "text" && !/[^ \t\n]/.test(node.text);

/** What an inline rule makes, as a list. */
export function itemsOf(inline: Inline): Item[] {
  const made = inline.make();
  return Array.isArray(made) ? made : [made];
}

function plainParagraph(inlines: Node[]): Node[] {
  return inlines.every(isSpace) ? [] : [paragraph(withoutOuterSpace(inlines), true)];
}

/** Runs of inlines between blocks become paragraphs with no tags of their own. */
export function asBlocks(nodes: Node[]): Node[] {
  const blocks: Node[] = [];
  let run: Node[] = [];
  for (const node of nodes) {
    if (isBlock(node) || node.kind === "macros") {
      blocks.push(...plainParagraph(run), node);
      run = [];
    } else run.push(node);
  }
  blocks.push(...plainParagraph(run));
  return blocks;
}

/** The words of paragraphs, for a place that takes no blocks. */
export function asInlines(nodes: Node[]): Node[] {
  const flat = nodes.flatMap((node, index) => {
    if (node.kind !== "paragraph") return node;
    return nodes[index - 1]?.kind === "paragraph" ? [text(" "), ...node.children] : node.children;
  });
  return withoutOuterSpace(flat);
}

export function withoutOuterSpace(nodes: Node[]): Node[] {
  const last = nodes.length - 1;
  return nodes.flatMap((node, index) => {
    if (node.kind !== "text" || (index !== 0 && index !== last)) return node;
    let words = node.text;
    if (index === 0) words = words.replace(/^[ \t\n]+/, "");
    if (index === last) words = words.replace(/(?<![ \t\n])[ \t\n]+$/, "");
    return words ? { ...node, text: words } : [];
  });
}

/** Neighbouring texts as one. */
export function joinTexts(nodes: Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind === "text" && last?.kind === "text") {
      joined[joined.length - 1] = { ...text(last.text + node.text), position: last.position ?? node.position };
    } else joined.push(node);
  }
  return joined;
}

/** As in a tight list or a table's cell. */
export function tightened(nodes: Node[]): Node[] {
  return nodes.map((node) =>
    node.kind === "paragraph" ? { ...paragraph(node.children, true), position: node.position } : node,
  );
}
