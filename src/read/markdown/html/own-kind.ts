import { isBlock, paragraph, plainText } from "../../../model/nodes.ts";
import type { Element, Node, Style } from "../../../model/tree.ts";
import { isHtmlTag } from "../../../text/html-tags.ts";
import { divNode } from "../blocks/div.ts";
import { asBlocks, asInlines, isSpace } from "../flow.ts";
import { spanNode } from "../inlines/link.ts";
import type { Reader } from "../reader.ts";
import { componentFigure, isComponent } from "./component.ts";
import { definitionsOf, listOf, tableOf } from "./structures.ts";

const styles: Record<string, Style> = {
  em: "emphasis",
  strong: "strong",
  del: "strikeout",
  sup: "superscript",
  sub: "subscript",
  u: "underline",
};

function code({ children, attributes: marks, position }: Element): Node | undefined {
  const [only] = children;
  const inner = only?.kind === "code" && children.slice(1).every(isSpace) ? only : undefined;
  const written = inner?.text ?? (only?.kind === "text" && children.length === 1 ? only.text : undefined);
  if (written === undefined) return undefined;
  const language = inner?.attributes.classes.find((name) => name.startsWith("language-"))?.slice(9);
  return { kind: "codeBlock", text: written.replace(/\n$/, ""), language, attributes: marks, position };
}

function figure({ children, attributes: marks, position }: Element): Node {
  const figcaption = children.find((node) => node.kind === "element" && node.tag === "figcaption");
  const caption = figcaption?.kind === "element" ? asInlines(figcaption.children) : [];
  const content = asBlocks(children.filter((node) => node !== figcaption));
  return { kind: "figure", caption, children: content, attributes: marks, position };
}

/** An empty div whose style asks for a new page. */
function isPageBreak({ attributes: { pairs }, children }: Element): boolean {
  return /(page-)?break-(after|before):\s*(always|page)/.test(pairs.style ?? "") && !plainText(children);
}

export function ownKind(element: Element, unclosed: boolean, reader: Reader): Node | Node[] {
  const { tag, children, attributes: marks, position } = element;
  const hasNoAttributes = !marks.id && marks.classes.length === 0 && Object.keys(marks.pairs).length === 0;
  const inline = !children.some(isBlock);
  const style = Object.hasOwn(styles, tag) ? styles[tag] : undefined;
  if (style && hasNoAttributes && inline) return { kind: "styled", style, children, position };
  if (/^h[1-6]$/.test(tag))
    return { kind: "heading", level: Number(tag[1]), children: asInlines(children), attributes: marks, position };
  const { href, src, alt = "", title, name, ...pairs } = marks.pairs;
  switch (tag) {
    case "a": {
      const named = { ...marks, id: marks.id ?? name, pairs };
      if (href !== undefined) return { kind: "link", url: href.trim(), title, children, attributes: named, position };
      return inline ? spanNode(children, named, position) : [spanNode([], named, position), ...children];
    }
    case "img":
      return { kind: "image", url: src ?? "", alt, title, attributes: { ...marks, pairs }, position };
    case "br":
      return { kind: "lineBreak" };
    case "hr":
      return hasNoAttributes ? { kind: "rule", position } : element;
    case "span":
      if (/^font-variant:\s*small-caps;?$/.test(pairs.style ?? ""))
        return { kind: "styled", style: "smallCaps", children };
      return inline ? spanNode(children, marks, position) : divNode(marks, asBlocks(children), position);
    case "code":
      return children.every((node) => node.kind === "text")
        ? { kind: "code", text: children.map((node) => node.text).join(""), attributes: marks, position }
        : element;
    case "p": {
      const blocks = asBlocks(children).map((node) =>
        node.kind === "paragraph" ? { ...paragraph(node.children), position } : node,
      );
      return hasNoAttributes ? blocks : divNode(marks, blocks, position);
    }
    case "div":
      if (isPageBreak(element)) return { kind: "pageBreak", position };
      return divNode(marks, asBlocks(children), position);
    case "blockquote":
      return hasNoAttributes ? { kind: "blockQuote", children: asBlocks(children), position } : element;
    case "pre":
      return code(element) ?? element;
    case "ul":
    case "ol":
      return listOf(element) ?? element;
    case "dl":
      return definitionsOf(element) ?? element;
    case "table":
      return tableOf(element);
    case "figure":
      return figure(element);
    default:
      if (isComponent(element)) return componentFigure(element, reader);
      if (unclosed && !isHtmlTag(tag) && position && reader.firstTime(`tag ${tag}`))
        reader.report("unknown-tag", position, { tag });
      return element;
  }
}
