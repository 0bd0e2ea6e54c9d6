import { existsSync, readdirSync } from "node:fs";
import type { OutputFile, Writer, WriterContext } from "../../model/context.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { div, heading, idsOf, paragraph, plainText, text } from "../../model/nodes.ts";
import type { Named, PageSettings } from "../../model/settings.ts";
import type { Node } from "../../model/tree.ts";
import { asText } from "../../model/values.ts";
import { packageFile } from "../../package.ts";
import { pageSettingsOf } from "../../read/settings/page.ts";
import { imageSources } from "../../resolve/images/sources.ts";
import { knownDate } from "../../text/date.ts";
import { nearest } from "../../text/nearest.ts";
import { type Book, planBook } from "../shared/book.ts";
import { bookContents } from "../shared/contents.ts";
import { authorsAmong, courseMetadata, lessonMetadata, lessonSettings } from "../shared/metadata.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { createTemplates } from "../theme/templates.ts";
import { withAddresses } from "./file/addresses.ts";
import type { Finishing } from "./file/finish.ts";
import { findJoined } from "./file/joined.ts";
import { measureOf } from "./layout/geometry.ts";
import { band, bare, type Slots, shortened, withLogo } from "./layout/margins.ts";
import { ownGeometry } from "./layout/own-geometry.ts";
import { printHtml } from "./layout/print-html.ts";
import type { Printing } from "./layout/printing.ts";
import { makePdf } from "./pages/index.ts";
import type { Publication, Section } from "./pages/sections.ts";
import { contentsNodes, gatherFiles, marksOf } from "./publication.ts";
import { reportUnmetStandards } from "./standards.ts";
import { awaitedLater, type Typesetter, withTypesetter } from "./typesetter/index.ts";

/** One of ours by its name, or a CSS file of the course, which builds on the plain one. */
function designOf({ theme }: PageSettings, { files, report }: WriterContext): { sheet: string; theme?: Named } {
  const sheet = `themes/${theme?.name}.css`;
  const isNamed = /^[\w-]+$/.test(theme?.name ?? "");
  if (
    isNamed &&
    (existsSync(packageFile("styles", sheet)) || files.find(`styles/${sheet}`, { file: "" }, { quiet: true }).found)
  )
    return { sheet };
  if (theme && isNamed) {
    const names = readdirSync(packageFile("styles/themes")).map((name) => name.replace(".css", ""));
    report("missing-file", theme.position, { what: "theme", name: theme.name, nearest: nearest(theme.name, names) });
  }
  return { sheet: "themes/plain.css", theme: isNamed ? undefined : theme };
}

/** A lesson's own logo and cover picture take the place of the course's. */
async function withPictures(
  course: Course,
  lesson: Lesson,
  page: PageSettings,
  context: WriterContext,
): Promise<Course> {
  const find = imageSources(course, context);
  const assets = new Map(course.assets);
  const keyOf = async (named: Named | undefined): Promise<string | undefined> => {
    const source = named && (await find(named.name, named.position));
    if (named && source === "remote")
      context.report("remote-file", named.position, { what: "image", name: named.name });
    if (typeof source !== "object") return undefined;
    assets.set(source.path, source);
    return source.path;
  };
  const key = ["cover-image", "image"].find((each) => asText(lesson.metadata[each])) ?? "";
  const own = key
    ? { name: asText(lesson.metadata[key]) ?? "", position: lesson.positions[key] ?? { file: lesson.path } }
    : undefined;
  return {
    ...course,
    assets,
    logo: await keyOf(page.logo),
    cover: page.titlepage ? ((await keyOf(own)) ?? course.cover) : undefined,
  };
}

