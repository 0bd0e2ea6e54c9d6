/** A publication is set a section at a time: the cover, the contents, a chapter. */
import type { Files } from "../typesetter/jobs.ts";

/** The page number of a link's target as it is printed: "vi", "41". */
export type FolioOf = (href: string) => string | undefined;

export interface Section {
  /** "ch001.xhtml", as links name it. */
  file: string;
  /** XHTML. A function is for a text whose very words depend on page numbers, as an index's do. */
  source: string | ((folioOf: FolioOf) => string);
  /** It must be laid out for the side on which it starts. Otherwise its pages can go on either side. */
  needsSide: boolean;
}

export interface Publication {
  /** The stylesheets, and all the fonts and images that any section uses. */
  files: Files;
  /** Each is taken only when those before it are under way. */
  sections: Iterable<Section>;
  /** The file that starts on page 1, which is a recto. The pages before it have roman numerals. */
  opening?: string;
  /** How many millimetres to add to the inner margin and take from the outer, for a book of so many pages. */
  gutter?: (pageCount: number) => number;
  /** What `{pages}` says of so many sheets, if pages are added to them. */
  pageCount?: (sheetCount: number) => number;
}

/** Fonts and images are named "files/", a digest of their content, and their extension. */
const fileName = /files\/[\da-f]{16}(?:\.\w+)?/g;

/** The files that a text names, so that a new picture in one chapter leaves the others as they were. */
export function filesNamedIn(text: string, files: Files): Files {
  const named: Files = new Map();
  for (const [name] of text.matchAll(fileName)) {
    const content = files.get(name);
    if (content !== undefined) named.set(name, content);
  }
  return named;
}
