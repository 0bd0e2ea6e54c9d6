/**
 * Vivliostyle sets a page again for each later page that it names, which for the contents of a long book takes
 * several times as long as all the rest. So the front matter is set last, and moved to its place here.
 */
import { decodePDFRawStream, PDFArray, type PDFDocument, PDFName, type PDFPage, PDFRawStream } from "pdf-lib";
import { sortTags } from "./tags.ts";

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
