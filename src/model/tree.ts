/**
 * The one tree that every dialect is read into and every format is written from.
 * Blocks and inlines share one union, since raw HTML mixes them freely.
 * A field marked "resolved" is absent until the pass that owns it has run.
 */

/** A place in the author's files. `file` is relative to the course folder, with forward slashes. */
export interface Position {
  file: string;
  line?: number;
  column?: number;
  /** The lesson that includes `file`, from which its paths are looked up too. */
  includedBy?: string;
}

export interface Attributes {
  id?: string;
  classes: string[];
  pairs: Record<string, string>;
}

/** A place in the course: the lesson's `path`, and an id in it unless its start is meant. */
export interface Anchor {
  lesson: string;
  id?: string;
}

export const formats = [
  "site",
  "epub",
  "pdf",
  "handout",
  "slides",
  "html",
  "fragment",
  "docx",
  "odt",
  "rtf",
  "latex",
  "pptx",
] as const;
export type Format = (typeof formats)[number];

interface Placed {
  position?: Position;
}
interface Parent extends Placed {
  children: Node[];
}
interface Marked {
  attributes: Attributes;
}
interface Numbered {
  /** Resolved: "2.1". */
  number?: string;
  /** Resolved: what is printed beside the thing, "Figure 2.1" or "(2.1)". */
  label?: string;
}

/** A soft line break is "\n" in the text. */
export interface Text extends Placed {
  kind: "text";
  text: string;
}
export interface LineBreak extends Placed {
  kind: "lineBreak";
}
export type Style = "emphasis" | "strong" | "strikeout" | "superscript" | "subscript" | "smallCaps" | "underline";
export interface Styled extends Parent {
  kind: "styled";
  style: Style;
}
/** Becomes text with the marks of the language when resolved. */
export interface Quoted extends Parent {
  kind: "quoted";
  marks: "single" | "double";
}
export interface Code extends Placed, Marked {
  kind: "code";
  text: string;
}
/** `tex` has no dollars, but keeps any `\begin{align}` round it. Display maths stands inside a paragraph. */
export interface Formula extends Placed, Marked, Numbered {
  kind: "formula";
  tex: string;
  display: boolean;
  /** In `subequations`, whose formulas share one number and add letters. `label` names that number. */
  subequations?: { isFirst: boolean; label?: string };
  /** Resolved: a whole `<math>` element, well-formed as XML. Absent if the formula is bad. */
  mathml?: string;
}
export interface Link extends Parent, Marked {
  kind: "link";
  /** As the author wrote it, not percent-encoded by the parser. Ignored once `target` or `asset` is set. */
  url: string;
  title?: string;
  /** Resolved: the place in the course. */
  target?: Anchor;
  /** Resolved: where to go in a format that does not hold `target`. */
  alternative?: Anchor;
  /** Resolved: `url` leads from the lesson's web page to a page that only the site has. */
  onSite?: boolean;
  /** Resolved: the key of a linked file in `Course.assets`. */
  asset?: string;
}
export interface Image extends Placed, Marked {
  kind: "image";
  url: string;
  alt: string;
  title?: string;
  /** Resolved: the key in `Course.assets`. Absent for a remote image that was not fetched. */
  asset?: string;
}
export interface Span extends Parent, Marked {
  kind: "span";
}
/** A note stands where it is called, and holds blocks. */
export interface Note extends Parent {
  kind: "note";
  /** The author's label. A second call of one label in a lesson shares the first call's number. */
  name?: string;
  /** Resolved: counted from 1 in each chapter. */
  number?: number;
  /** Resolved: the ids of the note's text and of this call. */
  ids?: { note: string; call: string };
  /** Resolved: a second call, whose text an earlier one already shows. */
  repeated?: boolean;
}
export interface CitationItem {
  key: string;
  mode: "normal" | "inText" | "suppressAuthor";
  prefix: Node[];
  /** All that follows the key, with its leading comma and any locator: ", pp. 31-4 on memory". */
  suffix: Node[];
  position?: Position;
}
export type WorkPart = "author" | "year" | "title" | "url";
/** Also `@fig:map`, until the labels are known. The children are the source text until it is resolved. */
export interface Citation extends Parent {
  kind: "citation";
  items: CitationItem[];
  /**
   * What one of TeX's commands asks for, in place of the style's usual citation: that with no brackets round it,
   * raised, one part of the work alone, or nothing but the work's entry in the list.
   */
  form?: "bare" | "raised" | "listed" | WorkPart;
  /** It starts with a capital even where the name does not, as in "Van Loon". */
  capital?: boolean;
  /** It is the last of several works that a sentence names, so the word for "and" goes before it. */
  afterAnd?: boolean;
}
/** A reference that can only be to a label, such as `\@ref(x)` or `\ref{x}`. Becomes a link when resolved. */
export interface CrossReference extends Placed {
  kind: "crossReference";
  label: string;
  form: "number" | "bracketed" | "named";
}
export interface IndexLevel {
  sort: string;
  children: Node[];
}
export interface IndexTerm extends Placed {
  kind: "indexTerm";
  /** The entry, then its sub-entries. */
  levels: IndexLevel[];
  see?: Node[];
  seeAlso?: Node[];
  range?: "start" | "end";
  /** A main treatment, whose locator is bold. */
  main?: boolean;
  /** Resolved. */
  id?: string;
}

