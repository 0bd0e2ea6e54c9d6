/** parse5's tree as ours. An element that has a kind of its own becomes that kind, so every format can show it. */

import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import { limits } from "../../../model/limits.ts";
import { plainText, text } from "../../../model/nodes.ts";
import type { Element, Node, Position } from "../../../model/tree.ts";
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

export function convert(children: Dom.ChildNode[], block: boolean, conversion: Conversion, depth = 0): Node[] {
  const { screen } = conversion.reader;
  const isCode = isWithinCode(children[0]?.parentNode);
  const nodes = children.flatMap((child): Node | Node[] => {
    if ("value" in child) {
      const position = child.sourceCodeLocation ? conversion.at(child.sourceCodeLocation.startOffset) : undefined;
      // Raw HTML takes no Markdown, but a mark for the instructor holds there too.
      const words = (piece: string): string => (isCode ? piece : screenText(piece, position ?? { file: "" }, screen));
      const pieces = child.value.split(/\uFDD0(\d+)\uFDD1/);
      return pieces.flatMap((piece, index) =>
        index % 2 ? (conversion.take(piece) ?? []) : piece ? { ...text(words(piece)), position } : [],
      );
    }
    if (!("tagName" in child)) return [];
    const position = conversion.at(child.sourceCodeLocation?.startOffset ?? 0);
    if (depth > limits.nesting) tooDeep(position);
    const written = child.attrs.map(({ prefix, name, value }) => [
      prefix ? `${prefix}:${name}` : name,
      value.replace(/\uFDD0\d+\uFDD1/g, ""),
    ]);
    const { id, class: classes = "", markdown: _, ...pairs }: Record<string, string> = Object.fromEntries(written);
    const inside = convert(
      "content" in child ? child.content.childNodes : child.childNodes,
      false,
      conversion,
      depth + 1,
    );
    const namespace = namespaces[child.namespaceURI];
    const attributes = { id: id || undefined, classes: classes.split(/\s+/).filter(Boolean), pairs };
    const element: Element = { kind: "element", tag: child.tagName, namespace, attributes, children: inside, position };
    // Lists and tables of ours keep no classes, so an element is judged before it becomes one. A heading waits for its section.
    if (isSecret(element, conversion.reader) && !/^h\d$/.test(element.tag)) {
      noteSecret([element], conversion.reader);
      if (screen.withholds) return /^t[dh]$/.test(element.tag) ? emptyCell(element) : [];
    }
    if (namespace) return element;
    // Markdown inside a script or a style can only be there by accident, and must be text.
    if (/^(script|style|textarea|title)$/.test(element.tag)) {
      return {
        ...element,
        children: [text(inside.map((node) => (node.kind === "text" ? node.text : plainText([node]))).join(""))],
      };
    }
    const unclosed = !child.sourceCodeLocation?.endTag && !!child.sourceCodeLocation;
    return ownKind(element, unclosed, conversion.reader);
  });
  const open = joinTexts(screenNodes(nodes, conversion.reader));
  return block ? asBlocks(open) : open;
}
