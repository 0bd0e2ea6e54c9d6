/** Makes one PDF of the printed sections and their frames. */
import { setImmediate } from "node:timers/promises";
import { type PDFArray, PDFDocument, type PDFObject, type PDFPage } from "pdf-lib";
import { addBlankPage, addFrame, cutPaper, type Paper } from "../file/frames.ts";
import { addTags, createTagTree } from "../file/merge.ts";
import { namedPlaces } from "../file/outline.ts";
import { linkToPlaces, type Typeset, withPlaces } from "../file/places.ts";
import { type Part, readPart } from "../file/printed.ts";
import { shareRepeated } from "../file/repeated.ts";
import type { Printed } from "../typesetter/index.ts";
import { placeName } from "../typesetter/jobs.ts";
import { hrefWithin, type PaginatedBook, pointsPerPixel, shiftOf } from "./layers.ts";
import type { PlacedSection, Sheet } from "./paginate.ts";

/** Some may still be under way, while the first are read. */
export interface Prints {
  texts: { section: PlacedSection; printed: Printed }[];
  frames: { sheets: Sheet[]; printed: Printed }[];
}

function addPlaces(places: Map<string, PDFArray>, { file, layout }: PlacedSection, { catalog, pages }: Part): void {
  const { context } = catalog;
  const named = namedPlaces({ catalog, context });
  const wholePage = (index: number): PDFArray => context.obj([pages[index]?.ref, "Fit"]);
  places.set(file, wholePage(0));
  for (const [index, { id, page }] of layout.places.entries()) {
    if (places.has(`${file}#${id}`)) continue;
    const place = named.get(placeName(index)) ?? wholePage(page);
    places.set(`${file}#${id}`, place).set(`#${id}`, place);
  }
}

function paperOf(sheet: Sheet, gutter: number): Paper {
  const { width, height, bleedOffset, bleed } = sheet.page.size;
  return {
    width: width * pointsPerPixel,
    height: height * pointsPerPixel,
    bleedOffset: bleedOffset * pointsPerPixel,
    bleed: bleed * pointsPerPixel,
    shift: shiftOf(sheet, gutter) * pointsPerPixel,
  };
}

/** Each sheet with the page that was printed for it. */
function paired(sheets: Sheet[], { pages }: Part): [Sheet, PDFPage][] {
  return sheets.map((sheet, index) => {
    const page = pages[index];
    if (!page) throw new Error("the browser printed too few pages");
    return [sheet, page];
  });
}

export async function assemble(book: PaginatedBook, { texts, frames }: Prints): Promise<Typeset> {
  const document = await PDFDocument.create({ updateMetadata: false });
  const tags = createTagTree(document);
  const places = new Map<string, PDFArray>();
  const pages = new Map<Sheet, PDFPage>();
  const objects: PDFObject[][] = [];

  for (const { section, printed } of texts) {
    // The lanes need answers meanwhile, also when all that is read here comes from the cache.
    await setImmediate();
    const part = readPart(await printed.bytes, document);
    objects.push(part.objects);
    addTags(tags, part);
    addPlaces(places, section, part);
    if (section.followsBlank) addBlankPage(document);
    for (const [sheet, page] of paired(section.sheets, part)) {
      cutPaper(page, paperOf(sheet, book.gutter));
      pages.set(sheet, document.addPage(page));
    }
  }

  for (const { sheets, printed } of frames) {
    const part = readPart(await printed.bytes, document);
    objects.push(part.objects);
    for (const [sheet, frame] of paired(sheets, part)) {
      const page = pages.get(sheet);
      if (page) addFrame(page, frame, sheet.page.hasBackground);
    }
  }
  shareRepeated(objects.flat());

  const typeset = withPlaces(document, places, book.folios);
  for (const { file, sheets } of book.sections) {
    const own = sheets.flatMap((sheet) => pages.get(sheet) ?? []);
    for (const page of own) linkToPlaces(page, (address) => hrefWithin(address, file), typeset);
  }
  return typeset;
}
