import type { Position } from "./tree.ts";

/** A value from YAML. Numbers and dates stay text, so `2.10` keeps its spelling. */
export type Value = string | boolean | Value[] | Metadata;
export interface Metadata {
  [key: string]: Value | undefined;
}

/** Metadata with the place of each top-level key, for messages and for finding the files that it names. */
export interface Declared {
  metadata: Metadata;
  positions: Record<string, Position>;
}

/** A file as a setting names it. Look it up with `CourseFiles.find(name, position)`. */
export interface Named {
  name: string;
  position: Position;
}

export interface Creator {
  name: string;
  /** A MARC relator code: "aut", "edt", "trl". */
  role: string;
  fileAs?: string;
}

export interface Margins {
  left?: string;
  center?: string;
  right?: string;
}

export interface BlockKind {
  title?: string;
  color?: string;
  folded?: boolean;
  numbered?: boolean;
}

/** What a lesson's front matter may set for its own handout. */
export interface PageSettings {
  /** In millimetres, already turned for `orientation`. Absent when the author chose no size. */
  paper?: { width: number; height: number };
  orientation: "portrait" | "landscape";
  columns: number;
  logo?: Named;
  header?: Margins;
  footer?: Margins;
  css: Named[];
  fonts: { body: Named[]; heading: Named[]; code: Named[]; fallback: Named[] };
  theme?: Named;
  titlepage: boolean;
  /** Absent when the author did not say. */
  toc?: boolean;
  tocDepth?: number;
  /** Print the addresses of links, for readers on paper. */
  linksAsNotes: boolean;
  cropMarks: boolean;
  /** In millimetres. */
  bleed: number;
  append: Named[];
}

/** Titles, names and the like are plain text here. */
export interface Settings extends Declared {
  title: string;
  subtitle?: string;
  creators: Creator[];
  contributors: Creator[];
  /** As written: "2024-03-01" or "Autumn term 2024". */
  date?: string;
  version?: string;
  /** A well-formed BCP 47 tag. */
  lang: string;
  dir: "ltr" | "rtl";
  rights?: string;
  publisher?: string;
  identifier?: { text: string; scheme?: string };
  description?: string;
  keywords: string[];
  coverImage?: Named;
  /** Ends with a slash. */
  url?: string;
  from?: string;
  bibliography: Named[];
  csl?: Named;
  references: "both" | "lesson" | "course";
  numberSections: boolean;
  /** How many levels deeper headings are written than they stand in the tree; never negative. */
  headingShift: number;
  solutions: "inline" | "appendix" | "instructor";
  keepLinks: string[];
  blocks: Record<string, BlockKind>;
  epubStylesheet: Named[];
  slideLevel?: number;
  referenceDoc?: Named;
  pageList: boolean;
  epubDrawings: "svg" | "png";
  /** The course's own Eleventy configuration. */
  eleventy?: Named;
  page: PageSettings;
}
