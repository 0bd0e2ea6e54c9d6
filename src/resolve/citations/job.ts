/** What the citation engine is asked, and what it answers. Both are plain data, so they can be cached. */
import type { Position, WorkPart } from "../../model/tree.ts";

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

/** An element of a CSL style or locale, as citeproc-js takes it. */
export interface CslElement {
  name: string;
  attrs: Record<string, string>;
  children: (CslElement | string)[];
}

export interface BibtexEntry {
  type: string;
  label: string;
  properties: Record<string, string>;
}

export type Work =
  | { format: "biblatex" | "bibtex"; entry: BibtexEntry }
  | { format: "ris"; text: string }
  | { format: "csl"; item: JsonObject; markdown?: boolean };

/** A work in one of the course's bibliographies. It is parsed only if it is cited. */
export interface Source {
  key: string;
  position: Position;
  /** Other keys by which it may be cited. */
  aliases?: string[];
  /** The keys of the works of a `@set`, which are cited in its place. */
  standsFor?: string[];
  /** Nothing if the entry is broken, which it reports. */
  read(): Work | undefined;
}

export interface Cite {
  key: string;
  prefix?: string;
  suffix?: string;
  locator?: string;
  label?: string;
  /** The label is plural, which the engine could not tell from the locator. */
  plural?: boolean;
  mode: "normal" | "inText" | "suppressAuthor";
}

export interface Cluster {
  cites: Cite[];
  /** The number of the note that it is or stands in; 0 in the text. */
  note: number;
  /** Every work counts as not yet cited. */
  afresh?: boolean;
  /** The reader may not have the citation before it in sight, so it cannot be "ibid.". */
  apart?: boolean;
  /** It stands in a note of the author's, whose sentence may go on after it. */
  inSentence?: boolean;
  /** Only this of its one work is shown. That is no citation which a later one could refer back to. */
  part?: WorkPart;
}

/** All that the engine needs before it sees a citation. */
export interface Registry {
  style: CslElement;
  lang: string;
  works: [key: string, Work][];
  abbreviations?: JsonObject;
}

export interface Reference {
  key: string;
  /** citeproc-js's HTML. */
  html: string;
  /** With its names written out, where the style puts a dash for those of the entry before. */
  alone?: string;
  type: string;
  keywords: string[];
  /** By which it is told from the others of one citation. */
  name: string;
  year: string;
}

export interface FormattedCitation {
  html: string;
  /** In printed order. */
  keys: string[];
  /** The part of an in-text citation that joins the sentence. */
  author?: string;
  /** Without the stop that would end a note, for a cluster that is `inSentence`. */
  unstopped?: string;
  /** It opens with an "ibid" that the style wants in lower case everywhere. */
  staysLower?: boolean;
}

export interface Answer {
  /** For each cluster. */
  citations: FormattedCitation[];
  /** In the style's order. A style with no bibliography gives each work's first citation instead. */
  references: Reference[];
  hasBibliography: boolean;
  faults: [key: string, reason: string][];
  /** The keys of the works whose uncertain date the style does not mark. */
  doubtful?: string[];
  /** Why the style cannot be used. */
  failure?: string;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
