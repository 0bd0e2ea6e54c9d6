/** The stand-in for text that a format lacks. It keeps the labels, macros and terms that other text may refer to. */

import { className } from "../model/class-names.ts";
import { div, hasClass, idsOf, plainText, span, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
import type { Node } from "../model/tree.ts";
import { collect, replaceNodes, walk } from "../model/walk.ts";
import { boxKinds } from "./box-kinds.ts";

function titleOf(node: Node): Node[] {
  if (node.kind === "heading") return node.children;
  if (node.kind === "box") return node.title;
  return "caption" in node ? (node.caption ?? []) : [];
}

function wordsFor(node: Node): Node[] {
  const words = plainText(replaceNodes(quotable(titleOf(node)), "citation", () => []));
  return words ? [text(words)] : [];
}

function labelsOf(node: Node): string[] {
  const ids = idsOf(node);
  if (node.kind === "formula") {
    const inRows = Array.from(node.tex.matchAll(/\\label\{([^{}]+)\}/g), ([, label]) => label);
    return [...ids, ...inRows, node.subequations?.label].filter((label) => label !== undefined);
  }
  const prefix = node.kind === "box" ? boxKinds.get(node.type)?.prefix : undefined;
  return prefix ? ids.flatMap((id) => [id, `${prefix}:${id}`]) : ids;
}

/** A formula may define macros for those that follow. */
function macrosOf(node: Node): Node[] {
  if (node.kind === "macros") return [node];
  const defines = node.kind === "formula" && /\\(\w*command|g?def|let|Declare\w+)\b/.test(node.tex);
  return defines ? [{ kind: "macros", tex: node.tex }] : [];
}

function termsOf(node: Node): Node[] {
  if (node.kind !== "div" || !hasClass(node, className.glossary)) return [];
  const items = collect(node.children, "definitionList")
    .flatMap((list) => list.items)
    .map(({ term }) => ({ term: [text(plainText(term))], definitions: [] }));
  return [div([{ kind: "definitionList", items }], { classes: [className.glossary] })];
}

/** `taken` are the ids of what the format shows, and gains those of the stand-in. */
export function standInFor(nodes: Node[], taken: Set<string>): Node[] {
  const children: Node[] = [];
  walk(nodes, (node) => {
    children.push(...macrosOf(node), ...termsOf(node));
    for (const id of labelsOf(node)) {
      if (!taken.has(id)) children.push(span(wordsFor(node), { id }));
      taken.add(id);
    }
  });
  return children.length > 0 ? [{ kind: "conditional", formats: [], children }] : [];
}

export function idsIn(nodes: Node[], skip: (node: Node) => boolean = () => false): Set<string> {
  const ids = new Set<string>();
  walk(nodes, (node) => {
    if (skip(node)) return "skip";
    for (const id of idsOf(node)) ids.add(id);
    return undefined;
  });
  return ids;
}
