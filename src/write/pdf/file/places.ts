/** Which sheet each id of a publication came to stand on. */
import type { PDFArray, PDFDocument } from "pdf-lib";
import { decodeUrl } from "../../../text/url.ts";
import { moveFrontMatter } from "./front-matter.ts";
import { namedPlaces } from "./outline.ts";

export interface Typeset {
  document: PDFDocument;
  placeAt(href: string): PDFArray | undefined;
  /** From 0, or -1. */
  sheetAt(href: string | undefined): number;
}

/** If `frontMatter` says where that starts, it is moved to the front first. */
export function openTypeset(document: PDFDocument, frontMatter?: string): Typeset {
  const places = new Map<string, PDFArray>();
  // Vivliostyle names a place by its whole address, with each sign written as ":" and four digits.
  for (const [name, place] of namedPlaces(document)) {
    const address = decodeUrl(name).replace(/:([\da-f]{4})/g, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
    const [, file, id = ""] = /([\w-]+\.xhtml)#(.*)$/s.exec(address) ?? [];
    places.set(`${file}#${decodeUrl(id)}`, place).set(`#${id}`, place);
  }
  const placeAt: Typeset["placeAt"] = (href) => places.get(decodeUrl(href));
  const sheetFinder = (): Typeset["sheetAt"] => {
    const sheets = new Map<unknown, number>(document.getPages().map((page, index) => [page.ref, index]));
    return (href) => sheets.get(placeAt(href ?? "")?.get(0)) ?? -1;
  };
  const from = sheetFinder()(frontMatter);
  if (from > 0) moveFrontMatter(document, from);
  return { document, placeAt, sheetAt: sheetFinder() };
}
