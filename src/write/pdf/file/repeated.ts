/** What several sections have each embedded goes into the book once. */
import { createHash, type Hash } from "node:crypto";
import { PDFArray, type PDFContext, PDFDict, PDFName, type PDFObject, PDFRawStream } from "pdf-lib";
import { dictionaryAt } from "./outline.ts";
import { shareFonts } from "./shared-fonts.ts";

/** Follows references, as from a picture to its mask and its colour profile. */
function addToHash(hash: Hash, given: PDFObject, context: PDFContext): Hash {
  const object = context.lookup(given);
  if (object instanceof PDFRawStream) return addToHash(hash, object.dict, context).update(object.contents);
  if (object instanceof PDFDict) return addToHash(hash, context.obj(object.entries().flat()), context);
  if (!(object instanceof PDFArray)) return hash.update(`${object} `);
  hash.update(`[${object.size()} `);
  for (const item of object.asArray()) addToHash(hash, item, context);
  return hash;
}

/** Points all names for equal streams at the first of them. Forms are left alone, since they may be tagged. */
function shareStreams(lists: PDFDict[]): void {
  const firsts = new Map<string, PDFObject>();
  const replacements = new Map<PDFObject, PDFObject>();
  const share = (ref: PDFObject, context: PDFContext): PDFObject => {
    const stream = context.lookup(ref);
    if (!(stream instanceof PDFRawStream) || stream.dict.has(PDFName.of("Resources"))) return ref;
    const digest = addToHash(createHash("sha256"), stream, context).digest("hex");
    const first = firsts.get(digest) ?? ref;
    firsts.set(digest, first);
    return first;
  };
  for (const list of lists) {
    for (const [name, ref] of list.entries()) {
      const replacement = replacements.get(ref) ?? share(ref, list.context);
      replacements.set(ref, replacement);
      list.set(name, replacement);
    }
  }
}

/** Fonts, pictures, and the glyphs of those fonts that the browser embeds as drawings. */
export function shareRepeated(objects: PDFObject[]): void {
  const dictionaries = objects
    .map((object) => (object instanceof PDFRawStream ? object.dict : object))
    .filter((object) => object instanceof PDFDict);
  const inEach = (parents: PDFDict[], name: string): PDFDict[] =>
    parents.flatMap((parent) => dictionaryAt(parent, name) ?? []);
  const resources = inEach(dictionaries, "Resources");
  shareFonts(inEach(resources, "Font"));
  shareStreams([...inEach(resources, "XObject"), ...inEach(dictionaries, "CharProcs")]);
}
