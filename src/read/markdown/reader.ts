/**
 * What the rules share while one lesson is read. Blocks are found first, so that every definition is known;
 * each rule leaves a function that makes its nodes afterwards.
 */

import type { Report } from "../../model/report.ts";
import type { Secrecy } from "../../model/secret-names.ts";
import type { Declared, Metadata } from "../../model/settings.ts";
import type { Attributes, Image, Node, Position } from "../../model/tree.ts";
import type { Flavour, Switch } from "./flavour.ts";
import type { Line, Source } from "./lines.ts";

/** Markup that is not yet a node, because it opens, closes or changes its neighbours. */
export type Mark =
  | { kind: "html"; text: string; block: boolean; position: Position }
  | { kind: "divOpen"; attributes: Attributes; position: Position }
  | { kind: "divClose"; position: Position }
  /** With `leads`, they are for the block below. */
  | { kind: "attributes"; attributes: Attributes; position: Position; leads?: boolean }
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
  flavour: Flavour;
  has(name: Switch): boolean;
  syntax: Syntax;
  report: Report;
  /** The course's settings, below the lesson's own metadata. */
  variables: Metadata;
  /** By normalised label. */
  references: Record<string, Reference>;
  /** Labels that this lesson uses and does not define. */
  wanted: Set<string>;
  /** By sign and label: "^1" is a note, and "*HTML" an abbreviation. A dialect may add signs. */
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

interface Conditions {
  needs?: Switch;
  family?: Flavour["family"];
}

export interface BlockEntry extends Conditions {
  rule: BlockRule;
  /** The rule of markdown-it's own that it is tried before. "code" is the first. */
  before: "code" | "fence" | "hr" | "paragraph";
  /** Whether it ends one of markdown-it's own paragraphs. */
  interrupts?: (at: Cursor, reader: Reader) => boolean;
}

export interface InlineEntry extends Conditions {
  rule: InlineRule;
  /** The characters at which it is tried. */
  signs: string;
  /** What it starts with, if its signs are so common in prose that trying it at each would be slow. */
  opening?: RegExp;
}

export interface FrontMatter extends Declared {
  /** How many lines it takes. */
  count: number;
  /** The flavour that this kind of front matter implies. */
  from?: string;
}

/** A request to write another file into the lesson. */
export interface Include {
  name: string;
  /** Other paths to try, before `name` itself. */
  candidates?: string[];
  /** With no such file, the request is only text. */
  optional?: boolean;
  /** Takes a part of the file. `select` gives nothing if the file has no such part. */
  part?: { name: string; select(lines: Line[]): Line[] | undefined };
}

export interface IncludePlace {
  inCode: boolean;
  /** It is a paragraph of its own. */
  alone: boolean;
  /** The front matter of the file that it stands in. */
  metadata: Metadata;
}

export interface IncludeForm {
  pattern: RegExp;
  read(match: RegExpExecArray, place: IncludePlace, reader: Reader): Include | undefined;
  /** Changes a line in which a backslash has kept this form from including anything. */
  unescape?(text: string): string;
}

/** What dialects add to the Markdown, in the order in which it is used. Their rules come before our own. */
export interface Syntax {
  /** Tells one syntax from another in the keys of caches. */
  name: string;
  /** Other ways than YAML and a title block to open a file with metadata. */
  frontMatter: ((text: string, file: string, from: string | undefined) => FrontMatter | undefined)[];
  /** Changes to the lines, before any file is included. */
  beforeIncludes: ((lines: Line[], reader: Reader) => Line[])[];
  includes: IncludeForm[];
  /** `{% comment %}` hides text inside code too. */
  commentsInCode: boolean;
  /** Changes to the lines, once files are included and comments are gone. */
  beforeParsing: ((lines: Line[], reader: Reader) => Line[])[];
  blockRules: BlockEntry[];
  /** Fences that are more than a listing. `info` is what follows the opening backticks. */
  fences: ((info: string, text: string, position: Position, reader: Reader) => Later | undefined)[];
  /** Lines that open a definition as `[^1]:` does. `key` is its key in `Reader.defined`. */
  definitions: ((text: string, reader: Reader) => { key: string; length: number } | undefined)[];
  inlineRules: InlineEntry[];
  /** By the sign of a definition's key: what its word becomes wherever it stands in the text, with no mark. */
  definedWords: Record<string, (word: string, reader: Reader) => Node[]>;
  /** Changes to the lesson's tree. */
  afterParsing: ((body: Node[], reader: Reader) => Node[])[];
}
