/**
 * Makes one tree of tags from those of the sections. The ways back from pages to tags are left for `finishTags`, which
 * writes them anew.
 */
import { PDFArray, type PDFDocument, PDFName } from "pdf-lib";
import { dictionaryAt } from "./outline.ts";
import type { Part } from "./printed.ts";

const key = PDFName.of;

/** Gives the list of what is in the one `Document` tag. */
export function createTagTree({ context, catalog }: PDFDocument): PDFArray {
  const children = context.obj([]);
  catalog.set(key("StructTreeRoot"), context.obj({ K: { S: "Document", K: children } }));
  return children;
}

export function addTags(children: PDFArray, { catalog }: Part): void {
  const top = dictionaryAt(dictionaryAt(catalog, "StructTreeRoot"), "K");
  for (const tag of top?.lookup(key("K"), PDFArray).asArray() ?? []) children.push(tag);
}
