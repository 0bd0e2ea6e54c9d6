/**
 * Vivliostyle sets a page again for each later page that it names, which for the contents of a long book takes
 * several times as long as all the rest. So the front matter is set last, and moved to its place here.
 */
import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  type PDFObject,
  type PDFPage,
  PDFRawStream,
} from "pdf-lib";
import { dictionaryAt } from "./outline.ts";

const key = PDFName.of;

function isBlank({ node, doc }: PDFPage): boolean {
  const contents = node.Contents();
  const streams = contents instanceof PDFArray ? contents.asArray().map((ref) => doc.context.lookup(ref)) : [contents];
  return !streams.some(
    (stream) =>
      stream instanceof PDFRawStream &&
      /\b(Tj|TJ|Do|BDC)\b/.test(Buffer.from(decodePDFRawStream(stream).decode()).toString("latin1")),
  );
}

/** A screen reader follows the tags, so they must come in the order of the pages. */
function sortTags(document: PDFDocument): void {
  const { context, catalog } = document;
  const sheets = new Map<unknown, number>(document.getPages().map((page, index) => [page.ref, index]));
  const sheetOf = (given: PDFObject | undefined): number | undefined => {
    const found = context.lookup(given);
    if (found instanceof PDFArray)
      return found.asArray().reduce<number | undefined>((sheet, each) => sheet ?? sheetOf(each), undefined);
    return found instanceof PDFDict ? (sheets.get(found.get(key("Pg"))) ?? sheetOf(found.get(key("K")))) : undefined;
  };
  let parent = dictionaryAt(catalog, "StructTreeRoot");
  while (dictionaryAt(parent, "K")) parent = dictionaryAt(parent, "K");
  const children = parent?.lookup(key("K"));
  if (!(children instanceof PDFArray)) return;
  let last = 0;
  const placed = children.asArray().map((child) => {
    last = sheetOf(child) ?? last;
    return { child, sheet: last };
  });
  parent?.set(key("K"), context.obj(placed.sort((a, b) => a.sheet - b.sheet).map(({ child }) => child)));
}

/** Moves the sheets from `from` on to the start, and keeps what follows on a right-hand page. */
export function moveFrontMatter(document: PDFDocument, from: number): void {
  const pages = document.getPages();
  const [front, before] = [pages.slice(from), pages[from - 1]];
  const spare = before && isBlank(before) ? [before] : [];
  for (let index = pages.length - 1; index >= from - spare.length; index--) document.removePage(index);
  for (const [index, page] of front.entries()) document.insertPage(index, page);
  if (front.length % 2 === 1) {
    const blank = document.insertPage(front.length, spare[0]);
    for (const box of ["MediaBox", "BleedBox", "TrimBox"].map(key)) {
      const size = front[0]?.node.get(box);
      if (size) blank.node.set(box, size);
    }
  }
  sortTags(document);
}
