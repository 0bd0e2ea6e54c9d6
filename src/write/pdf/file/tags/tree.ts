/** The tags that a screen reader follows, as plain values. Roles have their names from ISO 32000-1, 14.8.4. */
import type { PDFRef } from "pdf-lib";

export interface Tag {
  kind: "tag";
  role: string;
  children: Piece[];
  description?: string;
  lang?: string;
  /** Tells one note from another. */
  name?: string;
  /** Of a list: "Decimal", "Disc". */
  numbering?: string;
  /** What a header cell heads: "Row", "Column" or "Both". */
  scope?: string;
  rowSpan?: number;
  columnSpan?: number;
}

/** A marked stretch of what a page draws. */
export interface Content {
  kind: "content";
  page: PDFRef;
  /** The form that holds the stretch, if the page itself does not. */
  form?: PDFRef;
  /** Counts within the page or the form. */
  id: number;
}

/** The area of a link that can be clicked. */
export interface Annotation {
  kind: "annotation";
  page: PDFRef;
  ref: PDFRef;
}

export type Piece = Tag | Content | Annotation;

export function tagOf(role: string, children: Piece[]): Tag {
  return { kind: "tag", role, children };
}

export function hasRole(piece: Piece | undefined, ...roles: string[]): boolean {
  return piece?.kind === "tag" && roles.includes(piece.role);
}

/** Visits all that is inside a tag, in reading order. */
export function walkTags(parent: Tag, visit: (piece: Piece, parent: Tag) => void): void {
  for (const piece of parent.children) {
    visit(piece, parent);
    if (piece.kind === "tag") walkTags(piece, visit);
  }
}
