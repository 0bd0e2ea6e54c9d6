/** Makes one PDF of two that Chromium printed, with their tags and named places. pdf-lib's copyPages keeps neither. */
import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFPage,
  PDFRef,
  PDFStream,
  PDFString,
} from "pdf-lib";
import { changeValues } from "./objects.ts";
import { dictionaryAt, listAt } from "./outline.ts";
import { isTagId, topTags } from "./tags.ts";

const key = PDFName.of;

function entriesOf(parent: PDFDict | undefined, name: string): PDFArray | undefined {
  const found = parent?.lookup(key(name));
  return found instanceof PDFArray ? found : undefined;
}

const tagsOf = ({ catalog }: PDFDocument): PDFDict | undefined => dictionaryAt(catalog, "StructTreeRoot");

/** The keys by which pages and links find their tags, each with its tags. */
const parentsOf = (document: PDFDocument): PDFArray | undefined =>
  entriesOf(dictionaryAt(tagsOf(document), "ParentTree"), "Nums");

/** Gives the objects, tag keys and tag ids of `next` numbers that `whole` does not use, and moves them there. */
function moveObjects(whole: PDFDocument, next: PDFDocument): (ref: PDFRef) => PDFRef {
  const firstObject = whole.context.largestObjectNumber;
  const keys = parentsOf(whole)?.asArray() ?? [];
  const firstKey = keys.reduce((most, each) => Math.max(most, each instanceof PDFNumber ? each.asNumber() + 1 : 0), 0);
  const moved = (ref: PDFRef): PDFRef => PDFRef.of(ref.objectNumber + firstObject);
  const later = (value: PDFObject): PDFObject =>
    value instanceof PDFNumber ? PDFNumber.of(value.asNumber() + firstKey) : value;
  const parents = parentsOf(next);
  for (const [at, value] of parents?.asArray().entries() ?? []) parents?.set(at, later(value));
  for (const [ref, object] of next.context.enumerateIndirectObjects()) {
    changeValues(object, (value, name) => {
      if (value instanceof PDFRef) return moved(value);
      if (name === key("StructParents") || name === key("StructParent")) return later(value);
      return isTagId(value) ? PDFString.of(`${value.asString()}-${firstObject}`) : value;
    });
    // pdf-lib looks references up in the context that each dictionary and array was made with.
    const adopt = (value: PDFObject): PDFObject =>
      value instanceof PDFDict || value instanceof PDFArray ? Object.assign(value, { context: whole.context }) : value;
    changeValues(object, adopt);
    adopt(object instanceof PDFStream ? object.dict : object);
    whole.context.assign(moved(ref), object);
  }
  return moved;
}

/** `next` is used up. */
export function appendDocument(whole: PDFDocument, next: PDFDocument): void {
  const pages = next.getPages().map(({ node, ref }) => ({ node, ref }));
  const moved = moveObjects(whole, next);
  for (const { node, ref } of pages) whole.addPage(PDFPage.of(node, moved(ref), whole));
  for (const [name, place] of dictionaryAt(next.catalog, "Dests")?.entries() ?? [])
    dictionaryAt(whole.catalog, "Dests")?.set(name, place);

  const [ours, theirs, root] = [topTags(whole), topTags(next), tagsOf(whole)];
  for (const tag of theirs?.children.asArray() ?? []) {
    const found = whole.context.lookup(tag);
    if (ours && found instanceof PDFDict) found.set(key("P"), ours.ref);
    ours?.children.push(tag);
  }
  for (const entry of parentsOf(next)?.asArray() ?? []) parentsOf(whole)?.push(entry);
  root?.delete(key("ParentTreeNextKey"));
}

export function linksOf(document: PDFDocument): PDFDict[] {
  return document.getPages().flatMap(({ node }) => listAt(node, "Annots").filter((link) => link instanceof PDFDict));
}
