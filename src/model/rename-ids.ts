import type { Attributes, Node } from "./tree.ts";
import { changeInside, rewrite } from "./walk.ts";

const idLists = /^(for|headers|list|form|aria-(labelledby|describedby|controls|details|owns))$/;

function renamed(attributes: Attributes, rename: (id: string) => string, raw: boolean): Attributes {
  const pairs = Object.entries(attributes.pairs).map(([name, value]) => {
    if (idLists.test(name)) return [name, value.replace(/\S+/g, rename)];
    if (raw && /^(xlink:)?href$/.test(name) && value.startsWith("#")) return [name, `#${rename(value.slice(1))}`];
    return [name, raw ? value.replace(/(?<=url\(["']?#)[^"')]+/g, rename) : value];
  });
  return { ...attributes, id: attributes.id && rename(attributes.id), pairs: Object.fromEntries(pairs) };
}

/** Renames ids, with what raw HTML and SVG say of them. Links go by their `target`, and are the caller's to mend. */
export function renameIds(nodes: Node[], rename: (id: string) => string): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (node.kind === "indexTerm") return node.id ? { ...node, id: rename(node.id) } : node;
    if (node.kind === "note" && node.ids) {
      return changeInside({ ...node, ids: { note: rename(node.ids.note), call: rename(node.ids.call) } }, inside);
    }
    if (!("attributes" in node)) return undefined;
    return changeInside({ ...node, attributes: renamed(node.attributes, rename, node.kind === "element") }, inside);
  });
}
