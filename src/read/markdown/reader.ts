/**
 * What the rules share while one lesson is read. Blocks are found first, so that every definition is known;
 * each rule leaves a function that makes its nodes afterwards.
 */

import type { Report } from "../../model/report.ts";
import type { Secrecy } from "../../model/secret-names.ts";
import type { Declared, Metadata, Project } from "../../model/settings.ts";
import type { Attributes, Image, Node, Position } from "../../model/tree.ts";
import type { Dialect, Switch } from "./flavour.ts";
import type { Line, Source } from "./lines.ts";

/** Markup that is not yet a node, because it opens, closes or changes its neighbours. */
export type Mark =
  | { kind: "html"; text: string; block: boolean; position: Position }
  | { kind: "divOpen"; attributes: Attributes; position: Position }
  | { kind: "divClose"; position: Position }
  | { kind: "attributes"; attributes: Attributes; position: Position /** For the block below. */; leads?: boolean }
  | { kind: "quote"; sign: string; opens: boolean; closes: boolean; position: Position };
export type Item = Node | Mark;
export type Later<T = Item> = () => T[];

export interface Reference {
  href: string;
  title: string;
  attributes?: Attributes;
}

export interface Defined {
  position: Position;
  content: Later<Node>;
  used?: boolean;
}

export interface HeadingEntry {
  source: Source;
  attributes: Attributes;
}

export interface Surroundings {
  inList?: boolean;
  inLink?: boolean;
  /** Within the argument of a TeX command or an environment, where TeX's own signs hold. */
  inTex?: boolean;
}

/** How one reading treats secrets. */
export interface Screen {
  secrecy: Secrecy;
  /** They are left out. Otherwise they are only noted. */
  withholds: boolean;
  /** The text of each that was met. */
  found: string[];
  report: Report;
}

export interface Reader extends Declared {
  dialect: Dialect;
  has(name: Switch): boolean;
  project: Project;
  report: Report;
  /** The course's settings, below the lesson's own metadata. */
  variables: Metadata;
  /** By normalised label. */
  references: Record<string, Reference>;
  /** Labels that this lesson uses and does not define. */
  wanted: Set<string>;
  /** By sign and label: "^1" is a note, and MultiMarkdown has "#key", "?term" and ">ABBR". */
  defined: Map<string, Defined>;
  headings: HeadingEntry[];
  examples: { count: number; labels: Map<string, number> };
  captions: WeakMap<Image, Node[]>;
  screen: Screen;
  /** The lines at which something secret was read as a node, by `lineKey`. */
  secretsRead: Set<string>;
  /** The lines that close a secret span which opens in an earlier paragraph. */
  unopenedSpans: Set<string>;
  /** Messages that wait, since one about a whole block at their line would say more. */
  afterBlocks: (() => void)[];
  /** True the first time that it is asked about a subject. */
  firstTime(subject: string): boolean;
  /** Blocks that may still open or close something round them. */
  items(lines: Line[], around?: Surroundings): Later;
  blocks(lines: Line[], around?: Surroundings): Later<Node>;
  inlineItems(source: Source, around?: Surroundings): Item[];
  inlines(source: Source, around?: Surroundings): Node[];
}

/** The lines of a container, counted from the one at which a block may start. */
export interface Cursor extends Surroundings {
  first: Line;
  line(index: number): Line | undefined;
  text(index: number): string;
  lines(from: number, to: number): Line[];
  /** The next line from `from` that matches, or -1. A search that failed is not repeated, which keeps parsing linear. */
  find(pattern: RegExp, from: number): number;
  /** The same container, from a later line. */
  skip(count: number): Cursor;
}

export interface Block {
  /** How many lines it takes. */
  count: number;
  make?: Later;
}
export type BlockRule = (at: Cursor, reader: Reader) => Block | undefined;

export interface Spot extends Surroundings {
  source: Source;
  text: string;
  offset: number;
  /** Where the bracket or brace at an offset closes, or -1. */
  closer(offset: number): number;
  /** Like `indexOf`, but a search that failed is not repeated. */
  find(needle: string, from: number): number;
}

export interface Inline {
  /** The offset after it. */
  end: number;
  make(): Item | Item[];
}
export type InlineRule = (at: Spot, reader: Reader) => Inline | undefined;
