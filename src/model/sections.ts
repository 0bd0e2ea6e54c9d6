/** The headings of a text, as nested contents. */
import { className } from "./class-names.ts";
import { type Language, ownLanguage } from "./lesson-language.ts";
import { hasClass, plainText, span } from "./nodes.ts";
import { quotable } from "./quotable.ts";
import type { Heading, Node } from "./tree.ts";
import { walk } from "./walk.ts";

export interface Section {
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
  children: Section[];
}

export function titleOf(heading: Heading): Node[] {
  const words = quotable(heading.children);
  const language = ownLanguage(heading);
  return language ? [span(words, { pairs: { ...language } })] : words;
}

export function nest<T extends { level: number; children: T[] }>(flat: T[]): T[] {
  const top: T[] = [];
  const open: T[] = [];
  for (const entry of flat) {
    while ((open.at(-1)?.level ?? -1) >= entry.level) open.pop();
    const siblings = open.at(-1)?.children ?? top;
    siblings.push(entry);
    open.push(entry);
  }
  return top;
}

/** As in Pandoc, a heading in a quotation, list, table or note is no section. Nor is one in a box. */
export function headings(nodes: Node[], from: number, to: number): Section[] {
  const found: Section[] = [];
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
export function pageContents(nodes: Node[], from: number, to: number): Section[] {
  return nest(headings(nodes, from, to));
}
