/** A book's contents, for navigation in any format. */

import { className } from "../../model/class-names.ts";
import { ownLanguage } from "../../model/lesson-language.ts";
import { hasClass, plainText, text } from "../../model/nodes.ts";
import { headings, nest, type Section, titleOf } from "../../model/sections.ts";
import type { Book, Chapter } from "./book.ts";

export interface Entry extends Section {
  children: Entry[];
  /** In a book's contents, the chapter that holds it. */
  chapter?: Chapter;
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
      children: nest(headings(chapter.nodes, 2, depth).map((each): Entry => ({ ...each, chapter }))),
      chapter,
    };
    if (entry.level === 0) {
      part = entry;
      top.push(entry);
    } else if (part && part.chapter?.part === chapter.part) {
      part.children.push(entry);
    } else {
      top.push(entry);
    }
  }
  return top;
}