export interface Paragraph extends Parent {
  kind: "paragraph";
  /** No paragraph of its own, as in a tight list or a table cell. */
  plain?: boolean;
}
/** `.unnumbered` and `.unlisted` are classes. Level 1 opens a chapter. */
export interface Heading extends Parent, Marked, Numbered {
  kind: "heading";
  level: number;
}
export interface Token {
  text: string;
  /** Rendered as the class `tok-<role>`. */
  role?: string;
}
/** The classes `numberLines` and the pair `startFrom` number its lines. The text has no last line end. */
export interface CodeBlock extends Placed, Marked, Numbered {
  kind: "codeBlock";
  text: string;
  language?: string;
  caption?: Node[];
  /** Resolved: the highlighted lines. */
  lines?: Token[][];
  /** For `page-list`: the pages of the PDF that start inside it, each at a line counted from 0. */
  pageStarts?: { line: number; mark: Span }[];
}
export interface BlockQuote extends Parent {
  kind: "blockQuote";
}
export interface ListItem {
  children: Node[];
  checked?: boolean;
}
export interface Ordering {
  start: number;
  style: "1" | "a" | "A" | "i" | "I";
  delimiter: "period" | "paren" | "parens";
}
export interface List extends Placed {
  kind: "list";
  ordered?: Ordering;
  items: ListItem[];
}
export interface Definition {
  term: Node[];
  definitions: Node[][];
}
export interface DefinitionList extends Placed {
  kind: "definitionList";
  items: Definition[];
}
/** Indents are no-break spaces. */
export interface LineBlock extends Placed {
  kind: "lineBlock";
  lines: Node[][];
}
export type Alignment = "left" | "center" | "right";
export interface Column {
  align?: Alignment;
  /** A share of the text's width, from 0 to 1. */
  width?: number;
}
/** Holds blocks. As in HTML, a row omits the places that another cell spans. */
export interface Cell {
  children: Node[];
  align?: Alignment;
  columnSpan?: number;
  rowSpan?: number;
}
export interface Table extends Placed, Marked, Numbered {
  kind: "table";
  caption?: Node[];
  columns: Column[];
  head: Cell[][];
  body: Cell[][];
  foot: Cell[][];
}
/** Captions, here and elsewhere, are inlines. A figure may hold figures, its lettered parts. */
export interface Figure extends Parent, Marked, Numbered {
  kind: "figure";
  caption: Node[];
}
export interface Div extends Parent, Marked {
  kind: "div";
}
/** A teaching block or theorem, resolved from a div. */
export interface Box extends Parent, Marked, Numbered {
  kind: "box";
  /** "note", "exercise", "theorem", or one of the course's own. */
  type: string;
  /** The whole title as shown, with any label: "Exercise 2.1 (Scansion)". May be empty. */
  title: Node[];
  /** Closed at first, where the format can fold. */
  folded: boolean;
}
export interface Tab {
  title: Node[];
  children: Node[];
}
/** Resolved from a div. */
export interface Tabs extends Placed, Marked {
  kind: "tabs";
  tabs: Tab[];
}
export interface Rule extends Placed {
  kind: "rule";
}
export interface PageBreak extends Placed {
  kind: "pageBreak";
  /** `\cleardoublepage`: in the PDF book, the text goes on on a right-hand page. */
  toRecto?: boolean;
}
/** A request for a list, which a pass replaces: the lesson's headings, or the course's figures or tables. */
export interface Listing extends Placed {
  kind: "listing";
  of: "headings" | "figures" | "tables";
  levels?: [number, number];
}
/** Where a part (with its title as children), or the front, main or back matter, or the appendices begin. */
export interface Division extends Parent {
  kind: "division";
  opens: "part" | "unnumberedPart" | "front" | "main" | "appendix" | "back";
}
/** `\newcommand` and its kin, for the formulas that follow. */
export interface Macros extends Placed {
  kind: "macros";
  tex: string;
}
/**
 * Shown in some formats only. One with no formats stands in for text that the selection lacks, and holds only its
 * labels. Writers never meet one: `selectFormat` unwraps or removes it.
 */
export interface Conditional extends Parent {
  kind: "conditional";
  formats: Format[];
}
/** Source for one exported format, by Pandoc's name: "latex", "openxml". Never HTML, which is parsed. */
export interface Raw extends Placed {
  kind: "raw";
  format: string;
  text: string;
  block: boolean;
}
/** Raw HTML that has no kind of its own. The content of `script` and `style` is one text child. */
export interface Element extends Parent, Marked {
  kind: "element";
  tag: string;
  namespace?: "svg" | "mathml";
  /** Resolved: for each attribute that names a file of the course, its key in `Course.assets`. */
  assets?: Record<string, string>;
}

export type Node =
  | Text
  | LineBreak
  | Styled
  | Quoted
  | Code
  | Formula
  | Link
  | Image
  | Span
  | Note
  | Citation
  | CrossReference
  | IndexTerm
  | Paragraph
  | Heading
  | CodeBlock
  | BlockQuote
  | List
  | DefinitionList
  | LineBlock
  | Table
  | Figure
  | Div
  | Box
  | Tabs
  | Rule
  | PageBreak
  | Listing
  | Division
  | Macros
  | Conditional
  | Raw
  | Element;

export type Kind = Node["kind"];
export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;
