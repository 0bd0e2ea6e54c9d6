/** From what the typesetter made to the file that is published: nothing of this run or this machine stays in it. */
import { type PDFArray, PDFDict, PDFDocument, PDFName, type PDFPage } from "pdf-lib";
import { readyForPrinter } from "./for-printer.ts";
import type { Joined } from "./joined.ts";
import { describeLinks } from "./links.ts";
import { dropUnused, saveCompact } from "./objects.ts";
import { type Bookmark, listAt, namedPlaces, placeOf, readBookmarks, writeBookmarks } from "./outline.ts";
import type { Typeset } from "./places.ts";
import { describe } from "./standards/describe.ts";
import { takeBoxMarks } from "./standards/glyphs.ts";
import type { Claims, Description } from "./standards/xmp.ts";
import { finishTags } from "./tags/whole.ts";

export interface Mark {
  title: string;
  /** "ch001.xhtml#aims". */
  href: string;
  children: Mark[];
}

export interface Finishing extends Description {
  rtl: boolean;
  /** "page", in the file's language. */
  pageWord: string;
  marks: Mark[];
  /** Where page 1 is. The pages before it have roman numerals. */
  firstPage?: string;
  joined: Joined[];
  forPrint?: boolean;
}

export interface Finished {
  bytes: Uint8Array;
  /** The number of the first page that shows a box for a character, which neither PDF/A nor PDF/UA allows. */
  boxPage?: string;
  pageCount: number;
  /** For a printer: the sheets, from 1, whose size is not the book's. */
  misfits: number[];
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
    for (const link of listAt(page.node, "Annots")) if (link instanceof PDFDict) link.delete(key("StructParent"));
    if (sheet >= 0) document.removePage(start + index);
    document.insertPage(start + index, page);
  });
  const bookmarks = readBookmarks(other, (place) => at(numbers.get(place?.get(0)) ?? 0));
  return { sheet: start, bookmarks: bookmarks.length > 0 ? bookmarks : [{ title: name, place: at(0), children: [] }] };
}

/** The pages of a joined file come without their tags. */
function claimsOf(joined: Joined[], isDescribed: boolean): Claims {
  const levels = joined.map(({ archive }) => archive);
  const lowest = levels.includes("B") ? "B" : "U";
  return { archive: levels.includes(undefined) ? undefined : lowest, isAccessible: isDescribed && joined.length === 0 };
}

const noClaims: Claims = { archive: undefined, isAccessible: false };

/** A mark that is not found leaves its place to those under it. */
function bookmarksOf(marks: Mark[], typeset: Typeset): Bookmark[] {
  return marks.flatMap(({ title, href, children }) => {
    const place = typeset.placeAt(href);
    const inner = bookmarksOf(children, typeset);
    return place ? [{ title, place, children: inner }] : inner;
  });
}

export async function finish(typeset: Typeset, finishing: Finishing): Promise<Finished> {
  const { document, sheetAt } = typeset;
  const { context, catalog } = document;
  const boxPage = typeset.folios[takeBoxMarks(document)];
  describeLinks(typeset, finishing.pageWord);
  const groups = finishing.marks.map((mark) => ({
    sheet: sheetAt(mark.href),
    bookmarks: bookmarksOf([mark], typeset),
  }));
  for (const file of finishing.joined) groups.push(await join(typeset, file));
  const bookmarks = groups.sort((a, b) => a.sheet - b.sheet).flatMap((group) => group.bookmarks);
  if (bookmarks.length === 0) {
    bookmarks.push({ title: finishing.title, place: context.obj([document.getPage(0).ref, "Fit"]), children: [] });
  }
  const misfits = finishing.forPrint ? readyForPrinter(document) : [];
  if (!finishing.forPrint) writeBookmarks(document, bookmarks);
  const first = sheetAt(finishing.firstPage);
  if (first > 0) catalog.set(key("PageLabels"), context.obj({ Nums: [0, { S: "r" }, first, { S: "D" }] }));
  if (finishing.rtl) catalog.getOrCreateViewerPreferences().dict.set(key("Direction"), key("R2L"));
  const { isDescribed } = finishTags(document);
  describe(document, finishing, boxPage === undefined ? claimsOf(finishing.joined, isDescribed) : noClaims);
  dropUnused(document);
  const bytes = await saveCompact(document);
  return { bytes, boxPage, pageCount: document.getPageCount(), misfits };
}
