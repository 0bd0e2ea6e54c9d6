/** Walking and rewriting the tree. Nothing here changes a node, so trees can be shared and cached. */
import type { Cell, Kind, Node, NodeOf } from "./tree.ts";

type Change = (nodes: Node[]) => Node[];

/** A copy of the node with each list of nodes in it changed, in reading order. A leaf is returned as it is. */
export function mapChildren(node: Node, change: Change): Node {
  const rows = (band: Cell[][]): Cell[][] =>
    band.map((row) => row.map((cell) => ({ ...cell, children: change(cell.children) })));
  switch (node.kind) {
    case "text":
    case "lineBreak":
    case "code":
    case "formula":
    case "image":
    case "crossReference":
    case "rule":
    case "pageBreak":
    case "listing":
    case "macros":
    case "raw":
      return node;
    // The text of an index entry is shown in the index, and a citation's affixes in its children.
    case "indexTerm":
      return node;
    case "citation":
    case "styled":
    case "quoted":
    case "link":
    case "span":
    case "note":
    case "paragraph":
    case "heading":
    case "blockQuote":
    case "div":
    case "division":
    case "conditional":
    case "element":
      return { ...node, children: change(node.children) };
    case "codeBlock":
      return node.caption ? { ...node, caption: change(node.caption) } : node;
    case "list":
      return { ...node, items: node.items.map((item) => ({ ...item, children: change(item.children) })) };
    case "definitionList":
      return {
        ...node,
        items: node.items.map((item) => ({ term: change(item.term), definitions: item.definitions.map(change) })),
      };
    case "lineBlock":
      return { ...node, lines: node.lines.map((line) => change(line)) };
    case "table":
      return {
        ...node,
        caption: node.caption && change(node.caption),
        head: rows(node.head),
        body: rows(node.body),
        foot: rows(node.foot),
      };
    case "figure":
      return { ...node, children: change(node.children), caption: change(node.caption) };
    case "box":
      return { ...node, title: change(node.title), children: change(node.children) };
    case "tabs":
      return { ...node, tabs: node.tabs.map((tab) => ({ title: change(tab.title), children: change(tab.children) })) };
  }
}

type WithOneList = Exclude<Extract<Node, { children: Node[] }>, { kind: "figure" | "box" }>;

/** Asking each node whether it has `children` is slower, and the passes walk the tree some thirty times. */
const kindsWithOneList: ReadonlySet<Kind> = new Set<WithOneList["kind"]>([
  "citation",
  "styled",
  "quoted",
  "link",
  "span",
  "note",
  "paragraph",
  "heading",
  "blockQuote",
  "div",
  "division",
  "conditional",
  "element",
]);

function hasOneList(node: Node): node is WithOneList {
  return kindsWithOneList.has(node.kind);
}

/** Each list of nodes that a node holds, in reading order. */
export function childLists(node: Node): Node[][] {
  if (hasOneList(node)) return [node.children];
  const lists: Node[][] = [];
  mapChildren(node, (nodes) => {
    lists.push(nodes);
    return nodes;
  });
  return lists;
}

/** Visits every node in reading order, parents first. Return "skip" to leave a node's inside alone. */
export function walk(nodes: Node[], visit: (node: Node) => unknown): void {
  for (const node of nodes) {
    if (visit(node) === "skip" || node.kind === "text") continue;
    if (hasOneList(node)) walk(node.children, visit);
    else for (const list of childLists(node)) walk(list, visit);
  }
}

function isKind<K extends Kind>(node: Node, kind: K): node is NodeOf<K> {
  return node.kind === kind;
}

export function collect<K extends Kind>(nodes: Node[], kind: K): NodeOf<K>[] {
  const found: NodeOf<K>[] = [];
  walk(nodes, (node) => {
    if (isKind(node, kind)) found.push(node);
  });
  return found;
}

/**
 * Rewrites a tree from the top, in reading order. `change` gives a node's replacement, whose inside is left as it is
 * (`inside` rewrites it), or nothing to keep the node and go on into it. Parts with no change are shared, not copied.
 */
export function rewrite(nodes: Node[], change: (node: Node, inside: Change) => Node | Node[] | undefined): Node[] {
  const inside: Change = (list) => {
    let result: Node[] | undefined;
    let index = -1;
    for (const node of list) {
      index++;
      const next = change(node, inside) ?? changeInside(node, inside);
      if (next === node && !result) continue;
      result ??= list.slice(0, index);
      if (Array.isArray(next)) for (const each of next) result.push(each);
      else result.push(next);
    }
    return result ?? list;
  };
  return inside(nodes);
}

/** Like `mapChildren`, but gives back the very same node if no list in it changed. */
export function changeInside(node: Node, change: Change): Node {
  if (node.kind === "text") return node;
  if (hasOneList(node)) {
    const children = change(node.children);
    return children === node.children ? node : { ...node, children };
  }
  let changed = false;
  const copy = mapChildren(node, (list) => {
    const next = change(list);
    changed ||= next !== list;
    return next;
  });
  return changed ? copy : node;
}

/** The original list if the new one has the very same nodes, so that unchanged parts of a tree stay shared. */
export function sharedIfSame(changed: Node[], original: Node[]): Node[] {
  const isSame = changed.length === original.length && changed.every((node, index) => node === original[index]);
  return isSame ? original : changed;
}

/** Replaces each node of one kind, the inner ones first. */
export function replaceNodes<K extends Kind>(
  nodes: Node[],
  kind: K,
  change: (node: NodeOf<K>) => Node | Node[],
): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (node.kind !== kind) return node.kind === "text" ? node : undefined;
    const deep = changeInside(node, inside);
    return isKind(deep, kind) ? change(deep) : deep;
  });
}
