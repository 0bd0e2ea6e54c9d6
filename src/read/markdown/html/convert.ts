/** parse5's tree as ours. An element that has a kind of its own becomes that kind, so every format can show it. */

import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import { limits } from "../../../model/limits.ts";
import { plainText, text } from "../../../model/nodes.ts";
import type { Attributes, Element, Node, Position } from "../../../model/tree.ts";
import { asBlocks, joinTexts } from "../flow.ts";
import type { Reader } from "../reader.ts";
import { isSecret, noteSecret, screenNodes } from "../secrets/screen.ts";
import { screenText } from "../secrets/values.ts";
import { tooDeep } from "../too-deep.ts";
import { ownKind } from "./own-kind.ts";

export interface Conversion {
  reader: Reader;
  /** The Markdown node that a number in the text holds the place of. */
  take(key: string): Node | undefined;
  at(offset: number): Position;
}

const namespaces: Record<string, Element["namespace"]> = {
  "http://www.w3.org/2000/svg": "svg",
  "http://www.w3.org/1998/Math/MathML": "mathml",
};

function isWithinCode(parent: Dom.ParentNode | null | undefined): boolean {
  if (!parent || !("tagName" in parent)) return false;
  return /^(pre|code|kbd|samp|script|style)$/.test(parent.tagName) || isWithinCode(parent.parentNode);
}

function emptyCell(cell: Element): Element {
  const spans = Object.entries(cell.attributes.pairs).filter(([name]) => /^(col|row)span$/.test(name));
  return { ...cell, children: [], attributes: { classes: [], pairs: Object.fromEntries(spans) } };
}

/** A text node, with the Markdown nodes whose places are held in it. */
function convertText(child: Dom.TextNode, isCode: boolean, conversion: Conversion): Node[] {
  const position = child.sourceCodeLocation ? conversion.at(child.sourceCodeLocation.startOffset) : undefined;
  return child.value.split(/\uFDD0(\d+)\uFDD1/).flatMap((piece, index): Node | Node[] => {
    const isPlaceholder = index % 2 === 1;
    if (isPlaceholder) return conversion.take(piece) ?? [];
    if (!piece) return [];
    // Raw HTML takes no Markdown, but a mark for the instructor holds there too.
    const words = isCode ? piece : screenText(piece, position ?? { file: "" }, conversion.reader.screen);
    return { ...text(words), position };
  });
}

function attributesOf({ attrs }: Dom.Element): Attributes {
  const written = attrs.map(({ prefix, name, value }) => [
    prefix ? `${prefix}:${name}` : name,
    value.replace(/\uFDD0\d+\uFDD1/g, ""),
  ]);
  const { id, class: classes = "", markdown: _, ...pairs }: Record<string, string> = Object.fromEntries(written);
  return { id: id || undefined, classes: classes.split(/\s+/).filter(Boolean), pairs };
}

function convertElement(child: Dom.Element | Dom.Template, conversion: Conversion, depth: number): Node | Node[] {
  const { reader } = conversion;
  const location = child.sourceCodeLocation;
  const position = conversion.at(location?.startOffset ?? 0);
  if (depth > limits.nesting) tooDeep(position);
  const childNodes = "content" in child ? child.content.childNodes : child.childNodes;
  const element: Element = {
    kind: "element",
    tag: child.tagName,
    namespace: namespaces[child.namespaceURI],
    attributes: attributesOf(child),
    children: convert(childNodes, false, conversion, depth + 1),
    position,
  };
  // Our lists and tables keep no classes, so an element is judged before it becomes one.
  // A heading is judged later, together with its section.
  if (isSecret(element, reader) && !/^h\d$/.test(element.tag)) {
    noteSecret([element], reader);
    if (reader.screen.withholds) return /^t[dh]$/.test(element.tag) ? emptyCell(element) : [];
  }
  if (element.namespace) return element;
  // Markdown inside a script or a style can only be there by accident, and must be text.
  if (/^(script|style|textarea|title)$/.test(element.tag)) {
    const pieces = element.children.map((node) => (node.kind === "text" ? node.text : plainText([node])));
    return { ...element, children: [text(pieces.join(""))] };
  }
  const isUnclosed = Boolean(location && !location.endTag);
  return ownKind(element, isUnclosed, reader);
}

export function convert(children: Dom.ChildNode[], block: boolean, conversion: Conversion, depth = 0): Node[] {
  const isCode = isWithinCode(children[0]?.parentNode);
  const nodes = children.flatMap((child) => {
    if ("value" in child) return convertText(child, isCode, conversion);
    return "tagName" in child ? convertElement(child, conversion, depth) : [];
  });
  const open = joinTexts(screenNodes(nodes, conversion.reader));
  return block ? asBlocks(open) : open;
}
