/** A PDF as the browser printed it. */
import { PDFArray, PDFDict, PDFDocument, PDFName, type PDFObject, PDFPage, PDFPageLeaf, PDFRef } from "pdf-lib";
import { drawingsOf, storeDrawing, withPlainBlack } from "./contents.ts";
import { spellOutLigatures } from "./ligatures.ts";
import { resolveNamedLinks } from "./links.ts";
import { dropUnused } from "./objects.ts";
import { dictionaryAt } from "./outline.ts";
import { readObjects } from "./read-objects.ts";
import { checkGlyphs } from "./standards/glyphs.ts";
import { tagSection } from "./tags/section.ts";
import { withLettersOnLine, withoutSoftHyphens } from "./text-layer.ts";

export interface Part {
  catalog: PDFDict;
  objects: PDFObject[];
  /** They belong to the document that the part was read into, but are not yet among its pages. */
  pages: PDFPage[];
}

function pagesUnder(tree: PDFDict | undefined, document: PDFDocument): PDFPage[] {
  const kids = tree?.lookupMaybe(PDFName.of("Kids"), PDFArray)?.asArray() ?? [];
  return kids.flatMap((ref) => {
    const kid = document.context.lookup(ref, PDFDict);
    if (kid instanceof PDFPageLeaf && ref instanceof PDFRef) return PDFPage.of(kid, ref, document);
    return pagesUnder(kid, document);
  });
}

export function readPart(bytes: Uint8Array, document: PDFDocument): Part {
  const { catalog, objects } = readObjects(bytes, document.context);
  return { catalog, objects, pages: pagesUnder(dictionaryAt(catalog, "Pages"), document) };
}

function tidyPages(document: PDFDocument, tagged: boolean): void {
  const byPage = new Map(document.getPages().map((page) => [page, drawingsOf(page)]));
  const drawings = [...byPage.values()].flat();
  for (const drawing of drawings) drawing.operators = withPlainBlack(withoutSoftHyphens(drawing.operators));
  spellOutLigatures(drawings);
  for (const drawing of drawings) drawing.operators = withLettersOnLine(drawing.operators);
  checkGlyphs(byPage);
  resolveNamedLinks(document);
  if (tagged) tagSection(document, drawings);
  for (const drawing of drawings) storeDrawing(drawing, document.context);
}

/** Does the work on a section's pages that need not be done again while they stay in the cache. */
export async function tidyPrinted(
  bytes: Uint8Array,
  { pageCount, tagged }: { pageCount: number; tagged: boolean },
): Promise<Uint8Array> {
  const document = await PDFDocument.create({ updateMetadata: false });
  const { catalog, pages } = readPart(bytes, document);
  // Chromium may add an empty page at the end (vivliostyle-cli#312).
  if (pages.length !== pageCount && pages.length !== pageCount + 1) {
    throw new Error(`the browser printed ${pages.length} pages for ${pageCount}`);
  }
  for (const page of pages.slice(0, pageCount)) document.addPage(page);
  for (const [name, value] of catalog.entries()) {
    if (!document.catalog.has(name)) document.catalog.set(name, value);
  }
  tidyPages(document, tagged);
  dropUnused(document);
  return document.save({
    useObjectStreams: false,
    objectsPerTick: Number.POSITIVE_INFINITY,
    updateFieldAppearances: false,
  });
}
