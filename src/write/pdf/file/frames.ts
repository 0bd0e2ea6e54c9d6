/** Puts a page's text and its frame together: the background, crop marks, header and footer. */
import { type PDFArray, type PDFDocument, PDFName, type PDFPage, PDFRawStream, type PDFRef } from "pdf-lib";
import { dictionaryAt } from "./outline.ts";
import { hasBox, markBox } from "./standards/glyphs.ts";

const key = PDFName.of;

/** In points. */
export interface Paper {
  width: number;
  height: number;
  /** From the paper's edge to the bleed. */
  bleedOffset: number;
  bleed: number;
  /** How far to the right of where it was printed the text must stand. */
  shift: number;
}

/**
 * Cuts the paper from the top left of what the browser printed on. To shift the text, the paper moves the other way,
 * so that its links, places and patterns stay as they are.
 */
export function cutPaper(page: PDFPage, { width, height, bleedOffset, bleed, shift }: Paper): void {
  const left = rounded(-shift);
  const bottom = rounded(page.getHeight() - height);
  const inset = (by: number): PDFArray =>
    page.doc.context.obj([left + by, bottom + by, left + width - by, bottom + height - by].map(rounded));
  page.node.set(key("MediaBox"), inset(0));
  if (bleedOffset + bleed === 0) return;
  page.node.set(key("BleedBox"), inset(bleedOffset));
  page.node.set(key("TrimBox"), inset(bleedOffset + bleed));
}

function rounded(length: number): number {
  return Math.round(length * 1000) / 1000;
}

function asForm({ node, doc }: PDFPage): PDFRef {
  const contents = node.Contents();
  if (!(contents instanceof PDFRawStream)) throw new Error("the browser printed a page with no content");
  contents.dict.set(key("Type"), key("XObject"));
  contents.dict.set(key("Subtype"), key("Form"));
  contents.dict.set(key("BBox"), node.MediaBox());
  contents.dict.set(key("Resources"), node.Resources() ?? doc.context.obj({}));
  return doc.context.register(contents);
}

/**
 * A frame is an artifact, which a screen reader passes over. It is drawn after the text, so that what is copied from a
 * page starts with its text, unless it has a background.
 */
export function addFrame(page: PDFPage, frame: PDFPage, hasBackground: boolean): void {
  const { context } = page.doc;
  const resources = page.node.Resources() ?? context.obj({});
  const forms = dictionaryAt(resources, "XObject") ?? context.obj({});
  forms.set(key("Frame"), asForm(frame));
  resources.set(key("XObject"), forms);
  page.node.set(key("Resources"), resources);
  if (hasBox(frame)) markBox(page);

  const { x, y, height } = page.getMediaBox();
  const bottom = rounded(y + height - frame.getHeight());
  const drawing = `/Artifact <</Type /Pagination>> BDC q 1 0 0 1 ${x} ${bottom} cm /Frame Do Q EMC`;
  const stream = (operators: string): PDFRef => context.register(context.stream(`\n${operators}\n`));
  const text = page.node.get(key("Contents"));
  // The browser leaves its own scale in force at the end of a page.
  const layers = hasBackground ? [stream(drawing), text] : [stream("q"), text, stream(`Q ${drawing}`)];
  page.node.set(key("Contents"), context.obj(layers));
}

/** An empty page of the same paper as another. */
export function addBlankPage(document: PDFDocument, like = document.getPage(document.getPageCount() - 1)): void {
  const blank = document.addPage();
  for (const box of ["MediaBox", "BleedBox", "TrimBox"].map(key)) {
    const size = like.node.get(box);
    if (size) blank.node.set(box, size);
  }
}
