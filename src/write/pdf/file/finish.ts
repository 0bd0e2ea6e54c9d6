/** From what the typesetter made to the file that is published: nothing of this run or this machine stays in it. */
import { createHash } from "node:crypto";
import { type PDFArray, PDFDict, PDFDocument, PDFHexString, PDFName, type PDFPage, PDFRef, PDFString } from "pdf-lib";
import type { Joined } from "./joined.ts";
import { dropUnused, saveCompact } from "./objects.ts";
import { type Bookmark, dictionaryAt, listAt, namedPlaces, placeOf, readBookmarks, writeBookmarks } from "./outline.ts";
import type { Typeset } from "./places.ts";
import { renameTags } from "./tags.ts";

export interface Mark {
  title: string;
  /** "ch001.xhtml#aims". */
  href: string;
  children: Mark[];
}

export interface Finishing {
  title: string;
  author: string;
  subject?: string;
  keywords: string[];
  lang: string;
  rtl: boolean;
  date: Date;
  marks: Mark[];
  /** Where page 1 is. The pages before it have roman numerals. */
  firstPage?: string;
  joined: Joined[];
}

const key = PDFName.of;

/** Links get their places themselves, since a file's names for them are not copied with its pages. */
function settleLinks(pages: PDFPage[], places: Map<string, PDFArray>, moved: (place: PDFArray) => PDFArray): void {
  for (const link of pages.flatMap(({ node }) => listAt(node, "Annots"))) {
    if (!(link instanceof PDFDict)) continue;
    const place = placeOf(link, places);
    if (!place && !link.has(key("Dest"))) continue;
    link.delete(key("A"));
    link.delete(key("Dest"));
    if (place) link.set(key("Dest"), moved(place));
  }
}

async function join(
  { document, sheetAt }: Typeset,
  { id, name, bytes }: Joined,
): Promise<{ sheet: number; bookmarks: Bookmark[] }> {
  const other = await PDFDocument.load(bytes, { updateMetadata: false });
  const sheet = id ? sheetAt(`#${id}`) : -1;
  const start = sheet < 0 ? document.getPageCount() : sheet;
  const numbers = new Map<unknown, number>(other.getPages().map((page, index) => [page.ref, index]));
  // A link's page goes across as its number, or copying the link would copy that page again.
  settleLinks(other.getPages(), namedPlaces(other), (place) =>
    other.context.obj([numbers.get(place.get(0)) ?? 0, "Fit"]),
  );
  const pages = await document.copyPages(other, other.getPageIndices());
  const at = (number: number): PDFArray => document.context.obj([pages[number]?.ref, "Fit"]);
  settleLinks(pages, new Map(), (place) => at(Number(place.get(0))));
  pages.forEach((page, index) => {
    page.node.delete(key("StructParents"));
    if (sheet >= 0) document.removePage(start + index);
    document.insertPage(start + index, page);
  });
  const bookmarks = readBookmarks(other, (place) => at(numbers.get(place?.get(0)) ?? 0));
  return { sheet: start, bookmarks: bookmarks.length > 0 ? bookmarks : [{ title: name, place: at(0), children: [] }] };
}

function describe(document: PDFDocument, { title, author, subject, keywords, lang, rtl, date }: Finishing): void {
  const { context, catalog } = document;
  // The browser's own entries name it and the time of the run.
  if (context.trailerInfo.Info instanceof PDFRef) context.assign(context.trailerInfo.Info, context.obj({}));
  document.setTitle(title, { showInWindowTitleBar: true });
  if (author) document.setAuthor(author);
  if (subject) document.setSubject(subject);
  if (keywords.length > 0) document.setKeywords([keywords.join(", ")]);
  document.setLanguage(lang);
  // The topmost tag has the language of the browser.
  dictionaryAt(dictionaryAt(catalog, "StructTreeRoot"), "K")?.set(key("Lang"), PDFString.of(lang));
  document.setCreator("lessonpress, with Vivliostyle");
  document.setCreationDate(date);
  document.setModificationDate(date);
  if (rtl) catalog.getOrCreateViewerPreferences().dict.set(key("Direction"), key("R2L"));
  const id = PDFHexString.of(createHash("md5").update(`${title} ${author} ${date.toJSON()}`).digest("hex"));
  context.trailerInfo.ID = context.obj([id, id]);
}

/** A mark that is not found leaves its place to those under it. */
function bookmarksOf(marks: Mark[], typeset: Typeset): Bookmark[] {
  return marks.flatMap(({ title, href, children }) => {
    const place = typeset.placeAt(href);
    const inner = bookmarksOf(children, typeset);
    return place ? [{ title, place, children: inner }] : inner;
  });
}

export async function finish(typeset: Typeset, finishing: Finishing): Promise<Uint8Array> {
  const { document, sheetAt } = typeset;
  const { context, catalog } = document;
  renameTags(document);
  const groups = finishing.marks.map((mark) => ({
    sheet: sheetAt(mark.href),
    bookmarks: bookmarksOf([mark], typeset),
  }));
  for (const file of finishing.joined) groups.push(await join(typeset, file));
  const bookmarks = groups.sort((a, b) => a.sheet - b.sheet).flatMap((group) => group.bookmarks);
  if (bookmarks.length === 0) {
    bookmarks.push({ title: finishing.title, place: context.obj([document.getPage(0).ref, "Fit"]), children: [] });
  }
  writeBookmarks(document, bookmarks);
  const first = sheetAt(finishing.firstPage);
  if (first > 0) catalog.set(key("PageLabels"), context.obj({ Nums: [0, { S: "r" }, first, { S: "D" }] }));
  for (const name of ["Dests", "Metadata"]) catalog.delete(key(name));
  describe(document, finishing);
  dropUnused(document);
  return saveCompact(document);
}
