import { PDFArray, PDFDict, type PDFDocument, PDFName, PDFNumber, type PDFObject, PDFRef } from "pdf-lib";
import { dictionaryAt, textOf } from "../outline.ts";
import type { Piece, Tag } from "./tree.ts";

const key = PDFName.of;

/** The format allows one item to stand for a list of it. */
function itemsAt(parent: PDFDict, name: string): PDFObject[] {
  const found = parent.lookup(key(name));
  if (found instanceof PDFArray) return found.asArray();
  return found ? [found] : [];
}

function refAt(parent: PDFDict, name: string): PDFRef | undefined {
  const found = parent.get(key(name));
  return found instanceof PDFRef ? found : undefined;
}

function numberAt(parent: PDFDict, name: string): number | undefined {
  return parent.lookupMaybe(key(name), PDFNumber)?.asNumber();
}

function readAttributes(tag: Tag, element: PDFDict): void {
  for (const item of itemsAt(element, "A")) {
    const attributes = element.context.lookup(item);
    if (!(attributes instanceof PDFDict)) continue;
    tag.numbering ??= textOf(attributes.get(key("ListNumbering")));
    tag.scope ??= textOf(attributes.get(key("Scope")));
    tag.rowSpan ??= numberAt(attributes, "RowSpan");
    tag.columnSpan ??= numberAt(attributes, "ColSpan");
  }
}

function readPiece(object: PDFObject | undefined, parentsPage: PDFRef | undefined): Piece | undefined {
  if (object instanceof PDFNumber) return parentsPage && { kind: "content", page: parentsPage, id: object.asNumber() };
  if (!(object instanceof PDFDict)) return undefined;
  if (object.has(key("S"))) return readTag(object);
  const page = refAt(object, "Pg") ?? parentsPage;
  const ref = refAt(object, "Obj");
  if (!page) return undefined;
  if (ref) return { kind: "annotation", page, ref };
  return { kind: "content", page, form: refAt(object, "Stm"), id: numberAt(object, "MCID") ?? 0 };
}

function readTag(element: PDFDict): Tag {
  const page = refAt(element, "Pg");
  const tag: Tag = {
    kind: "tag",
    role: textOf(element.get(key("S"))) ?? "NonStruct",
    children: itemsAt(element, "K").flatMap((item) => readPiece(element.context.lookup(item), page) ?? []),
    description: textOf(element.get(key("Alt"))),
    lang: textOf(element.get(key("Lang"))),
  };
  readAttributes(tag, element);
  return tag;
}

/** The `Document` tag, unless the file has no tags. */
export function readTags({ catalog }: PDFDocument): Tag | undefined {
  const top = dictionaryAt(dictionaryAt(catalog, "StructTreeRoot"), "K");
  return top && readTag(top);
}
