/** Going through all the objects of a PDF. */
import { inflateSync } from "node:zlib";
import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  type PDFObject,
  type PDFRawStream,
  PDFRef,
  PDFStream,
  PDFStreamWriter,
} from "pdf-lib";

/** The content of a stream of the browser's, which knows one way to compress. Node's is far quicker than pdf-lib's. */
export function inflated({ dict, contents }: PDFRawStream): Buffer {
  return dict.has(PDFName.of("Filter")) ? inflateSync(contents) : Buffer.from(contents);
}

/** Replaces each value within one object. References are not followed. */
export function changeValues(object: PDFObject, change: (value: PDFObject, name?: PDFName) => PDFObject): void {
  const changed = (value: PDFObject, name?: PDFName): PDFObject => {
    changeValues(value, change);
    return change(value, name);
  };
  if (object instanceof PDFStream) changeValues(object.dict, change);
  if (object instanceof PDFDict) for (const [name, value] of object.entries()) object.set(name, changed(value, name));
  if (object instanceof PDFArray) for (const [at, value] of object.asArray().entries()) object.set(at, changed(value));
}

/** Drops what nothing refers to, such as each section's own fonts and the time at which it was printed. */
export function dropUnused({ context }: PDFDocument): void {
  const used = new Set([context.trailerInfo.Root, context.trailerInfo.Info]);
  const note = (value: PDFObject): PDFObject => {
    if (value instanceof PDFRef) used.add(value);
    return value;
  };
  for (const ref of used) {
    const object = context.lookup(ref);
    if (object) changeValues(object, note);
  }
  for (const [ref] of context.enumerateIndirectObjects()) if (!used.has(ref)) context.delete(ref);
}

/** `save` would compress fifty objects at a time, which is slower and packs them less well. */
export async function saveCompact(document: PDFDocument): Promise<Uint8Array> {
  await document.flush();
  return PDFStreamWriter.forContext(document.context, Number.POSITIVE_INFINITY, true, 500).serializeToBuffer();
}
