/** Each section brings its own subset of every font. The book gets one, with the glyphs of them all. */
import { deflateSync } from "node:zlib";
import {
  type PDFArray,
  type PDFContext,
  PDFDict,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  type PDFRef,
} from "pdf-lib";
import { letter } from "../../../text/numerals.ts";
import { inflated } from "./objects.ts";
import { dictionaryAt, listAt } from "./outline.ts";
import { type GlyphTexts, readToUnicode, writeToUnicode } from "./to-unicode.ts";
import { canMerge, mergeSubsets, readSubset, type Subset, writeSubset } from "./true-type.ts";

const key = PDFName.of;

interface Font {
  ref: PDFObject;
  /** Without the six letters that mark a subset. */
  name: string;
  outer: PDFDict;
  inner: PDFDict;
  descriptor: PDFDict;
  subset: Subset;
  texts: GlyphTexts;
}

function contentAt(parent: PDFDict, name: string): Buffer | undefined {
  const stream = parent.lookup(key(name));
  return stream instanceof PDFRawStream ? inflated(stream) : undefined;
}

/** Nothing for any kind but TrueType addressed by glyph number. */
function readFont(ref: PDFObject, context: PDFContext): Font | undefined {
  const outer = context.lookup(ref, PDFDict);
  const [inner] = listAt(outer, "DescendantFonts");
  if (!(inner instanceof PDFDict) || inner.get(key("CIDToGIDMap")) !== key("Identity")) return undefined;
  const descriptor = dictionaryAt(inner, "FontDescriptor");
  const file = descriptor && contentAt(descriptor, "FontFile2");
  const map = contentAt(outer, "ToUnicode");
  if (!descriptor || !file || !map) return undefined;
  const name = outer
    .lookup(key("BaseFont"), PDFName)
    .decodeText()
    .replace(/^[A-Z]{6}\+/, "");
  try {
    return { ref, name, outer, inner, descriptor, subset: readSubset(file), texts: readToUnicode(map.toString()) };
  } catch (fault) {
    if (fault instanceof RangeError) return undefined;
    throw fault;
  }
}

function isSameFont(one: Font, other: Font): boolean {
  if (one.name !== other.name || !canMerge(one.subset, other.subset)) return false;
  return [...other.texts].every(([id, text]) => (one.texts.get(id) ?? text) === text);
}

/** For each run of glyphs, the first one's number and then their widths, in thousandths of an em. */
function widthsOf({ glyphs, unitsPerEm }: Subset, context: PDFContext): PDFArray {
  const widths = context.obj([]);
  let run = context.obj([]);
  for (const [id, { advance }] of [...glyphs].sort(([a], [b]) => a - b)) {
    if (!glyphs.has(id - 1)) {
      run = context.obj([]);
      widths.push(PDFNumber.of(id));
      widths.push(run);
    }
    run.push(PDFNumber.of(Math.round((1e6 * advance) / unitsPerEm) / 1000));
  }
  return widths;
}

function writeFont({ name, outer, inner, descriptor, subset, texts }: Font, number: number): void {
  const { context } = outer;
  const stream = (content: Buffer | string, more = {}): PDFRef =>
    context.register(context.stream(deflateSync(content), { Filter: "FlateDecode", ...more }));
  const file = writeSubset(subset);
  const fullName = key(`${letter(number).padStart(6, "Z")}+${name}`);
  outer.set(key("BaseFont"), fullName);
  outer.set(key("ToUnicode"), stream(writeToUnicode(texts)));
  inner.set(key("BaseFont"), fullName);
  inner.set(key("W"), widthsOf(subset, context));
  inner.set(key("DW"), PDFNumber.of(0));
  descriptor.set(key("FontName"), fullName);
  descriptor.set(key("FontFile2"), stream(file, { Length1: file.length }));
}

/** `lists` are the `Font` dictionaries of all resources. The fonts that they no longer name are left for `dropUnused`. */
export function shareFonts(lists: PDFDict[]): void {
  const fonts: Font[] = [];
  const replacements = new Map<PDFObject, PDFObject>();
  const share = (ref: PDFObject, context: PDFContext): PDFObject => {
    const font = readFont(ref, context);
    if (!font) return ref;
    const earlier = fonts.find((each) => isSameFont(each, font));
    if (!earlier) {
      fonts.push(font);
      return ref;
    }
    earlier.subset = mergeSubsets(earlier.subset, font.subset);
    for (const [id, text] of font.texts) earlier.texts.set(id, text);
    return earlier.ref;
  };
  for (const list of lists) {
    for (const [name, ref] of list.entries()) {
      const replacement = replacements.get(ref) ?? share(ref, list.context);
      replacements.set(ref, replacement);
      list.set(name, replacement);
    }
  }
  for (const [index, font] of fonts.entries()) writeFont(font, index + 1);
}
