/** Short ways to make the commonest nodes, and to ask about any. */
import type { ClassName } from "./class-names.ts";
import type {
  Anchor,
  Attributes,
  Citation,
  Div,
  Heading,
  Kind,
  Link,
  Node,
  NodeOf,
  Paragraph,
  Span,
  Text,
  WorkPart,
} from "./tree.ts";
import { childLists, walk } from "./walk.ts";

export function attributes(given: Partial<Attributes> = {}): Attributes {
  return { classes: [], pairs: {}, ...given };
}

export function text(value: string): Text {
  return { kind: "text", text: value };
}

export function paragraph(children: Node[], plain = false): Paragraph {
  return plain ? { kind: "paragraph", children, plain } : { kind: "paragraph", children };
}

/** Blocks with some words put at the start of their first paragraph. */
export function openedWith(words: Node[], blocks: Node[]): Node[] {
  const [first, ...rest] = blocks;
  return first?.kind === "paragraph"
    ? [paragraph([...words, ...first.children]), ...rest]
    : [paragraph(words), ...blocks];
}

export function heading(level: number, children: Node[], given?: Partial<Attributes>): Heading {
  return { kind: "heading", level, children, attributes: attributes(given) };
}

export function span(children: Node[], given?: Partial<Attributes>): Span {
  return { kind: "span", children, attributes: attributes(given) };
}

export function div(children: Node[], given?: Partial<Attributes>): Div {
  return { kind: "div", children, attributes: attributes(given) };
}

/** A link that is already resolved. */
export function linkTo(target: Anchor, children: Node[], given?: Partial<Attributes>): Link {
  return { kind: "link", url: "", target, children, attributes: attributes(given) };
}

export function is<K extends Kind>(node: Node | undefined, kind: K): node is NodeOf<K> {
  return node?.kind === kind;
}

export function isWorkPart(form: Citation["form"]): form is WorkPart {
  return form === "author" || form === "year" || form === "title" || form === "url";
}

export function hasClass(node: Node, name: ClassName): boolean {
  return "attributes" in node && node.attributes.classes.includes(name);
}

/** Whether it only stands in for text that this format lacks. */
export function isAbsent(node: Node): boolean {
  return node.kind === "conditional" && node.formats.length === 0;
}

/** The ids that a node itself puts on the page. */
export function idsOf(node: Node): string[] {
  if (node.kind === "note") {
    if (!node.ids) return [];
    return node.repeated ? [node.ids.call] : [node.ids.call, node.ids.note];
  }
  if (node.kind === "indexTerm") return node.id ? [node.id] : [];
  return "attributes" in node && node.attributes.id ? [node.attributes.id] : [];
}

/** All the ids in some nodes, in order. */
export function idsWithin(nodes: Node[]): string[] {
  const ids: string[] = [];
  walk(nodes, (node) => {
    if (node.kind !== "text") for (const id of idsOf(node)) ids.push(id);
  });
  return ids;
}

const blockTags = new Set(
  `address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul`.split(
    /\s+/,
  ),
);
const blockKinds = new Set<Kind>([
  "paragraph",
  "heading",
  "codeBlock",
  "blockQuote",
  "list",
  "definitionList",
  "lineBlock",
  "table",
  "figure",
  "div",
  "box",
  "tabs",
  "rule",
  "pageBreak",
  "listing",
  "division",
]);

export function isBlock(node: Node): boolean {
  if (node.kind === "element") return !node.namespace && blockTags.has(node.tag);
  if (node.kind === "conditional") return node.children.some(isBlock);
  return node.kind === "raw" ? node.block : blockKinds.has(node.kind);
}

function words(node: Node): string {
  switch (node.kind) {
    case "text":
    case "code":
      return node.text;
    case "codeBlock":
      return ` ${node.text} `;
    case "formula":
      return node.tex;
    case "image":
      return node.alt;
    case "lineBreak":
      return " ";
    case "note":
    case "indexTerm":
      return "";
    case "citation":
      return node.children.map(words).join("");
    case "quoted": {
      const inner = node.children.map(words).join("");
      return node.marks === "double" ? `“${inner}”` : `‘${inner}’`;
    }
    default: {
      if (isAbsent(node)) return "";
      if (node.kind === "element" && (node.tag === "script" || node.tag === "style")) return "";
      const inner = childLists(node)
        .map((nodes) => nodes.map(words).join(""))
        .join(" ");
      return isBlock(node) ? ` ${inner} ` : inner;
    }
  }
}

/** What a reader would read aloud, on one line, without the notes. */
export function plainText(nodes: Node[]): string {
  return nodes
    .map(words)
    .join("")
    .replace(/[ \t\n]+/g, " ")
    .trim();
}
