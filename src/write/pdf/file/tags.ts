/** The tags that a screen reader follows, which must keep step with the pages. */
import { PDFArray, PDFDict, type PDFDocument, PDFName, type PDFObject, PDFRef, PDFString } from "pdf-lib";
import { changeValues } from "./objects.ts";
import { dictionaryAt } from "./outline.ts";

const key = PDFName.of;

/** Chromium wraps the paragraphs and headings of all pages in a few tags. This is the innermost of those. */
export function topTags({ catalog }: PDFDocument): { ref: PDFRef; children: PDFArray } | undefined {
  let ref = catalog.get(key("StructTreeRoot"));
  let parent = dictionaryAt(catalog, "StructTreeRoot");
  while (dictionaryAt(parent, "K")) {
    ref = parent?.get(key("K"));
    parent = dictionaryAt(parent, "K");
  }
  const children = parent?.lookup(key("K"));
  return ref instanceof PDFRef && children instanceof PDFArray ? { ref, children } : undefined;
}

/** Puts the tags in the order of the pages, and leaves out those of pages that are gone. */
export function sortTags(document: PDFDocument): void {
  const { context } = document;
  const sheets = new Map<unknown, number>(document.getPages().map((page, index) => [page.ref, index]));
  const pageOf = (given: PDFObject | undefined): PDFObject | undefined => {
    const found = context.lookup(given);
    if (found instanceof PDFArray)
      return found.asArray().reduce<PDFObject | undefined>((page, each) => page ?? pageOf(each), undefined);
    return found instanceof PDFDict ? (found.get(key("Pg")) ?? pageOf(found.get(key("K")))) : undefined;
  };
  const top = topTags(document);
  if (!top) return;
  let last = 0;
  const placed = top.children.asArray().flatMap((child) => {
    const page = pageOf(child);
    if (page && !sheets.has(page)) return [];
    last = sheets.get(page) ?? last;
    return { child, sheet: last };
  });
  const sorted = placed.sort((a, b) => a.sheet - b.sheet).map(({ child }) => child);
  context.lookup(top.ref, PDFDict).set(key("K"), context.obj(sorted));
}

export const isTagId = (value: PDFObject | undefined): value is PDFString =>
  value instanceof PDFString && /^node\d{8}/.test(value.asString());

/** Cells name their headers by id. Chromium's ids count the nodes that it has made, which depends on timing. */
export function renameTags({ context, catalog }: PDFDocument): void {
  const objects = context.enumerateIndirectObjects();
  const named = new Map<string, [PDFString, PDFRef]>();
  for (const [ref, object] of objects) {
    const id = object instanceof PDFDict ? object.get(key("ID")) : undefined;
    if (isTagId(id)) named.set(id.asString(), [PDFString.of(`tag${String(named.size).padStart(8, "0")}`), ref]);
  }
  if (named.size === 0) return;
  for (const [, object] of objects)
    changeValues(object, (value) => (isTagId(value) ? (named.get(value.asString())?.[0] ?? PDFString.of("")) : value));
  const tree = context.register(context.obj({ Names: [...named.values()].flat() }));
  dictionaryAt(catalog, "StructTreeRoot")?.set(key("IDTree"), tree);
}
