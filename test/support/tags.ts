/** A PDF's tags and claims, in a form that is easy to compare. */
import { type PDFDocument, PDFName, PDFRawStream } from "pdf-lib";
import type { Piece } from "../../src/write/pdf/file/tags/tree.ts";

/** "P(# Link(# @))": "#" is content, of any length, and "@" the area of a link. */
export function sketch(piece: Piece | undefined): string {
  if (piece?.kind !== "tag") return piece?.kind === "annotation" ? "@" : "#";
  const details = [piece.description, piece.lang].filter(Boolean).map((detail) => `[${detail}]`);
  const inside = piece.children.map(sketch).filter((each, index, all) => each.length > 1 || each !== all[index - 1]);
  return `${piece.role}${details.join("")}(${inside.join(" ")})`;
}

export function xmpIn({ catalog }: PDFDocument): string {
  const stream = catalog.lookup(PDFName.of("Metadata"));
  return stream instanceof PDFRawStream ? Buffer.from(stream.contents).toString() : "";
}

/** "PDF/A-2U", "PDF/UA-1". */
export function claimsIn(document: PDFDocument): string[] {
  const xmp = xmpIn(document);
  const level = /<pdfaid:part>2<.*<pdfaid:conformance>(\w)</s.exec(xmp)?.[1];
  return [...(level ? [`PDF/A-2${level}`] : []), ...(xmp.includes("<pdfuaid:part>1<") ? ["PDF/UA-1"] : [])];
}
