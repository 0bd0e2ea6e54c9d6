/** A PowerPoint slide cannot scroll, so one that is too full goes on in further slides. Heights are counted in lines. */
import type { Block, PieceOf, Row } from "../../../pandoc/ast.ts";
import { textOf, visit } from "../../../pandoc/walk.ts";
import { type Content, listIn } from "./contents.ts";

/** What a frame holds at the usual size of type. */
const frame = { lines: 11.5, letters: 72 };
/** Up to this much, smaller type is better than a second slide. */
const mostLines = 14.5;
const paragraphGap = 0.35;

function linesOfText(blocks: Block[], letters: number): number {
  let lines = 0;
  const wrapped = (text: string): number => Math.max(1, Math.ceil(text.length / letters));
  visit(blocks, (piece) => {
    if (piece.t === "Para" || piece.t === "Plain") lines += wrapped(textOf(piece.c)) + paragraphGap;
    if (piece.t === "LineBlock") for (const line of piece.c) lines += wrapped(textOf(line));
    if (piece.t === "CodeBlock") for (const line of piece.c[1].split("\n")) lines += 0.8 * wrapped(line);
    if (piece.t === "DefinitionList") lines += piece.c.length;
    if (piece.t === "LineBreak" || (piece.t === "Math" && piece.c[0].t === "DisplayMath")) lines += 1;
    if (piece.t !== "Note") return undefined;
    lines += 0.7 * linesOfText(piece.c, letters * 1.5);
    return "skip";
  });
  return lines;
}

function linesOf(contents: Content[], letters = frame.letters): number {
  let lines = 0;
  for (const content of contents) {
    if (content.kind === "text") lines += linesOfText([content.block], letters);
    if (content.kind === "columns")
      lines += Math.max(linesOf(content.left, letters / 2.1), linesOf(content.right, letters / 2.1));
  }
  return lines;
}

/** Groups items in order, so that each group is at most `room` high, unless one item alone is higher. */
function grouped<T>(items: T[], room: number, heightOf: (item: T) => number): T[][] {
  const groups: T[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const height = heightOf(item);
    if (used + height > room) {
      groups.push([]);
      used = 0;
    }
    groups.at(-1)?.push(item);
    used += height;
  }
  return groups;
}

function listInParts(list: PieceOf<"BulletList" | "OrderedList" | "DefinitionList">): Block[] {
  const parts = (items: Block[][]): Block[][][] =>
    grouped(items, frame.lines, (item) => linesOfText(item, frame.letters));
  if (list.t === "BulletList") return parts(list.c).map((c) => ({ t: "BulletList", c }));
  if (list.t === "DefinitionList") return list.c.map((item) => ({ t: "DefinitionList", c: [item] }));
  const [[start, style, delimiter], items] = list.c;
  return parts(items).map((part) => ({
    t: "OrderedList",
    c: [[start + items.indexOf(part[0] ?? []), style, delimiter], part],
  }));
}

/** A block that is too high for any slide is divided between its items or lines. */
function inParts(block: Block): Block[] {
  if (linesOfText([block], frame.letters) <= mostLines) return [block];
  const list = listIn(block);
  if (list) return listInParts(list).map((part) => (block.t === "Div" ? { t: "Div", c: [block.c[0], [part]] } : part));
  if (block.t === "BlockQuote") return block.c.flatMap(inParts).map((part) => ({ t: "BlockQuote", c: [part] }));
  if (block.t === "LineBlock") return grouped(block.c, frame.lines, () => 1).map((c) => ({ t: "LineBlock", c }));
  if (block.t !== "CodeBlock") return [block];
  const [own, code] = block.c;
  return grouped(code.split("\n"), frame.lines, () => 0.8).map((lines) => ({
    t: "CodeBlock",
    c: [own, lines.join("\n")],
  }));
}

/** Each part has the head. A table with cells that span rows stays whole. */
function tableInParts(block: PieceOf<"Table">): PieceOf<"Table">[] {
  const [own, caption, columns, head, bodies, foot] = block.c;
  const rows = bodies.flatMap((body) => body[3]);
  if (rows.length === 0 || rows.some(([, cells]) => cells.some((cell) => cell[2] > 1))) return [block];
  const lettersIn = (column: number): number => {
    const width = columns[column]?.[1];
    return 1.25 * frame.letters * (width?.t === "ColWidth" ? width.c : 1 / columns.length);
  };
  const heightOf = ([, cells]: Row): number =>
    0.8 * Math.max(1.35, ...cells.map((cell, column) => linesOfText(cell[4], lettersIn(column))));
  const parts = grouped(rows, frame.lines - 3, heightOf);
  return parts.map((part, index) => ({
    t: "Table",
    c: [own, caption, columns, head, [[own, 0, [], part]], index === parts.length - 1 ? foot : [foot[0], []]],
  }));
}

/** Gives the last page the picture beside its text, if the text fits in half the width. */
function placePicture(picture: Content, pages: Content[][]): void {
  const last = pages.at(-1) ?? [];
  const hasRoom =
    last.length > 0 && last.every(({ kind }) => kind === "text") && linesOf(last, frame.letters / 2.1) <= mostLines;
  if (hasRoom) pages[pages.length - 1] = [{ kind: "columns", left: last, right: [picture] }];
  else pages.push([picture]);
}

function textPages(blocks: Block[]): Content[][] {
  const contents = blocks.flatMap(inParts).map((block): Content => ({ kind: "text", block }));
  const total = linesOf(contents);
  if (total <= mostLines) return contents.length > 0 ? [contents] : [];
  const pages = grouped(contents, frame.lines + 1, (content) => linesOf([content]));
  // A line in bold is the title of what follows, and goes with it.
  for (const [index, page] of pages.entries()) {
    const last = page.at(-1);
    const isTitle =
      last?.kind === "text" &&
      last.block.t === "Para" &&
      last.block.c.every(({ t }) => t === "Strong" || t === "RawInline");
    if (isTitle) pages[index + 1]?.unshift(...page.splice(-1));
  }
  return pages.filter((page) => page.length > 0);
}

/** There is always one page at least. */
export function paginate(contents: Content[]): Content[][] {
  const pages: Content[][] = [];
  let text: Block[] = [];
  for (const content of contents) {
    if (content.kind === "text") {
      text.push(content.block);
      continue;
    }
    pages.push(...textPages(text));
    text = [];
    if (content.kind === "picture") placePicture(content, pages);
    else if (content.kind === "table")
      pages.push(...tableInParts(content.block).map((block): Content[] => [{ kind: "table", block }]));
    else pages.push([content]);
  }
  pages.push(...textPages(text));
  return pages.length > 0 ? pages : [[]];
}

/** The largest type at which a page fits, as a share of the usual size. Smaller type also has longer lines. */
export function typeScale(page: Content[]): number {
  let percent = 200;
  while (percent > 40 && (linesOf(page, (frame.letters * 100) / percent) * percent) / 100 > frame.lines) percent -= 5;
  return percent / 100;
}
