import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Div, Node } from "../../../model/tree.ts";
import { attr, type Block } from "../../../pandoc/ast.ts";
import { type Converter, hasStyles } from "./converter.ts";
import { placed, remembered } from "./marks.ts";

function paragraphsOf(nodes: Node[], convert: Converter): Block[] {
  return convert.blocks(nodes).map((block) => (block.t === "Plain" ? { t: "Para", c: block.c } : block));
}

/** The reader sets an abstract as a quotation, which a format with a style for it does not need. */
function abstract({ children }: Div, convert: Converter): Block[] {
  const unquoted = children.flatMap((node) => (node.kind === "blockQuote" ? node.children : [node]));
  return placed({ style: "Abstract" }, convert, (inner) => paragraphsOf(unquoted, inner));
}

function landscape({ children }: Div, convert: Converter): Block[] {
  const { width, height } = convert.places[0].room;
  const room = { width: Math.max(width, height), height: Math.min(width, height) };
  const content = placed({ landscape: true, room }, convert, (inner) => paragraphsOf(children, inner));
  return remembered({ kind: "block", name: className.landscape }, content, convert);
}

function contentOf(node: Div, convert: Converter): Block[] {
  if (!hasStyles(convert)) return paragraphsOf(node.children, convert);
  if (hasClass(node, className.landscape)) return landscape(node, convert);
  if (hasClass(node, className.abstract)) return abstract(node, convert);
  if (!hasClass(node, className.references)) return paragraphsOf(node.children, convert);
  return placed({ style: "Bibliography" }, convert, (inner) => paragraphsOf(node.children, inner));
}

export function div(node: Div, convert: Converter): Block[] {
  const { id, classes, pairs } = node.attributes;
  const style = pairs["custom-style"];
  // On a slide, the classes make columns, and lists that appear point by point.
  if (convert.to === "pptx") return [{ t: "Div", c: [attr("", classes), convert.blocks(node.children)] }];
  if (!style || !hasStyles(convert)) return [{ t: "Div", c: [attr(id), contentOf(node, convert)] }];
  const styled: Block = { t: "Div", c: [attr(id, [], { "custom-style": style }), contentOf(node, convert)] };
  return remembered({ kind: "style", name: style }, [styled], convert);
}
