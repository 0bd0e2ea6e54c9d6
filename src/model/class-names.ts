/** The classes that one part of lessonpress sets or finds and another acts on. Stylesheets name them too. */
export const className = {
  // Written by authors.
  bibliography: "bibliography",
  column: "column",
  columns: "columns",
  contentHidden: "content-hidden",
  contentVisible: "content-visible",
  full: "full",
  glossary: "glossary",
  incremental: "incremental",
  index: "index",
  kbd: "kbd",
  landscape: "landscape",
  mark: "mark",
  noprint: "noprint",
  nonincremental: "nonincremental",
  notes: "notes",
  numberLines: "numberLines",
  resetCitationPositions: "reset-citation-positions",
  slide: "slide",
  spoiler: "spoiler",
  term: "term",
  unlisted: "unlisted",
  unnumbered: "unnumbered",

  // Set by the reader.
  abstract: "abstract",
  /** TeX's `\caption`, until its environment takes it. */
  caption: "caption",
  /** A div that stands for the pages of the PDF named by its `file`. */
  includePdf: "includepdf",
  partTitle: "part-title",

  // Set by the passes.
  /** What stands in the place of an image that cannot be shown. */
  absentImage: "absent-image",
  /** The links from a bibliography entry to the lessons that cite it. */
  backlinks: "backlinks",
  bookIndex: "book-index",
  /** "Exercise 2.1" in the title of a box. */
  boxLabel: "box-label",
  citationLink: "citation-link",
  contents: "contents",
  cslEntry: "csl-entry",
  headingNumber: "heading-number",
  /** All the places of one index entry, which the PDF turns into page numbers. */
  locators: "locators",
  mainLocator: "main",
  rangeStart: "range-start",
  rangeEnd: "range-end",
  /** A link that shows its page number on paper. */
  paged: "paged",
  references: "references",
  /** Holds the images and files that a deck names as backgrounds. */
  slideBackgrounds: "slide-backgrounds",
  theoremLike: "theorem-like",
  /** No line ends inside it. */
  unbroken: "unbroken",

  // Set when a book is planned.
  chapterTitle: "chapter-title",
  /** Where a page of the PDF starts. */
  pageStart: "page-start",
} as const;

export type ClassName = (typeof className)[keyof typeof className];
