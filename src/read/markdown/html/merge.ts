/** Raw HTML and the Markdown between its tags become one tree, by the rules that a browser follows. */

import { createRequire } from "node:module";
import type { Node, Position } from "../../../model/tree.ts";
import { isNode, joinTexts } from "../flow.ts";
import type { Item, Reader } from "../reader.ts";
import { withComponentNames } from "./component.ts";
import { type Conversion, convert } from "./convert.ts";

/** Loaded when a lesson first has HTML. */
export function parse5(): typeof import("parse5") {
  return createRequire(import.meta.url)("parse5");
}

export function withHtml(items: Item[], block: boolean, reader: Reader): Node[] {
  if (!items.some((item) => item.kind === "html")) return joinTexts(items.filter(isNode));
  // Each node is held by a number between two noncharacters, which no source may contain.
  const held = new Map<string, Node>();
  const chunks: { start: number; position: Position }[] = [];
  let html = "";
  items.forEach((item, index) => {
    if (item.kind === "html") {
      chunks.push({ start: html.length, position: item.position });
      html += withComponentNames(item.text);
    } else if (isNode(item)) {
      held.set(String(index), item);
      html += `\uFDD0${index}\uFDD1`;
    }
  });
  let chunk = 0;
  let counted = 0;
  let lines = 0;
  const conversion: Conversion = {
    reader,
    take(key) {
      const node = held.get(key);
      held.delete(key);
      return node;
    },
    // Elements are met in the order of the source, so one pass over it places them all.
    at(offset) {
      for (; counted < offset; counted++) {
        if (html[counted] === "\n") lines++;
        if (chunks[chunk + 1]?.start === counted + 1) [chunk, lines] = [chunk + 1, 0];
      }
      const position = chunks[chunk]?.position ?? { file: "" };
      return lines ? { ...position, line: (position.line ?? 1) + lines, column: undefined } : position;
    },
  };
  const { parseFragment, defaultTreeAdapter, html: names } = parse5();
  const context = defaultTreeAdapter.createElement("div", names.NS.HTML, []);
  const fragment = parseFragment(context, html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  const nodes = convert(fragment.childNodes, block, conversion);
  // What an unclosed quotation mark or comment swallowed is still the author's text.
  return joinTexts([...nodes, ...held.values()]);
}
