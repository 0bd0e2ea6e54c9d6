import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Box, Node, Tabs } from "../../../model/tree.ts";
import { attr, type Block } from "../../../pandoc/ast.ts";
import { type Converter, hasStyles } from "./converter.ts";
import { directed } from "./direction.ts";
import { placed, remembered, styledParagraph } from "./marks.ts";

function boldLine(title: Node[], convert: Converter): Block[] {
  if (title.length === 0) return [];
  return [{ t: "Para", c: directed([{ t: "Strong", c: convert.inlines(title) }], convert) }];
}

/** Between two rules, which belong to the styles of its first and last paragraphs. A box in a box has none. */
function styledBox(node: Box, convert: Converter): Block[] {
  const title = convert.inlines(node.title);
  const isTheorem = hasClass(node, className.theoremLike);
  const text = (): Block[] =>
    placed({ style: "Box Text", inBox: true }, convert, (inner) => inner.blocks(node.children));
  if (isTheorem || convert.place.inBox) {
    const head = title.length > 0 ? styledParagraph("Box Subtitle", title, convert) : [];
    return [...head, ...text()];
  }
  const head = styledParagraph(title.length > 0 ? "Box Title" : "Box Rule", title, convert);
  return [...head, ...text(), ...styledParagraph("Box Rule", [], convert)];
}

export function box(node: Box, convert: Converter): Block[] {
  const own = attr(node.attributes.id);
  if (hasStyles(convert)) {
    return remembered({ kind: "block", name: node.type }, [{ t: "Div", c: [own, styledBox(node, convert)] }], convert);
  }
  const inside = [...boldLine(node.title, convert), ...convert.blocks(node.children)];
  // LaTeX lets lists and quotations nest only six deep, and a float stand in none.
  const isIndented = convert.to === "rtf" && !hasClass(node, className.theoremLike);
  return [{ t: "Div", c: [own, isIndented ? [{ t: "BlockQuote", c: inside }] : inside] }];
}

export function tabs(node: Tabs, convert: Converter): Block[] {
  return node.tabs.flatMap(({ title, children }) => [...boldLine(title, convert), ...convert.blocks(children)]);
}