async function planHandout(
  whole: Course,
  lesson: Lesson,
  context: WriterContext,
): Promise<{ publication: Publication; finishing: Finishing }> {
  const page = pageSettingsOf(whole, lesson, context.report);
  const alone = { ...lesson, part: undefined, matter: "main" as const, continues: false };
  const { course: chosen, joined } = await findJoined(selectFormat(whole, "handout", [alone]), page.append, context);
  const course = await withPictures(withAddresses(sanitizeHtml(chosen, context.report), page), lesson, page, context);
  reportUnmetStandards(course, joined, context.report);
  const { settings, labels } = course;
  const templates = createTemplates(context.files);
  const metadata = lessonMetadata(course, lesson);
  const design = designOf(page, context);
  const { files, images } = await gatherFiles(course, page, design, context);
  const geometry = ownGeometry(String(files.get("own.css")), page, "handout", metadata.lang, context.report);
  const planned = planBook(course, { extension: "xhtml", oneFile: true });
  const file = "text.xhtml";
  const book: Book = { ...planned, chapters: planned.chapters.map((chapter) => ({ ...chapter, file })) };
  const measure = measureOf(design.sheet.includes("parchment") ? { ...geometry, columns: 2 } : geometry);
  const printing: Printing = {
    course,
    book,
    images,
    geometry,
    report: context.report,
    measure,
    joined: new Map(joined.map(({ id = "?", pages }) => [id, pages])),
  };

  const known = {
    title: courseMetadata(course).title,
    lesson: shortened(lesson.title),
    author: metadata.authors,
    date: metadata.date,
  };
  const slots: Slots = { known, lesson, settings, report: context.report };
  const logo = images.get(course.logo ?? "");
  const usual = {
    left: "{lesson}",
    right: [metadata.edition, metadata.version, metadata.date].filter(Boolean).join(" · ").replace(/[{}]/g, ""),
  };
  const top = band("top", page.header ?? (logo ? { center: usual.left, right: usual.right } : usual), slots);
  const boxes = {
    ...(logo ? withLogo(top) : top),
    ...band("bottom", page.footer ?? { center: labels["page-of"] }, slots),
  };
  const sheet = (template: string, classes: string, columns: number, values: object): string => {
    const pageStyle = templates.render("print/page.css.njk", {
      ...geometry,
      columns,
      rules: [{ selector: "", boxes }, bare("cover", slots)],
    });
    return templates.render(`print/${template}.njk`, {
      course: metadata,
      labels,
      pageStyle,
      logo,
      classes: columns > 1 ? `${classes} in-columns` : classes,
      ...values,
    });
  };

  const nodes = book.chapters.flatMap((chapter) => chapter.nodes);
  const [first] = nodes;
  const titled = first?.kind === "heading" && plainText(first.children) === lesson.title;
  const byline = [metadata.subtitle, asText(lesson.metadata.author) && metadata.authors].filter(Boolean).join(" · ");
  const lead: Node[] = [
    titled ? first : heading(1, [text(lesson.title)]),
    ...(byline ? [div([paragraph([text(byline)], true)], { classes: ["byline"] })] : []),
  ];
  const rest = nodes.slice(Number(titled));
  const entries = bookContents(book, page.tocDepth ?? 3);
  const listed = entries.length === 1 && titled ? (entries[0]?.children ?? []) : entries;
  const contents = page.toc && listed.length > 0 ? [contentsNodes(listed)] : [];
  const sections: Section[] = [];
  // A handout's pages seldom move, so each is laid out for its own side.
  const add = (file: string, source: string): void => {
    sections.push({ file, source, needsSide: true });
  };
  if (page.titlepage) {
    const details = [asText(lesson.metadata.email ?? settings.metadata.email), metadata.version, metadata.date].filter(
      Boolean,
    );
    add("cover.xhtml", sheet("cover", "cover-page", 1, { cover: images.get(course.cover ?? ""), details }));
    const content = printHtml([heading(1, [text(labels.contents)]), ...contents], undefined, printing);
    if (contents.length > 0) add("contents.xhtml", sheet("chapter", "contents-page", 1, { content }));
  }
  // The cover has the title already.
  const body = page.titlepage
    ? [...(titled ? idsOf(first).map((id) => div([], { id })) : []), ...rest]
    : [...lead, ...contents, ...rest];
  add(file, sheet("chapter", "body", geometry.columns, { content: printHtml(body, undefined, printing) }));
  const finishing = {
    title: lesson.title,
    author: metadata.authors,
    authorNames: authorsAmong(lessonSettings(course, lesson).creators).map(({ name }) => name),
    subject: metadata.subtitle,
    keywords: [],
    lang: metadata.lang,
    rtl: metadata.dir === "rtl",
    pageWord: labels.page,
    date: knownDate(asText(lesson.metadata.date) ?? settings.date),
    marks: marksOf(entries),
    joined,
  };
  return { publication: { files, sections }, finishing };
}

/** Enough to keep every lane busy, and few enough that their fonts and pictures do not fill the memory. */
const handoutsAtOnce = 8;

async function typesetAll(
  course: Course,
  lessons: Lesson[],
  typesetter: Typesetter,
  context: WriterContext,
): Promise<OutputFile[]> {
  const made: Promise<OutputFile>[] = [];
  for (const [index, lesson] of lessons.entries()) {
    await made[index - handoutsAtOnce];
    context.progress(`Typesetting handout ${index + 1} of ${lessons.length}: ${lesson.title}`);
    const { publication, finishing } = await planHandout(course, lesson, context);
    const file = makePdf(publication, finishing, typesetter, context).then(({ bytes }) => ({
      path: `${lesson.slug}.pdf`,
      content: bytes,
    }));
    made.push(awaitedLater(file));
  }
  return Promise.all(made);
}

export const writeHandouts: Writer = async (course, context) => {
  const lessons = course.lessons.filter(
    ({ siteOnly, generated }) => !siteOnly && (!generated || generated === "solutions"),
  );
  if (context.checkOnly || lessons.length === 0) {
    for (const lesson of lessons) await planHandout(course, lesson, context);
    return { name: "handouts", folder: "handouts", files: [] };
  }
  const made = await withTypesetter(context, (typesetter) => typesetAll(course, lessons, typesetter, context));
  const files = made.map((file, index) => {
    // With `-o`, the sheet of solutions goes beside the handout that was asked for.
    if (!context.beside || !lessons[index]?.generated) return file;
    return { ...file, path: context.beside([file]) + file.path, companion: true };
  });
  return { name: "handouts", folder: "handouts", files };
};
