/** A font's ToUnicode map, by which its glyphs are copied and searched as text. */

/** By glyph number, its text as hexadecimal UTF-16. */
export type GlyphTexts = Map<number, string>;

const hexadecimal = (number: number, length = 4): string => number.toString(16).toUpperCase().padStart(length, "0");

/** Of a map as the browser writes it, with one glyph or one run of them on each line. */
export function readToUnicode(map: string): GlyphTexts {
  const texts: GlyphTexts = new Map();
  const entries = map.slice(map.indexOf("endcodespacerange")).matchAll(/^<(\w+)> (?:<(\w+)> )?<(\w+)>$/gm);
  for (const [, from = "", to = from, text = ""] of entries) {
    const first = Number.parseInt(from, 16);
    const lastUnit = Number.parseInt(text.slice(-4), 16);
    for (let id = first; id <= Number.parseInt(to, 16); id++) {
      texts.set(id, text.slice(0, -4) + hexadecimal(lastUnit + id - first));
    }
  }
  return texts;
}

/** The format allows no more in one block. */
const mostEntries = 100;

/** `digits` is the length of a glyph's number, which is 2 in a font that is embedded as drawings. */
export function writeToUnicode(texts: GlyphTexts, digits = 4): string {
  const entries = [...texts].sort(([a], [b]) => a - b).map(([id, text]) => `<${hexadecimal(id, digits)}> <${text}>`);
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange",
    `<${"0".repeat(digits)}> <${"F".repeat(digits)}>`,
    "endcodespacerange",
  ];
  for (let start = 0; start < entries.length; start += mostEntries) {
    const block = entries.slice(start, start + mostEntries);
    lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}
