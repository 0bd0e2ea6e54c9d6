/** The areas of links, each of which PDF/UA wants described. */
import { PDFArray, PDFDict, type PDFDocument, PDFHexString, PDFName, PDFNumber } from "pdf-lib";
import { dictionaryAt, listAt, namedPlaces, placeOf, textOf } from "./outline.ts";
import type { Typeset } from "./places.ts";

const key = PDFName.of;
const printFlag = PDFNumber.of(4);

/** PDF/A allows a string 32,767 bytes, and the description holds the address again at two for a character. */
const longestAddress = 8000;

/** A section's names for its places do not go with it into the book, so a link that uses one gets the place itself. */
export function resolveNamedLinks(document: PDFDocument): void {
  const places = namedPlaces(document);
  for (const link of document.getPages().flatMap(({ node }) => listAt(node, "Annots"))) {
    if (!(link instanceof PDFDict)) continue;
    const place = link.has(key("Dest")) && placeOf(link, places);
    if (place) link.set(key("Dest"), place);
  }
}

/** Adds to each link's words where it leads: "Paper (page 41)". A link that leads nowhere is dropped. */
export function describeLinks({ document, folios }: Typeset, pageWord: string): void {
  const pages = document.getPages();
  const folioOf = new Map<unknown, string | undefined>(pages.map(({ ref }, sheet) => [ref, folios[sheet]]));
  const targetOf = (link: PDFDict): string | undefined => {
    const place = link.lookup(key("Dest"));
    if (place instanceof PDFArray) return `${pageWord} ${folioOf.get(place.get(0)) ?? ""}`;
    return textOf(dictionaryAt(link, "A")?.lookup(key("URI")));
  };
  for (const { node } of pages) {
    const kept = (node.Annots()?.asArray() ?? []).filter((ref) => {
      const link = document.context.lookup(ref, PDFDict);
      const target = targetOf(link)?.slice(0, longestAddress);
      if (!target) return false;
      const words = textOf(link.get(key("Contents")));
      link.set(key("Contents"), PDFHexString.fromText(words && words !== target ? `${words} (${target})` : target));
      link.set(key("F"), printFlag);
      return true;
    });
    if (kept.length > 0) node.set(key("Annots"), document.context.obj(kept));
    else node.delete(key("Annots"));
  }
}
