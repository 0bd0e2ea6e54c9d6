/** Which sheet each id of a publication came to stand on. */
import { type PDFArray, PDFDict, type PDFDocument, PDFHexString, PDFName, type PDFPage, PDFString } from "pdf-lib";
import { decodeUrl } from "../../../text/url.ts";
import { dictionaryAt, listAt } from "./outline.ts";

const key = PDFName.of;

/** An address is "ch001.xhtml#aims", "ch001.xhtml" for the start of that file, or "#aims" in any file. */
export interface Typeset {
  document: PDFDocument;
  placeAt(href: string): PDFArray | undefined;
  /** From 0, or -1. */
  sheetAt(href: string | undefined): number;
  /** The printed number of each sheet: "vi", "41". */
  folios: string[];
}

/** `places` are by their addresses, with no percent-encoding. */
export function withPlaces(document: PDFDocument, places: Map<string, PDFArray>, folios: string[]): Typeset {
  const sheets = new Map<unknown, number>(document.getPages().map((page, index) => [page.ref, index]));
  const placeAt: Typeset["placeAt"] = (href) => places.get(decodeUrl(href));
  return { document, folios, placeAt, sheetAt: (href) => sheets.get(placeAt(href ?? "")?.get(0)) ?? -1 };
}

/**
 * The browser prints each link within the book as an address on the web. `hrefOf` tells those from real ones, and they
 * are pointed at their places.
 */
export function linkToPlaces(page: PDFPage, hrefOf: (address: string) => string | undefined, typeset: Typeset): void {
  for (const link of listAt(page.node, "Annots")) {
    if (!(link instanceof PDFDict)) continue;
    const address = dictionaryAt(link, "A")?.lookup(key("URI"));
    const isText = address instanceof PDFString || address instanceof PDFHexString;
    const href = isText ? hrefOf(address.decodeText()) : undefined;
    if (href === undefined) continue;
    link.delete(key("A"));
    const place = typeset.placeAt(href);
    if (place) link.set(key("Dest"), place);
  }
}
