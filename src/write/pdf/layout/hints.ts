/** Tells the PDF's tags what the browser would not: see file/tags/hints.ts. */
import { className } from "../../../model/class-names.ts";
import { hasClass, plainText, span, text } from "../../../model/nodes.ts";
import type { Cell, Element, Heading, Image, Kind, Node, NodeOf, Table } from "../../../model/tree.ts";
import { tag } from "../../../text/markup.ts";
import { definitionList } from "../../html/lists.ts";
import type { Profile, Renderer } from "../../html/profile.ts";
import { type Hint, hintAttributes } from "../file/tags/hints.ts";

type Printers = NonNullable<Profile["nodes"]>;
type NodeWithAttributes = Extract<Node, { attributes: object }>;

/** The same hint also gives the language, if the node has its own. */
function hinted<T extends NodeWithAttributes>(node: T, hint: Hint | undefined): T {
  if (!hint) return node;
  const { pairs } = node.attributes;
  const added = hintAttributes({ ...hint, lang: pairs.lang });
  return { ...node, attributes: { ...node.attributes, pairs: { ...pairs, ...added } } };
}

function ifForeign(node: NodeWithAttributes, role: Hint["role"]): Hint | undefined {
  return node.attributes.pairs.lang ? { role } : undefined;
}

function divHint(node: NodeOf<"div">): Hint | undefined {
  if (hasClass(node, className.contents)) return { role: "TOC" };
  if (hasClass(node, className.bookIndex)) return { role: "Index" };
  if (hasClass(node, className.cslEntry)) return { role: "BibEntry" };
  return ifForeign(node, "Div");
}

/** A drawing that is written into a lesson is described by its `title` and its `desc`. */
export function descriptionOf(picture: Image | Element): string {
  if (picture.kind === "image") return picture.alt.trim();
  const parts = picture.children.filter((child) => child.kind === "element" && /^(title|desc)$/.test(child.tag));
  return parts
    .map((part) => plainText([part]))
    .join(" ")
    .trim();
}

function elementHint(node: Element): Hint | undefined {
  if (node.tag === "svg") return { role: "Figure", description: descriptionOf(node) };
  if (node.tag !== "math") return undefined;
  return { role: "Formula", description: node.attributes.pairs.alttext || plainText([node]) };
}

/** The browser gives an empty cell no tag, which would put those after it under the wrong headers. */
function withoutEmptyCells(table: Table): Table {
  const filled = (rows: Cell[][]): Cell[][] =>
    rows.map((row) => row.map((cell) => (isEmpty(cell) ? { ...cell, children: [text("\u00a0")] } : cell)));
  return { ...table, head: filled(table.head), body: filled(table.body), foot: filled(table.foot) };
}

function isEmpty({ children }: Cell): boolean {
  return children.every((child) => child.kind === "paragraph" && child.children.length === 0);
}

/** A heading keeps the role that the browser gives it, so its language goes on its words. */
function withLanguageInside(heading: Heading): Heading {
  const { lang } = heading.attributes.pairs;
  return lang ? { ...heading, children: [span(heading.children, { pairs: { lang } })] } : heading;
}

const termHints = {
  list: hintAttributes({ role: "L" }),
  term: hintAttributes({ role: "Lbl" }),
  definition: hintAttributes({ role: "LBody" }),
};

/** The same printers, for nodes that carry their hints. */
export function withHints(printers: Printers = {}): Printers {
  const print = <K extends Kind>(kind: K, node: NodeOf<K>, html: Renderer): string =>
    printers[kind]?.(node, html) ?? html.standard(node);
  return {
    ...printers,
    span: (node, html) => print("span", hinted(node, ifForeign(node, "Span")), html),
    box: (node, html) => print("box", hinted(node, { role: "Div" }), html),
    div: (node, html) => print("div", hinted(node, divHint(node)), html),
    link: (node, html) => print("link", hinted(node, { role: "Link", description: plainText(node.children) }), html),
    image: (node, html) => print("image", hinted(node, { role: "Figure", description: descriptionOf(node) }), html),
    element: (node, html) => print("element", hinted(node, elementHint(node)), html),
    heading: (node, html) => print("heading", withLanguageInside(node), html),
    table: (node, html) => print("table", withoutEmptyCells(node), html),
    definitionList: (node, html) => definitionList(node, html, termHints),
    formula(node, html) {
      if (!node.mathml) return print("formula", node, html);
      const hint: Hint = { role: "Formula", description: [node.tex.trim(), node.label].filter(Boolean).join(" ") };
      if (node.display) return print("formula", hinted(node, hint), html);
      return tag("span", hintAttributes(hint), print("formula", node, html));
    },
  };
}
