/** The drawing instructions of pages, and of the forms that they draw. */
import { deflateSync } from "node:zlib";
import { type PDFContext, type PDFDict, PDFName, type PDFPage, PDFRawStream, PDFRef } from "pdf-lib";
import { inflated } from "./objects.ts";
import { dictionaryAt } from "./outline.ts";

const key = PDFName.of;

/** A page or a form, as the browser printed it. */
export interface Drawing {
  /** Of the page or the form. */
  ref: PDFRef;
  page: PDFRef;
  resources: PDFDict | undefined;
  streamRef: PDFRef;
  /** A character for each byte. */
  operators: string;
}

/** Nothing if the name stands for an image. */
export function formNamed(name: string, { resources }: Drawing): PDFRef | undefined {
  const ref = dictionaryAt(resources, "XObject")?.get(key(name));
  const stream = resources?.context.lookup(ref);
  const isForm = stream instanceof PDFRawStream && stream.dict.get(key("Subtype")) === key("Form");
  return isForm && ref instanceof PDFRef ? ref : undefined;
}

/** The page itself, and then each form on it: the browser makes one of anything that is partly transparent. */
export function drawingsOf({ node, ref, doc: { context } }: PDFPage): Drawing[] {
  const drawings = new Map<PDFRef, Drawing>();
  const add = (owner: PDFRef, streamRef: unknown, resources?: PDFDict): void => {
    if (!(streamRef instanceof PDFRef) || drawings.has(owner)) return;
    const stream = context.lookup(streamRef);
    if (!(stream instanceof PDFRawStream)) return;
    const own = resources ?? dictionaryAt(stream.dict, "Resources");
    drawings.set(owner, {
      ref: owner,
      page: ref,
      resources: own,
      streamRef,
      operators: inflated(stream).toString("latin1"),
    });
  };
  add(ref, node.get(key("Contents")), node.Resources());
  for (const drawing of drawings.values()) {
    for (const name of dictionaryAt(drawing.resources, "XObject")?.keys() ?? []) {
      const form = formNamed(name.decodeText(), drawing);
      if (form) add(form, form);
    }
  }
  return [...drawings.values()];
}

export function storeDrawing({ streamRef, operators }: Drawing, context: PDFContext): void {
  const stream = context.lookup(streamRef);
  if (!(stream instanceof PDFRawStream)) return;
  stream.dict.set(key("Filter"), key("FlateDecode"));
  context.assign(streamRef, PDFRawStream.of(stream.dict, deflateSync(Buffer.from(operators, "latin1"))));
}

/** A press makes the black of red, green and blue out of four inks, which blurs small type. That of grey takes one. */
export function withPlainBlack(operators: string): string {
  return operators.replaceAll("\n0 0 0 RG 0 0 0 rg\n", "\n0 G 0 g\n");
}
