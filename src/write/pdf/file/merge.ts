/** Makes one tree of tags from those of the sections. pdf-lib's copyPages would keep none of them. */
import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  PDFNumber,
  type PDFObject,
  type PDFRef,
  PDFString,
} from "pdf-lib";
import { changeValues } from "./objects.ts";
import { dictionaryAt } from "./outline.ts";
import type { Part } from "./printed.ts";
import { isTagId } from "./tags.ts";

const key = PDFName.of;

export interface TagTree {
  /** The one `Document` tag, and the tags in it. */
  top: PDFRef;
  children: PDFArray;
  /** The keys by which pages and links find their tags, each followed by its tags. */
  parents: PDFArray;
  nextKey: number;
}

export function createTagTree({ context, catalog }: PDFDocument): TagTree {
  const root = context.nextRef();
  const children = context.obj([]);
  const parents = context.obj([]);
  const top = context.register(context.obj({ Type: "StructElem", S: "Document", P: root, K: children }));
  const parentTree = context.register(context.obj({ Nums: parents }));
  context.assign(root, context.obj({ Type: "StructTreeRoot", K: top, ParentTree: parentTree }));
  catalog.set(key("StructTreeRoot"), root);
  catalog.set(key("MarkInfo"), context.obj({ Marked: true }));
  return { top, children, parents, nextKey: 0 };
}

function itemsAt(parent: PDFDict | undefined, name: string): PDFObject[] {
  const found = parent?.lookup(key(name));
  if (found instanceof PDFArray) return found.asArray();
  const only = parent?.get(key(name));
  return only ? [only] : [];
}

const keyNames = [key("StructParents"), key("StructParent")];
const idName = key("ID");

/** Gives the part keys and ids that no earlier part has. Only table cells have ids, or name others by them. */
function renumber(objects: PDFObject[], firstKey: number): void {
  const ownId = (value: PDFObject): PDFObject =>
    isTagId(value) ? PDFString.of(`${value.asString()}-${firstKey}`) : value;
  const dictionaries = objects.filter((object) => object instanceof PDFDict);
  for (const dictionary of dictionaries) {
    for (const name of keyNames) {
      const own = dictionary.get(name);
      if (own instanceof PDFNumber) dictionary.set(name, PDFNumber.of(own.asNumber() + firstKey));
    }
  }
  if (!dictionaries.some((dictionary) => dictionary.has(idName))) return;
  for (const dictionary of dictionaries) changeValues(dictionary, ownId);
}

export function addTags(tree: TagTree, { catalog, objects }: Part): void {
  const root = dictionaryAt(catalog, "StructTreeRoot");
  const firstKey = tree.nextKey;
  renumber(objects, firstKey);
  for (const entry of itemsAt(dictionaryAt(root, "ParentTree"), "Nums")) {
    if (entry instanceof PDFNumber) {
      tree.parents.push(PDFNumber.of(entry.asNumber() + firstKey));
      tree.nextKey = Math.max(tree.nextKey, entry.asNumber() + firstKey + 1);
    } else {
      tree.parents.push(entry);
    }
  }
  for (const tag of itemsAt(dictionaryAt(root, "K"), "K")) {
    catalog.context.lookup(tag, PDFDict).set(key("P"), tree.top);
    tree.children.push(tag);
  }
}
