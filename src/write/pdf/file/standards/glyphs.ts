/** Both standards want each glyph to stand for some text, and forbid the box that a font draws for what it lacks. */
import { deflateSync } from "node:zlib";
import { type PDFDict, type PDFDocument, PDFName, type PDFPage, PDFRawStream } from "pdf-lib";
import type { Drawing } from "../contents.ts";
import { inflated } from "../objects.ts";
import { dictionaryAt } from "../outline.ts";
import { type GlyphTexts, readToUnicode, writeToUnicode } from "../to-unicode.ts";

const key = PDFName.of;

/** Set on a page, so that what was found here stays in the cache with it. */
const boxMark = key("LessonpressMissingGlyph");

/** A change of font, or glyphs. */
const showing = /\/(\w+) [\d.]+ Tf|<([\da-f]+)> Tj/gi;

const forbiddenText = /^(?:.{4})*(?:0000|FEFF|FFFE)/i;

/**
 * For a glyph that stands for no character alone, such as a piece of a tall bracket: Unicode's invisible separator, so
 * that nothing false is copied with it.
 */
const noText = "2063";

/** The glyphs that are drawn in each font, as runs of hexadecimal digits. */
type Shown = Map<PDFDict, Set<string>>;

function shownIn(drawings: Drawing[]): Shown {
  const shown: Shown = new Map();
  for (const { operators, resources } of drawings) {
    const fonts = dictionaryAt(resources, "Font");
    let runs = new Set<string>();
    for (const [, name, glyphs] of operators.matchAll(showing)) {
      if (glyphs) runs.add(glyphs);
      const font = name ? dictionaryAt(fonts, name) : undefined;
      if (!font) continue;
      runs = shown.get(font) ?? new Set();
      shown.set(font, runs);
    }
  }
  return shown;
}

/** How many hexadecimal digits a glyph's number has. */
function digitsOf(font: PDFDict): number {
  return font.get(key("Subtype")) === key("Type0") ? 4 : 2;
}

function glyphsIn(run: string, digits: number): number[] {
  const glyphs: number[] = [];
  for (let at = 0; at < run.length; at += digits) glyphs.push(Number.parseInt(run.slice(at, at + digits), 16));
  return glyphs;
}

function giveTexts(font: PDFDict, glyphs: Set<number>): void {
  const map = font.lookup(key("ToUnicode"));
  const texts: GlyphTexts = map instanceof PDFRawStream ? readToUnicode(inflated(map).toString()) : new Map();
  const lacking = [...glyphs].filter((glyph) => forbiddenText.test(texts.get(glyph) ?? "0000"));
  if (lacking.length === 0) return;
  for (const glyph of lacking) texts.set(glyph, noText);
  const stream = font.context.stream(deflateSync(writeToUnicode(texts, digitsOf(font))), { Filter: "FlateDecode" });
  font.set(key("ToUnicode"), font.context.register(stream));
}

/** Gives text to the glyphs that have none, and marks each page that shows a box. */
export function checkGlyphs(pages: Map<PDFPage, Drawing[]>): void {
  const used = new Map<PDFDict, Set<number>>();
  for (const [page, drawings] of pages) {
    for (const [font, runs] of shownIn(drawings)) {
      const glyphs = [...runs].flatMap((run) => glyphsIn(run, digitsOf(font)));
      if (glyphs.includes(0)) markBox(page);
      used.set(font, new Set([...(used.get(font) ?? []), ...glyphs]));
    }
  }
  for (const [font, glyphs] of used) giveTexts(font, glyphs);
}

export function markBox({ node, doc }: PDFPage): void {
  node.set(boxMark, doc.context.obj(true));
}

export function hasBox({ node }: PDFPage): boolean {
  return node.has(boxMark);
}

/** The first sheet that shows a box, or -1. The marks are taken off. */
export function takeBoxMarks(document: PDFDocument): number {
  const pages = document.getPages();
  const first = pages.findIndex(hasBox);
  for (const { node } of pages) node.delete(boxMark);
  return first;
}
