/** Turns a flat run of nodes and marks into a tree. */
import { limits } from "../model/limits.ts";
import { attributes, paragraph, text } from "../model/nodes.ts";
import type { Attributes, Node, Position } from "../model/tree.ts";
import { merged } from "./attributes.ts";
import { boxedQuotation, divNode } from "./blocks/div.ts";
import { tooDeep } from "./create-reader.ts";
import { withHtml } from "./html/merge.ts";
import { pairQuotes } from "./inlines/quotes.ts";
import type { Item, Reader } from "./reader.ts";

export function nestBlocks(items: Item[], reader: Reader): Node[] {
  const open: { attributes: Attributes; position: Position; outer: Item[] }[] = [];
  let current: Item[] = [];
  const close = (): void => {
    const div = open.pop();
    if (!div) return;
    div.outer.push(divNode(div.attributes, withHtml(current, true, reader), div.position));
    current = div.outer;
  };
  for (const item of items) {
    if (item.kind === "divOpen") {
      if (open.push({ ...item, outer: current }) > limits.nesting) tooDeep(item.position);
      current = [];
    } else if (item.kind === "divClose") {
      if (open.length === 0) reader.report("stray-fence", item.position, {});
      close();
    } else if (item.kind === "attributes") current.push(...withAttributes(current.pop(), item.attributes));
    else current.push(item);
  }
  for (let last = open.at(-1); last; last = open.at(-1)) {
    reader.report("unclosed-block", last.position, {});
    close();
  }
  return withHtml(current, true, reader);
}

/** kramdown's attributes apply to the block above them. */
function withAttributes(item: Item | undefined, given: Attributes): Item[] {
  if (!item) return [];
  if (given.classes.includes("toc")) return [{ kind: "listing", of: "headings" }];
  if (item.kind === "blockQuote") return [boxedQuotation(item, given)];
  if (item.kind === "codeBlock") {
    const named = given.classes.find((name) => name.startsWith("language-"))?.slice(9) ?? given.classes[0];
    return [{ ...item, language: item.language ?? named, attributes: merged(item.attributes, given) }];
  }
  if (item.kind === "heading" && given.classes.includes("no_toc")) given.classes.push("unlisted");
  if (item.kind === "heading" || item.kind === "table" || item.kind === "figure" || item.kind === "div") {
    return [{ ...item, attributes: merged(item.attributes, given) }];
  }
  return item.kind === "paragraph" || item.kind === "list" ? [divNode(given, [item], item.position)] : [item];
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
  return withHtml(
    pairQuotes(marked, (inside) => withHtml(inside, false, reader)),
    false,
    reader,
  );
}

/** Neighbouring texts as one. */
export function joinTexts(nodes: Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind === "text" && last?.kind === "text") {
      joined[joined.length - 1] = { ...text(last.text + node.text), position: last.position ?? node.position };
    } else joined.push(node);
  }
  return joined;
}

/** As in a tight list or a table's cell. */
export function tightened(nodes: Node[]): Node[] {
  return nodes.map((node) =>
    node.kind === "paragraph" ? { ...paragraph(node.children, true), position: node.position } : node,
  );
}
