/** What is left to do about tags once the sections are joined. */
import { type PDFDocument, PDFName, type PDFObject } from "pdf-lib";
import { readTags } from "./read.ts";
import { hasRole, type Piece, type Tag, tagOf, walkTags } from "./tree.ts";
import { writeTags } from "./write.ts";

/** Leaves out what stood on pages that are gone, and the areas of links that are. */
function pruned(pieces: Piece[], present: Set<PDFObject>): Piece[] {
  return pieces.flatMap((piece): Piece | Piece[] => {
    if (piece.kind !== "tag") return present.has(piece.kind === "content" ? piece.page : piece.ref) ? piece : [];
    const children = pruned(piece.children, present);
    if (children.length === 0 && !hasRole(piece, "TH", "TD")) return [];
    const isDeadLink = piece.role === "Link" && !children.some((child) => child.kind === "annotation");
    return { ...piece, role: isDeadLink ? "Span" : piece.role, children };
  });
}

/** PDF/UA lets no level be skipped, so each heading is one below the last that is above it. */
export function closeHeadingGaps(top: Tag): void {
  const above: string[] = [];
  walkTags(top, (piece) => {
    if (piece.kind !== "tag" || !/^H\d$/.test(piece.role)) return;
    while ((above.at(-1) ?? "") >= piece.role) above.pop();
    above.push(piece.role);
    piece.role = `H${above.length}`;
  });
}

/** Says whether each figure and formula has a description. */
export function finishTags(document: PDFDocument): { isDescribed: boolean } {
  const present = new Set<PDFObject>();
  for (const { node, ref } of document.getPages()) {
    present.add(ref);
    for (const link of node.Annots()?.asArray() ?? []) present.add(link);
    // The tab key goes through the links in the order of the tags.
    node.set(PDFName.of("Tabs"), PDFName.of("S"));
  }
  const top = tagOf("Document", pruned(readTags(document)?.children ?? [], present));
  closeHeadingGaps(top);
  writeTags(document, top);

  let isDescribed = true;
  walkTags(top, (piece) => {
    if (piece.kind === "tag" && hasRole(piece, "Figure", "Formula") && !piece.description) isDescribed = false;
  });
  return { isDescribed };
}
