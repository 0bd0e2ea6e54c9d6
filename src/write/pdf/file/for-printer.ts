/** What a printer wants of the finished file: whole leaves of one size, and nothing to click. */
import { degrees, PDFDict, type PDFDocument, PDFName, type PDFPage } from "pdf-lib";
import { addBlankPage } from "./frames.ts";

const key = PDFName.of;

/** In points. */
const tolerance = 1;

/** As it is shown, and after trimming. */
function sizeOf(page: PDFPage): { width: number; height: number } {
  const { width, height } = page.getTrimBox();
  return page.getRotation().angle % 180 === 0 ? { width, height } : { width: height, height: width };
}

function hasSize(page: PDFPage, width: number, height: number): boolean {
  const own = sizeOf(page);
  return Math.abs(own.width - width) < tolerance && Math.abs(own.height - height) < tolerance;
}

/** A joined page keeps its other annotations, which may be part of what it shows. */
function dropLinks({ node, doc: { context } }: PDFPage): void {
  const kept = (node.Annots()?.asArray() ?? []).filter((item) => {
    const annotation = context.lookup(item);
    return annotation instanceof PDFDict && annotation.get(key("Subtype")) !== key("Link");
  });
  if (kept.length > 0) node.set(key("Annots"), context.obj(kept));
  else node.delete(key("Annots"));
}

/** Gives the sheets, from 1, that are not of the first one's size even when they are turned. */
export function readyForPrinter(document: PDFDocument): number[] {
  const first = document.getPage(0);
  const { width, height } = sizeOf(first);
  const misfits: number[] = [];
  for (const [index, page] of document.getPages().entries()) {
    dropLinks(page);
    if (hasSize(page, width, height)) continue;
    // A landscape page is bound with its top on the left.
    if (hasSize(page, height, width)) page.setRotation(degrees((page.getRotation().angle + 270) % 360));
    else misfits.push(index + 1);
  }
  if (document.getPageCount() % 2 === 1) addBlankPage(document, first);
  return misfits;
}
