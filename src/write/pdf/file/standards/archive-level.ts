import { decodePDFRawStream, PDFDict, type PDFDocument, PDFName, PDFNumber, PDFRawStream } from "pdf-lib";
import { listAt } from "../outline.ts";
import type { ArchiveLevel } from "./xmp.ts";

const key = PDFName.of;

function xmpIn({ catalog }: PDFDocument): string {
  const stream = catalog.lookup(key("Metadata"));
  try {
    return stream instanceof PDFRawStream ? Buffer.from(decodePDFRawStream(stream).decode()).toString() : "";
  } catch {
    // Its pages may be sound all the same.
    return "";
  }
}

/** Colours that were meant for a press mean nothing under our output intent. */
function hasInkColours({ catalog }: PDFDocument): boolean {
  return listAt(catalog, "OutputIntents").some((intent) => {
    const profile = intent instanceof PDFDict ? intent.lookup(key("DestOutputProfile")) : undefined;
    const inks = profile instanceof PDFRawStream ? profile.dict.lookup(key("N")) : undefined;
    return inks instanceof PDFNumber && inks.asNumber() === 4;
  });
}

/** The level of PDF/A-2 that another file's pages meet among ours. The file is taken at its word. */
export function archiveLevelOf(document: PDFDocument): ArchiveLevel | undefined {
  const xmp = xmpIn(document);
  // XMP writes a property as an element or as an attribute.
  const claimed = (name: string): string =>
    new RegExp(`pdfaid:${name}\\s*(?:>|=\\s*["'])\\s*(\\w)`).exec(xmp)?.[1] ?? "";
  if (!["1", "2"].includes(claimed("part")) || hasInkColours(document)) return undefined;
  // Layers and the fields of forms rest on entries that do not come along with the pages.
  if (["OCProperties", "AcroForm"].some((name) => document.catalog.has(key(name)))) return undefined;
  return ["A", "U"].includes(claimed("conformance")) ? "U" : "B";
}
