/** The tags that a screen reader follows, which must keep step with the pages. */
import { PDFDict, type PDFDocument, PDFName, type PDFObject, type PDFRef, PDFString } from "pdf-lib";
import { changeValues } from "./objects.ts";
import { dictionaryAt } from "./outline.ts";

const key = PDFName.of;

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
