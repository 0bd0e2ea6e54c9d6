/** The parts of Pandoc's document type (pandoc-types 1.23) that we write or read, as they stand in its JSON. */

export type Attr = [id: string, classes: string[], pairs: [string, string][]];
type Tag<T extends string> = { t: T };
type Address = [url: string, title: string];

export type Wrapper = "Emph" | "Strong" | "Strikeout" | "Superscript" | "Subscript" | "SmallCaps" | "Underline";

export interface Citation {
  citationId: string;
  citationPrefix: Inline[];
  citationSuffix: Inline[];
  citationMode: Tag<"NormalCitation" | "SuppressAuthor" | "AuthorInText">;
  citationNoteNum: number;
  citationHash: number;
}

export type Inline =
  | { t: "Str"; c: string }
  | Tag<"Space" | "SoftBreak" | "LineBreak">
  | { t: Wrapper; c: Inline[] }
  | { t: "Quoted"; c: [Tag<"SingleQuote" | "DoubleQuote">, Inline[]] }
  | { t: "Code"; c: [Attr, string] }
  | { t: "Math"; c: [Tag<"InlineMath" | "DisplayMath">, string] }
  | { t: "RawInline"; c: [format: string, text: string] }
  | { t: "Link"; c: [Attr, Inline[], Address] }
  | { t: "Image"; c: [Attr, Inline[], Address] }
  | { t: "Cite"; c: [Citation[], Inline[]] }
  | { t: "Note"; c: Block[] }
  | { t: "Span"; c: [Attr, Inline[]] };

export type Align = Tag<"AlignDefault" | "AlignLeft" | "AlignCenter" | "AlignRight">;
export type ColumnSpec = [Align, Tag<"ColWidthDefault"> | { t: "ColWidth"; c: number }];
export type Cell = [Attr, Align, rowSpan: number, columnSpan: number, Block[]];
export type Row = [Attr, Cell[]];
type Caption = [short: Inline[] | null, Block[]];
type Band = [Attr, Row[]];
type Body = [Attr, rowHeadColumns: number, head: Row[], rows: Row[]];
export type NumberStyle = "DefaultStyle" | "Decimal" | "LowerAlpha" | "UpperAlpha" | "LowerRoman" | "UpperRoman";
export type NumberDelimiter = "DefaultDelim" | "Period" | "OneParen" | "TwoParens";

export type Block =
  | { t: "Plain" | "Para"; c: Inline[] }
  | { t: "LineBlock"; c: Inline[][] }
  | { t: "CodeBlock"; c: [Attr, string] }
  | { t: "RawBlock"; c: [format: string, text: string] }
  | { t: "BlockQuote"; c: Block[] }
  | { t: "OrderedList"; c: [[start: number, Tag<NumberStyle>, Tag<NumberDelimiter>], Block[][]] }
  | { t: "BulletList"; c: Block[][] }
  | { t: "DefinitionList"; c: [Inline[], Block[][]][] }
  | { t: "Header"; c: [level: number, Attr, Inline[]] }
  | Tag<"HorizontalRule">
  | { t: "Table"; c: [Attr, Caption, ColumnSpec[], head: Band, Body[], foot: Band] }
  | { t: "Figure"; c: [Attr, Caption, Block[]] }
  | { t: "Div"; c: [Attr, Block[]] };

export type MetaValue =
  | { t: "MetaString"; c: string }
  | { t: "MetaBool"; c: boolean }
  | { t: "MetaInlines"; c: Inline[] }
  | { t: "MetaBlocks"; c: Block[] }
  | { t: "MetaMap"; c: Record<string, MetaValue> }
  | { t: "MetaList"; c: MetaValue[] };

export interface Document {
  meta: Record<string, MetaValue | undefined>;
  blocks: Block[];
}

export type Piece = Inline | Block;
export type PieceOf<T extends Piece["t"]> = Extract<Piece, { t: T }>;

const blockTags = new Set<string>([
  "Plain",
  "Para",
  "LineBlock",
  "CodeBlock",
  "RawBlock",
  "BlockQuote",
  "OrderedList",
  "BulletList",
  "DefinitionList",
  "Header",
  "HorizontalRule",
  "Table",
  "Figure",
  "Div",
] satisfies Block["t"][]);

export function isBlock(piece: Piece): piece is Block {
  return blockTags.has(piece.t);
}

export function attr(id = "", classes: string[] = [], pairs: Record<string, string> = {}): Attr {
  return [id, classes, Object.entries(pairs)];
}

export function metaInlines(content: Inline[]): MetaValue {
  return { t: "MetaInlines", c: content };
}

export function words(text: string): Inline[] {
  return text
    .split(/([ \t\n]+)/)
    .filter(Boolean)
    .map((part) => (/^[ \t\n]/.test(part) ? { t: "Space" } : { t: "Str", c: part }));
}

export function isSpace(piece: Piece | undefined): boolean {
  return piece?.t === "Space" || piece?.t === "SoftBreak" || piece?.t === "LineBreak";
}

export function trimmed(inlines: Inline[]): Inline[] {
  const start = inlines.findIndex((inline) => !isSpace(inline));
  return start < 0 ? [] : inlines.slice(start, inlines.findLastIndex((inline) => !isSpace(inline)) + 1);
}

export function serialise(document: Document): string {
  return JSON.stringify({ "pandoc-api-version": [1, 23], ...document });
}
