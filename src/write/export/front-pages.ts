/** What comes before the text of a manuscript: its title, authors and contents. */
import { className } from "../../model/class-names.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { hasClass, idsOf } from "../../model/nodes.ts";
import type { Heading } from "../../model/tree.ts";
import { asText, asTexts } from "../../model/values.ts";
import { attr, type Block, type Document, type Inline, metaInlines, words } from "../../pandoc/ast.ts";
import type { Book } from "../shared/book.ts";
import { bookContents, type Entry } from "../shared/contents.ts";
import { courseMetadata, lessonMetadata, type ShownMetadata } from "../shared/metadata.ts";
import { headingWords } from "./to-pandoc/blocks.ts";
import { type Converter, hasStyles } from "./to-pandoc/converter.ts";
import { anchored } from "./to-pandoc/inlines.ts";
import { placed, styledParagraph } from "./to-pandoc/marks.ts";

export interface FrontPages {
  meta: Document["meta"];
  blocks: Block[];
  /** The lesson's own heading, if it has become the document's title. */
  taken?: Heading;
}

/** The author's lesson, if the manuscript has just one. */
function onlyLesson({ chapters }: Book): Lesson | undefined {
  const written = chapters.flatMap(({ lessons }) => lessons).filter(({ generated }) => !generated);
  return new Set(written.map(({ path }) => path)).size === 1 ? written[0] : undefined;
}

/** One lesson has its own authors and date. */
function metadataOf(book: Book, course: Course): ShownMetadata {
  const shown = courseMetadata(course);
  const lesson = onlyLesson(book);
  if (!lesson) return shown;
  const { authors, date, subtitle } = lessonMetadata(course, lesson);
  return { ...shown, authors, date, subtitle: shown.subtitle ?? subtitle };
}

/** One a line, where the settings name them one by one. */
function authorsOf(shown: ShownMetadata, course: Course): string[] {
  if (shown.authors !== courseMetadata(course).authors) return [shown.authors];
  return course.settings.creators.filter(({ role }) => role !== "edt" && role !== "trl").map(({ name }) => name);
}

/** A lesson that has a title or a byline of its own is set as an article, with no chapter. */
function articleTitle({ chapters: [chapter] }: Book, shown: ShownMetadata): Heading | undefined {
  const hasTitleOrByline = chapter?.lessons[0]?.metadata.title || shown.authors || shown.subtitle || shown.date;
  const first = chapter?.nodes[0];
  return hasTitleOrByline && first?.kind === "heading" && hasClass(first, className.chapterTitle) ? first : undefined;
}

function contentsEntries(entries: Entry[], convert: Converter): Block[] {
  return entries.flatMap(({ id, level, number, title, children }) => {
    const { part, colon } = convert.labels;
    const label = level === 0 ? `${part} ${number}${colon} ` : `${number} `;
    const content = [...words(number ? label : ""), ...convert.inlines(title)];
    const link: Inline = { t: "Link", c: [attr(), content, [`#${id}`, ""]] };
    const style = `toc ${Math.min(6, Math.max(1, level) + convert.headingShift)}`;
    return [...styledParagraph(style, [link], convert), ...contentsEntries(children, convert)];
  });
}

/** The entries are written out, since only Word fills an empty table of contents, and only if its reader agrees. */
function contents(entries: Entry[], convert: Converter): Block[] {
  if (entries.length === 0) return [];
  return placed({ contents: true }, convert, (inner) => [
    ...styledParagraph("TOC Heading", words(convert.labels.contents), inner),
    ...contentsEntries(entries, inner),
  ]);
}

/** A lesson's references are a chapter of their own, which does not make it a book. */
function hasChapters({ chapters }: Book): boolean {
  return chapters.filter(({ lessons }) => lessons[0]?.generated !== "references").length > 1;
}

/** The top headings of one lesson with a `title` are sections, unless it has parts or calls itself a book. */
export function isArticle(book: Book): boolean {
  const { title, documentclass } = onlyLesson(book)?.metadata ?? {};
  if (!title || book.chapters.some(({ matter }) => matter === "part")) return false;
  return !/book|report|scrreprt|memoir/.test(asText(documentclass) ?? "");
}

export function isBook(book: Book): boolean {
  return hasChapters(book) && !isArticle(book);
}

/** One lesson's opening heading is the title if it repeats the course's, or if an abstract stands under it. */
function opensWithTitle(book: Book, shown: ShownMetadata): boolean {
  const lesson = onlyLesson(book);
  if (!lesson?.metadata.title || book.chapters[0]?.title !== lesson.title) return false;
  return lesson.title === shown.title || Boolean(lesson.metadata.abstract);
}

function keywordsOf(book: Book, { settings }: Course): string[] {
  const own = asTexts(onlyLesson(book)?.metadata.keywords);
  return (own.length > 0 ? own : settings.keywords).filter(Boolean);
}

export function contentsDepth({ settings }: Course): number {
  return settings.page.tocDepth ?? 3;
}

export function frontPages(book: Book, course: Course, convert: Converter): FrontPages {
  const shown = metadataOf(book, course);
  const hasOwnTitle = hasChapters(book) || book.chapters[0]?.title !== shown.title;
  const takesHeading = hasOwnTitle ? opensWithTitle(book, shown) : hasStyles(convert);
  const taken = takesHeading ? articleTitle(book, shown) : undefined;
  const meta: Document["meta"] = {
    lang: { t: "MetaString", c: shown.lang },
    "toc-title": metaInlines(words(course.labels.contents)),
  };
  if (shown.dir === "rtl" && convert.to === "latex") meta.dir = { t: "MetaString", c: "rtl" };
  const keywords = keywordsOf(book, course);
  if (keywords.length > 0) meta.keywords = { t: "MetaList", c: keywords.map((keyword) => metaInlines(words(keyword))) };
  const blocks: Block[] = [];
  if (hasOwnTitle || taken) {
    meta.title = metaInlines(taken ? anchored(idsOf(taken)[0], headingWords(taken, convert)) : words(shown.title));
    meta.author = { t: "MetaList", c: authorsOf(shown, course).map((name) => metaInlines(words(name))) };
    if (shown.subtitle) meta.subtitle = metaInlines(words(shown.subtitle));
    if (shown.date) meta.date = metaInlines(words(shown.date));
    const courseTitle = taken && book.chapters[0]?.title !== shown.title ? shown.title : undefined;
    const details = hasStyles(convert) ? [courseTitle, ...shown.credits, shown.version, shown.edition] : [];
    for (const detail of details) if (detail) blocks.push(...styledParagraph("Title Details", words(detail), convert));
  } else {
    meta["title-meta"] = metaInlines(words(shown.title));
  }
  if (hasStyles(convert) && (course.settings.page.toc ?? isBook(book))) {
    const [first, ...rest] = bookContents(book, contentsDepth(course));
    const entries = taken ? (first?.children ?? []) : [first ?? []].flat();
    blocks.push(...contents([...entries, ...rest], convert));
  }
  return { meta, blocks, taken };
}
