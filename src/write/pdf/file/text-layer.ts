import { deflateSync } from "node:zlib";
import { decodePDFRawStream, PDFArray, type PDFDocument, PDFName, PDFRawStream, PDFRef } from "pdf-lib";

/** Chromium writes a soft hyphen as a blank glyph that stands for U+00AD, inside its word. */
const softHyphen = /\/Span<<\/ActualText <FEFF00AD> ?>> BDC\n(.*?)EMC\n/gis;

/** Leaves each word whole for searching and copying. Only the blank glyph goes: what moves the pen stays. */
export function withoutSoftHyphens(document: PDFDocument): void {
  const { context } = document;
  for (const { node } of document.getPages()) {
    const contents = node.get(PDFName.of("Contents"));
    const list = context.lookup(contents);
    for (const ref of list instanceof PDFArray ? list.asArray() : [contents]) {
      const stream = context.lookup(ref);
      if (!(ref instanceof PDFRef && stream instanceof PDFRawStream)) continue;
      const written = Buffer.from(decodePDFRawStream(stream).decode()).toString("latin1");
      const cleaned = written.replace(softHyphen, (_, inside: string) => inside.replace(/<[\da-f]*> Tj/gi, ""));
      if (cleaned !== written)
        context.assign(ref, context.stream(deflateSync(Buffer.from(cleaned, "latin1")), { Filter: "FlateDecode" }));
    }
  }
}
