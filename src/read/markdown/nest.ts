/** Turns a flat run of nodes and marks into a tree. */

import { className } from "../../model/class-names.ts";
import { limits } from "../../model/limits.ts";
import { attributes } from "../../model/nodes.ts";
import { judgeBlock } from "../../model/secret-names.ts";
import type { Attributes, Node, Position } from "../../model/tree.ts";
import { merged } from "./attributes.ts";
import { boxedQuotation, divNode } from "./blocks/div.ts";
import { isNode } from "./flow.ts";
import { withHtml } from "./html/merge.ts";
import { pairQuotes } from "./inlines/quotes.ts";
import type { Item, Reader } from "./reader.ts";
import { screenNodes } from "./secrets/screen.ts";
import { tooDeep } from "./too-deep.ts";

/** Puts kramdown's attributes that stand above their block below it, where the others are. */
function withAttributesBelow(items: Item[]): Item[] {
  const result: Item[] = [];
  let waiting: Item[] = [];
  for (const item of items) {
    if (item.kind === "attributes" && item.leads) waiting.push(item);
    else if (item.kind === "divOpen") {
      const marks = waiting.flatMap((each) => (each.kind === "attributes" ? each.attributes : []));
      result.push({ ...item, attributes: marks.reduce(merged, item.attributes) });
      waiting = [];
    } else {
      result.push(item, ...waiting);
      waiting = [];
    }
  }
  return [...result, ...waiting];
}

interface OpenDiv {
  attributes: Attributes;
  position: Position;
  /** The items before it in its parent. */
  outer: Item[];
}

function finishBlocks(items: Item[], reader: Reader): Node[] {
  return screenNodes(withHtml(items, true, reader), reader);
}

/** Adds a div to its parent's items, and returns those. */
function closeDiv(div: OpenDiv, inside: Item[], reader: Reader): Item[] {
  div.outer.push(divNode(div.attributes, finishBlocks(inside, reader), div.position));
  return div.outer;
}

export function nestBlocks(items: Item[], reader: Reader): Node[] {
  const open: OpenDiv[] = [];
  let current: Item[] = [];
  for (const item of withAttributesBelow(items)) {
    if (item.kind === "divOpen") {
      open.push({ attributes: item.attributes, position: item.position, outer: current });
      if (open.length > limits.nesting) tooDeep(item.position);
      current = [];
    } else if (item.kind === "divClose") {
      const div = open.pop();
      if (div) current = closeDiv(div, current, reader);
      else reader.report("stray-fence", item.position, {});
    } else if (item.kind === "attributes") {
      const isSecret = judgeBlock(item.attributes, reader.screen.secrecy) !== undefined;
      // Tags are parsed first, so that there is a block to take the attributes.
      if (isSecret && current.at(-1)?.kind === "html") current = withHtml(current, true, reader);
      const above = current.pop();
      current.push(...withAttributes(above, item.attributes, isSecret));
    } else current.push(item);
  }
  for (const div of open.toReversed()) {
    reader.report("unclosed-block", div.position, {});
    current = closeDiv(div, current, reader);
  }
  return finishBlocks(current, reader);
}

/** kramdown's attributes apply to the block above them. */
function withAttributes(item: Item | undefined, given: Attributes, isSecret: boolean): Item[] {
  if (!item) return [];
  if (given.classes.includes("toc")) return [{ kind: "listing", of: "headings" }];
  if (item.kind === "blockQuote") return [boxedQuotation(item, given)];
  if (item.kind === "codeBlock") {
    const named = given.classes.find((name) => name.startsWith("language-"))?.slice(9) ?? given.classes[0];
    return [{ ...item, language: item.language ?? named, attributes: merged(item.attributes, given) }];
  }
  if (item.kind === "heading" && given.classes.includes("no_toc")) given.classes.push(className.unlisted);
  if (item.kind === "heading" || item.kind === "table" || item.kind === "figure" || item.kind === "div") {
    return [{ ...item, attributes: merged(item.attributes, given) }];
  }
  const isWrapped = isSecret || item.kind === "paragraph" || item.kind === "list";
  return isWrapped && isNode(item) ? [divNode(given, [item], item.position)] : [item];
}

export function nestInlines(items: Item[], reader: Reader): Node[] {
  const marked: Item[] = [];
  for (const item of items) {
    const last = marked.at(-1);
    if (item.kind !== "attributes") marked.push(item);
    else if (last && "attributes" in last)
      marked[marked.length - 1] = { ...last, attributes: merged(last.attributes, item.attributes) };
    else if (last?.kind === "styled")
      marked[marked.length - 1] = { kind: "span", children: [last], attributes: merged(attributes(), item.attributes) };
  }
  const finished = (inside: Item[]): Node[] => screenNodes(withHtml(inside, false, reader), reader);
  return finished(pairQuotes(marked, finished));
}
