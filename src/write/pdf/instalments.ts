/**
 * The browser takes longer for each page the more pages it holds. So a long book is set in instalments, each of
 * which goes on with the page count of the last, and these are merged.
 */

import { type PDFDocument, PDFName, PDFString } from "pdf-lib";
import { className } from "../../model/class-names.ts";
import { hasClass, plainText } from "../../model/nodes.ts";
import { collect } from "../../model/walk.ts";
import type { Book, Chapter } from "../shared/book.ts";

import { appendDocument, linksOf } from "./file/merge.ts";
import { dictionaryAt } from "./file/outline.ts";
import { openTypeset, type Typeset } from "./file/places.ts";
import type { Publication, Typesetter } from "./typesetter/index.ts";

export interface Instalments {
  book: Book;
  /** Blank pages, numbered from `startsAt`, that link to `targets`. */
  leadIn(startsAt: number, pages: number, targets: string[]): string;
  /** The front matter again, now that the pages of earlier instalments are known. */
  frontMatter(pageOf: (href: string) => string | undefined): Publication;
}

const key = PDFName.of;

/** About 250 pages. */
const lettersAtOnce = (): number => Number(process.env.LESSONPRESS_INSTALMENT) || 400_000;

/** Runs of about equal length. One alone, if the book is short or a page needs a number from far ahead. */
function divide(chapters: Chapter[], publication: Publication): Chapter[][] {
  const lengths = chapters.map(({ nodes }) => plainText(nodes).length);
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const isBound =
    String(publication.get("own.css")).includes("counter") ||
    chapters.some(
      ({ file, nodes }) =>
        String(publication.get(file)).includes("counter(pages)") ||
        collect(nodes, "link").some((link) => hasClass(link, className.paged)),
    );
  if (isBound || total < 1.25 * lettersAtOnce()) return [chapters];
  const share = total / Math.ceil(total / lettersAtOnce());
  const runs: Chapter[][] = [];
  let before = 0;
  for (const [index, chapter] of chapters.entries()) {
    if (before >= runs.length * share) runs.push([]);
    runs.at(-1)?.push(chapter);
    before += lengths[index] ?? 0;
  }
  return runs;
}

/** A link to another instalment comes out as an address on the typesetter's server. */
function linkAcross({ document, placeAt }: Typeset): void {
  for (const link of linksOf(document)) {
    const address = dictionaryAt(link, "A")?.lookup(key("URI"));
    const href =
      address instanceof PDFString && /^http:\/\/127\.0\.0\.1:\d+\/vivliostyle\/(.*)/s.exec(address.decodeText());
    if (!href) continue;
    const place = placeAt(href[1] ?? "");
    link.delete(key("A"));
    if (place) link.set(key("Dest"), place);
  }
}

/** pdf-lib goes on listing a page that was removed until one is inserted, so the first to stay is put in anew. */
function dropFirstPages(document: PDFDocument, count: number): void {
  const first = document.getPage(count);
  for (let index = count; index >= 0; index--) document.removePage(index);
  document.insertPage(0, first);
}

export function inInstalments(typeset: Typesetter, { book, leadIn, frontMatter }: Instalments): Typesetter {
  return async (publication) => {
    const runs = divide(
      book.chapters.filter(({ matter }) => matter !== "front"),
      publication,
    );
    if (runs.length < 2) return typeset(publication);
    const targets = new Set(
      book.chapters.flatMap(({ nodes }) =>
        collect(nodes, "link").flatMap(({ target }) => (target && book.href(target)) ?? []),
      ),
    );
    const shared = [...publication].filter(([name]) => !name.endsWith(".xhtml"));
    const keys: string[] = [];
    let whole: PDFDocument | undefined;
    for (const run of runs) {
      const own: Publication = new Map(run.map(({ file }) => [file, publication.get(file) ?? ""]));
      if (whole && run === runs.at(-1)) {
        const { sheetAt } = openTypeset(whole);
        for (const [name, content] of frontMatter((href) => (sheetAt(href) < 0 ? undefined : `${sheetAt(href) + 1}`)))
          own.set(name, content);
      }
      // The lead-in sets the count and the side of the first real page. It needs two pages at least, since
      // Vivliostyle forgets a count set on a file's last. Chromium tells the place only of what it sees a link to.
      const before = whole?.getPageCount() ?? 0;
      const blanks = 2 + (before % 2);
      const here = [...targets].filter((href) => own.has(href.split("#")[0] ?? ""));
      const setting = await typeset(
        new Map([...shared, ["lead-in.xhtml", leadIn(before + 1 - blanks, blanks, here)], ...own]),
      );
      keys.push(setting.key);
      const next = await setting.open();
      dropFirstPages(next, blanks);
      if (whole) appendDocument(whole, next);
      whole ??= next;
    }
    if (!whole) return typeset(publication);
    const merged = whole;
    linkAcross(openTypeset(merged));
    return { key: keys.join(" "), open: async () => merged };
  };
}
