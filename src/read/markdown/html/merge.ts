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

/** A piece of the author's HTML, and its offset in the joined text. */
interface Chunk {
  start: number;
  position: Position;
}

/** Gives the position of each offset. They are asked for in the order of the source, so one pass counts all lines. */
function positionFinder(html: string, chunks: Chunk[]): (offset: number) => Position {
  let chunk = 0;
  let counted = 0;
  let lines = 0;
  return (offset) => {
    while (counted < offset) {
      if (html[counted] === "\n") lines++;
      counted++;
      if (chunks[chunk + 1]?.start === counted) {
        chunk++;
        lines = 0;
      }
    }
    const position = chunks[chunk]?.position ?? { file: "" };
    return lines ? { ...position, line: (position.line ?? 1) + lines, column: undefined } : position;
  };
}

export function withHtml(items: Item[], block: boolean, reader: Reader): Node[] {
  if (!items.some((item) => item.kind === "html")) return joinTexts(items.filter(isNode));
  // Each node is held by a number between two noncharacters, which no source may contain.
  const held = new Map<string, Node>();
  const chunks: Chunk[] = [];
  let html = "";
  for (const [index, item] of items.entries()) {
    if (item.kind === "html") {
      chunks.push({ start: html.length, position: item.position });
      html += withComponentNames(item.text);
    } else if (isNode(item)) {
      held.set(String(index), item);
      html += `\uFDD0${index}\uFDD1`;
    }
  }
  const conversion: Conversion = {
    reader,
    take(key) {
      const node = held.get(key);
      held.delete(key);
      return node;
    },
    at: positionFinder(html, chunks),
  };
  const { parseFragment, defaultTreeAdapter, html: names } = parse5();
  const context = defaultTreeAdapter.createElement("div", names.NS.HTML, []);
  const fragment = parseFragment(context, html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  const nodes = convert(fragment.childNodes, block, conversion);
  // What an unclosed quotation mark or comment swallowed is still the author's text.
  return joinTexts([...nodes, ...held.values()]);
}
