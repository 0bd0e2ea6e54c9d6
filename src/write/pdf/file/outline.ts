/** A PDF's destinations and bookmarks. */
import {
  PDFArray,
  type PDFContext,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  type PDFObject,
  type PDFRef,
  PDFString,
} from "pdf-lib";

export interface Bookmark {
  title: string;
  /** A page's reference, then how to show it. */
  place: PDFArray;
  children: Bookmark[];
}

const key = PDFName.of;
export const textOf = (object: PDFObject | undefined): string | undefined =>
  object instanceof PDFName || object instanceof PDFString || object instanceof PDFHexString
    ? object.decodeText()
    : undefined;

export function dictionaryAt(parent: PDFDict | undefined, name: string): PDFDict | undefined {
  const found = parent?.lookup(key(name));
  return found instanceof PDFDict ? found : undefined;
}

/** The items of an array, with references followed. */
export function listAt(parent: PDFDict | undefined, name: string): PDFObject[] {
  const found = parent?.lookup(key(name));
  if (!(found instanceof PDFArray)) return [];
  return found.asArray().flatMap((_, index) => found.lookup(index) ?? []);
}

/** From both of the places where a PDF may keep them. */
export function namedPlaces({ catalog, context }: { catalog: PDFDict; context: PDFContext }): Map<string, PDFArray> {
  const places = new Map<string, PDFArray>();
  const add = (name: PDFObject | undefined, value: PDFObject | undefined): void => {
    const found = context.lookup(value);
    const place = found instanceof PDFDict ? found.lookup(key("D")) : found;
    if (place instanceof PDFArray) places.set(textOf(name) ?? "", place);
  };
  for (const [name, value] of dictionaryAt(catalog, "Dests")?.entries() ?? []) add(name, value);
  const nodes = new Set([dictionaryAt(dictionaryAt(catalog, "Names"), "Dests")]);
  for (const node of nodes) {
    const names = listAt(node, "Names");
    for (let index = 0; index < names.length; index += 2) add(names[index], names[index + 1]);
    for (const kid of listAt(node, "Kids")) if (kid instanceof PDFDict) nodes.add(kid);
  }
  return places;
}

/** Where a link or a bookmark leads, within its file. */
export function placeOf(item: PDFDict, places: Map<string, PDFArray>): PDFArray | undefined {
  const given = item.lookup(key("Dest")) ?? dictionaryAt(item, "A")?.lookup(key("D"));
  return given instanceof PDFArray ? given : places.get(textOf(given) ?? "");
}

/** `moved` gives a place of that file as a place of ours. */
export function readBookmarks(document: PDFDocument, moved: (place: PDFArray | undefined) => PDFArray): Bookmark[] {
  const places = namedPlaces(document);
  // A damaged file's bookmarks may run in a circle.
  const seen = new Set<PDFDict>();
  const under = (parent: PDFDict | undefined): Bookmark[] => {
    const found: Bookmark[] = [];
    for (let item = dictionaryAt(parent, "First"); item && !seen.has(item); item = dictionaryAt(item, "Next")) {
      seen.add(item);
      found.push({
        title: textOf(item.lookup(key("Title"))) ?? "",
        place: moved(placeOf(item, places)),
        children: under(item),
      });
    }
    return found;
  };
  return under(dictionaryAt(document.catalog, "Outlines"));
}

export function writeBookmarks({ context, catalog }: PDFDocument, bookmarks: Bookmark[]): void {
  const write = (list: Bookmark[], parent: PDFRef): { First?: PDFRef; Last?: PDFRef } => {
    const refs = list.map(() => context.nextRef());
    refs.forEach((ref, index) => {
      const { title = "", place, children = [] } = list[index] ?? {};
      // A negative count shows a bookmark closed.
      const inner = children.length > 0 ? { ...write(children, ref), Count: -children.length } : {};
      context.assign(
        ref,
        context.obj({
          Title: PDFHexString.fromText(title),
          Dest: place,
          Parent: parent,
          Prev: refs[index - 1],
          Next: refs[index + 1],
          ...inner,
        }),
      );
    });
    return { First: refs[0], Last: refs.at(-1) };
  };
  const root = context.nextRef();
  context.assign(root, context.obj({ Type: "Outlines", ...write(bookmarks, root), Count: bookmarks.length }));
  catalog.set(key("Outlines"), root);
}
