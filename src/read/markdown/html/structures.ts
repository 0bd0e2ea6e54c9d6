/** HTML's lists and tables as ours. */
import { div } from "../../../model/nodes.ts";
import type { Alignment, Cell, Definition, Element, Node, Ordering } from "../../../model/tree.ts";
import { asBlocks, asInlines, isSpace } from "../flow.ts";

const tagged = (node: Node, tags: RegExp): node is Element => node.kind === "element" && tags.test(node.tag);

/** Our lists and cells have no attributes, so a div keeps any id, class or style. */
function withAttributesOf({ attributes: marks }: Element, nodes: Node[], dropped: RegExp): Node[] {
  const pairs = Object.fromEntries(Object.entries(marks.pairs).filter(([name]) => !dropped.test(name)));
  return marks.id || marks.classes.length > 0 || pairs.style || pairs.lang ? [div(nodes, { ...marks, pairs })] : nodes;
}

export function listOf(list: Element): Node[] | undefined {
  const items: { children: Node[] }[] = [];
  for (const node of list.children.filter((each) => !isSpace(each))) {
    // Old pages put an inner list beside its item, not in it.
    const last = items.at(-1);
    if (tagged(node, /^li$/)) items.push({ children: withAttributesOf(node, asBlocks(node.children), /^value$/) });
    else if (last) last.children.push(...asBlocks([node]));
    else items.push({ children: asBlocks([node]) });
  }
  const { start = "1", type } = list.attributes.pairs;
  const style = (["a", "A", "i", "I"] as const).find((each) => each === type) ?? "1";
  const ordered: Ordering | undefined =
    list.tag === "ol" ? { start: Number.parseInt(start, 10) || 0, style, delimiter: "period" } : undefined;
  return withAttributesOf(list, [{ kind: "list", ordered, items, position: list.position }], /^(start|type)$/);
}

export function definitionsOf(list: Element): Node[] | undefined {
  const items: Definition[] = [];
  for (const node of list.children.filter((each) => !isSpace(each))) {
    if (!tagged(node, /^d[td]$/)) return undefined;
    const anchor: Node[] = node.attributes.id ? [{ kind: "span", children: [], attributes: node.attributes }] : [];
    if (node.tag === "dt") items.push({ term: [...anchor, ...asInlines(node.children)], definitions: [] });
    else if (items.length === 0) items.push({ term: [], definitions: [asBlocks(node.children)] });
    else items.at(-1)?.definitions.push(withAttributesOf(node, asBlocks(node.children), /^$/));
  }
  return withAttributesOf(list, [{ kind: "definitionList", items, position: list.position }], /^$/);
}

function cellOf(cell: Element, inHead: boolean): Cell {
  const { align = "", style = "", colspan, rowspan } = cell.attributes.pairs;
  const written = /text-align:\s*(\w+)/.exec(style)?.[1] ?? align.toLowerCase();
  const span = (value = ""): number => Math.min(1000, Math.max(1, Number.parseInt(value, 10) || 1));
  const heads = cell.tag === "th" && !inHead;
  const blocks = heads ? [div(asBlocks(cell.children), { classes: ["row-head"] })] : asBlocks(cell.children);
  const hasOnlyAlignment = /^(text-align:\s*\w+;?)?$/.test(style) && !cell.attributes.id;
  return {
    children: hasOnlyAlignment ? blocks : withAttributesOf(cell, blocks, /span$|^align$/),
    align: (["left", "center", "right"] satisfies Alignment[]).find((each) => each === written),
    columnSpan: span(colspan),
    rowSpan: span(rowspan),
  };
}

function widthOf(row: Cell[]): number {
  return row.reduce((sum, cell) => sum + (cell.columnSpan ?? 1), 0);
}

export function tableOf(table: Element): Node {
  const inside = (parent: Element, tags: RegExp): Element[] => parent.children.filter((node) => tagged(node, tags));
  const rowsOf = (tags: RegExp): Element[][] =>
    inside(table, tags).flatMap((band) => inside(band, /^tr$/).map((row) => inside(row, /^t[dh]$/)));
  const head = rowsOf(/^thead$/);
  const body = rowsOf(/^tbody$/);
  const foot = rowsOf(/^tfoot$/);
  const opensWithHeadings = body[0]?.every((cell) => cell.tag === "th" && !cell.attributes.pairs.rowspan);
  if (head.length === 0 && body.length > 1 && opensWithHeadings) {
    const firstRow = body.splice(0, 1);
    head.push(...firstRow);
  }
  const cells = (rows: Element[][], inHead = false): Cell[][] =>
    rows.map((row) => row.map((cell) => cellOf(cell, inHead)));
  const bands = { head: cells(head, true), body: cells(body), foot: cells(foot) };
  const rows = Object.values(bands).flat();
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const caption = inside(table, /^caption$/)[0];
  const columns = Array.from({ length: width }, () => ({}));
  return {
    kind: "table",
    caption: caption && asInlines(caption.children),
    columns,
    ...bands,
    attributes: table.attributes,
    position: table.position,
  };
}
