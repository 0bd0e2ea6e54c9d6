/**
 * The browser spells a ligature out beside the glyph, where Firefox and Apple's Preview do not look. They go by the
 * font's own map, which has no text for "ffi" and one sign for "fi". So the spelling is copied into the map.
 */
import { deflateSync } from "node:zlib";
import { type PDFDict, PDFName, PDFRawStream } from "pdf-lib";
import type { Drawing } from "./contents.ts";
import { inflated } from "./objects.ts";
import { dictionaryAt } from "./outline.ts";
import { type GlyphTexts, readToUnicode, writeToUnicode } from "./to-unicode.ts";

const key = PDFName.of;

/** A change of font, or a spelling with the one glyph that it is for. The font may change between the two. */
const spelling =
  /\/(?<font>\w+) [\d.]+ Tf|\/ActualText (?:\((?<letters>\w+)\)|<FEFF(?<units>\w+)>) ?>> BDC\n(?=[^<]*<(?<glyph>\w{4})> Tj\nEMC)(?:\/(?<inner>\w+) [\d.]+ Tf)?/g;

/** No text, or one of Unicode's presentation forms. */
const unsearchable = /^(0000|F[B-E]..)$/i;

/** Line breaks are steered with no-break spaces, which a search for a phrase must not trip over. */
const noBreakSpace = "00A0";
const space = "0020";

function spellingsIn(drawings: Drawing[]): Map<PDFDict, GlyphTexts> {
  const byFont = new Map<PDFDict, GlyphTexts>();
  for (const { operators, resources } of drawings) {
    let spellings: GlyphTexts = new Map();
    for (const { groups = {} } of operators.matchAll(spelling)) {
      const name = groups.font ?? groups.inner;
      const font = name && dictionaryAt(dictionaryAt(resources, "Font"), name);
      if (font) {
        spellings = byFont.get(font) ?? new Map();
        byFont.set(font, spellings);
      }
      const { glyph, units, letters = "" } = groups;
      if (glyph)
        spellings.set(Number.parseInt(glyph, 16), units ?? Buffer.from(letters, "utf16le").swap16().toString("hex"));
    }
  }
  return byFont;
}

export function spellOutLigatures(drawings: Drawing[]): void {
  for (const [font, spellings] of spellingsIn(drawings)) {
    const map = font.lookup(key("ToUnicode"));
    if (font.get(key("Subtype")) !== key("Type0") || !(map instanceof PDFRawStream)) continue;
    const texts = readToUnicode(inflated(map).toString());
    const changes: GlyphTexts = new Map();
    for (const [glyph, text] of spellings) {
      if (glyph > 0 && unsearchable.test(texts.get(glyph) ?? "0000")) changes.set(glyph, text.toUpperCase());
    }
    for (const [glyph, text] of texts) {
      if (text === noBreakSpace) changes.set(glyph, space);
    }
    if (changes.size === 0) continue;
    const written = deflateSync(writeToUnicode(new Map([...texts, ...changes])));
    font.set(key("ToUnicode"), font.context.register(font.context.stream(written, { Filter: "FlateDecode" })));
  }
}
