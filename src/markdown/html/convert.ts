/** parse5's tree as ours. An element that has a kind of its own becomes that kind, so every format can show it. */
import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import { limits } from "../../model/limits.ts";
import { isBlock, paragraph, plainText, text } from "../../model/nodes.ts";
import type { Element, Node, Position } from "../../model/tree.ts";
import { withoutOuterSpace } from "../blocks/paragraph.ts";
import { tooDeep } from "../create-reader.ts";
import { joinTexts } from "../nest.ts";
import type { Reader } from "../reader.ts";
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

export const isSpace = (node: Node): boolean => node.kind === "text" && !/[^ \t\n]/.test(node.text);

/** Runs of inlines between blocks become paragraphs with no tags of their own. */
export function asBlocks(nodes: Node[]): Node[] {
  const blocks: Node[] = [];
  let run: Node[] = [];
  const finish = (): void => {
    if (!run.every(isSpace)) blocks.push(paragraph(withoutOuterSpace(run), true));
    run = [];
  };
  for (const node of nodes) {
    if (isBlock(node) || node.kind === "macros") {
      finish();
      blocks.push(node);
    } else run.push(node);
  }
  finish();
  return blocks;
}

export function convert(children: Dom.ChildNode[], block: boolean, conversion: Conversion, depth = 0): Node[] {
  const nodes = children.flatMap((child): Node | Node[] => {
    if ("value" in child) {
      const position = child.sourceCodeLocation ? conversion.at(child.sourceCodeLocation.startOffset) : undefined;
      const pieces = child.value.split(/\uFDD0(\d+)\uFDD1/);
      return pieces.flatMap((piece, index) =>
        index % 2 ? (conversion.take(piece) ?? []) : piece ? { ...text(piece), position } : [],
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
  return block ? asBlocks(joinTexts(nodes)) : joinTexts(nodes);
}
