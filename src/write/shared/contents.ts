/** Nested contents, for navigation in any format. */
import { className } from "../../model/class-names.ts";
import type { Language } from "../../model/lesson-language.ts";
import { hasClass, plainText, span, text } from "../../model/nodes.ts";
import { quotable } from "../../model/quotable.ts";
import type { Heading, Node } from "../../model/tree.ts";
import { walk } from "../../model/walk.ts";
import type { Book, Chapter } from "./book.ts";
import { ownLanguage } from "./language.ts";

export interface Entry {
  id: string;
  /** 0 for a part, 1 for a chapter, and so on. */
  level: number;
  number?: string;
  /** Without notes, links or ids, so it can stand inside a link. */
  title: Node[];
  /** The same as plain text. */
  text: string;
  /** Present if its heading has a language of its own, which `title` then says too. */
  language?: Partial<Language>;
  children: Entry[];
  /** In a book's contents, the chapter that holds it. */
  chapter?: Chapter;
}

function titleOf(heading: Heading): Node[] {
  const words = quotable(heading.children);
  const language = ownLanguage(heading);
  return language ? [span(words, { pairs: { ...language } })] : words;
}

function nest(flat: Entry[]): Entry[] {
  const top: Entry[] = [];
  const open: Entry[] = [];
  for (const entry of flat) {
    while ((open.at(-1)?.level ?? -1) >= entry.level) open.pop();
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return top;
}

/** As in Pandoc, a heading in a quotation, list, table or note is no section. Nor is one in a box. */
function headings(nodes: Node[], from: number, to: number): Entry[] {
  const found: Entry[] = [];
  walk(nodes, (node) => {
    if (node.kind === "div" || node.kind === "element" || node.kind === "conditional") return undefined;
    if (node.kind !== "heading" || node.level < from || node.level > to || hasClass(node, className.unlisted))
      return "skip";
    const title = titleOf(node);
    const { id } = node.attributes;
    const words = plainText(title);
    if (id && words)
      found.push({
        id,
        level: node.level,
        number: node.number,
        title,
        text: words,
        language: ownLanguage(node),
        children: [],
      });
    return "skip";
  });
  return found;
}

/** The headings of one page, from one level down to another. */
export function pageContents(nodes: Node[], from: number, to: number): Entry[] {
  return nest(headings(nodes, from, to));
}

/** Parts hold their chapters, and chapters their headings down to the level `depth`. */
export function bookContents(book: Book, depth: number): Entry[] {
  const top: Entry[] = [];
  let part: Entry | undefined;
  for (const chapter of book.chapters) {
    const own = chapter.nodes.find((node) => node.kind === "heading" && node.level === 1);
    if (own && hasClass(own, className.unlisted) && book.chapters.length > 1) continue;
    const entry: Entry = {
      id: chapter.id,
      level: chapter.matter === "part" ? 0 : 1,
      number: chapter.number,
      title: own?.kind === "heading" && plainText(own.children) ? titleOf(own) : [text(chapter.title)],
      text: chapter.title,
      language: own && ownLanguage(own),
      children: nest(headings(chapter.nodes, 2, depth).map((each) => ({ ...each, chapter }))),
      chapter,
    };
    if (entry.level === 0) part = entry;
    (entry !== part && part && part.chapter?.part === chapter.part ? part.children : top).push(entry);
  }
  return top;
}
