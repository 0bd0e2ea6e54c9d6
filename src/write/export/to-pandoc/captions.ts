import type { Figure, Node } from "../../../model/tree.ts";
import { attr, type Block, trimmed, words } from "../../../pandoc/ast.ts";
import type { Converter } from "./converter.ts";

/** "Figure 2.1: A map", or "(a) A map" for a lettered part. */
export function caption(node: { label?: string; caption?: Node[] }, convert: Converter): Block[] {
  const { label, caption: given = [] } = node;
  const colon = given.length > 0 && !label?.endsWith(")") ? convert.labels.colon : "";
  const content = [...words(label ? `${label}${colon} ` : ""), ...convert.inlines(given)];
  return content.length > 0 ? [{ t: "Plain", c: trimmed(content) }] : [];
}

export function figure(node: Figure, convert: Converter): Block[] {
  const own = attr(node.attributes.id);
  const isOneImage = node.children.length === 1 && node.children[0]?.kind === "image";
  if (isOneImage) return [{ t: "Figure", c: [own, [null, caption(node, convert)], convert.blocks(node.children)] }];
  const content = convert.blocks(node.children);
  const under: Block = { t: "Div", c: [attr("", [], { "custom-style": "Image Caption" }), caption(node, convert)] };
  return [{ t: "Div", c: [own, [...content, under]] }];
}
