/** The cover, the title pages, the contents and the chapters of a book, each as a document for the typesetter. */
import { className } from "../../model/class-names.ts";
import { heading, text } from "../../model/nodes.ts";
import type { Report } from "../../model/report.ts";
import type { PageSettings } from "../../model/settings.ts";
import type { Chapter } from "../shared/book.ts";
import { bookContents } from "../shared/contents.ts";
import { type courseMetadata, isWholeCover } from "../shared/metadata.ts";
import type { Templates } from "../theme/templates.ts";
import type { Geometry } from "./layout/geometry.ts";
import { band, bare, forEitherSide, type PageRule, type Slots, shortened, withLogo } from "./layout/margins.ts";
import { printHtml } from "./layout/print-html.ts";
import type { Printing } from "./layout/printing.ts";
import type { FolioOf, Section } from "./pages/sections.ts";
import { contentsNodes } from "./publication.ts";
import { hasSidedStyle } from "./sides.ts";

export interface BookDesign {
  printing: Printing;
  metadata: ReturnType<typeof courseMetadata>;
  geometry: Geometry;
  templates: Templates;
  /** The course's own CSS or templates may set left and right pages differently. */
  isSided: boolean;
  hasCover: boolean;
  report: Report;
}

/** One filling of a template in _includes/print/. */
interface Filling {
  template: "cover" | "title" | "chapter";
  classes: string[];
  /** `startsAt` fixes the number of the first page. */
  values: { startsAt?: number; [name: string]: unknown };
  /** For `{lesson}`. */
  title?: string;
  chapter?: Chapter;
  needsSide: boolean;
}

/** With no header or footer of the author's, the left page names the chapter and the right one the section. */
function pageRules(page: PageSettings, slots: Slots, hasLogo: boolean, { chapter, needsSide }: Filling): PageRule[] {
  const { header, footer } = page;
  const boxesOf = (side: "left" | "right", head: string): PageRule["boxes"] => {
    const top = band("top", header ?? { [side]: head }, slots);
    return { ...(hasLogo && header ? withLogo(top) : top), ...band("bottom", footer ?? { [side]: "{page}" }, slots) };
  };
  const hasSections = chapter?.nodes.some((node) => node.kind === "heading" && node.level === 2);
  const left = boxesOf("left", "{lesson}");
  const right = boxesOf("right", hasSections ? "{section}" : "{lesson}");
  return [
    { selector: ":left", boxes: needsSide ? left : forEitherSide(left, right) },
    { selector: ":right", boxes: needsSide ? right : forEitherSide(left, right) },
    ...(header ? [] : [{ selector: ":nth(1)", boxes: band("top", {}, slots) }]),
    ...["cover", "title", "part:nth(1)", ":blank"].map((selector) => bare(selector, slots)),
  ];
}

function columnsOf(chapter: Chapter | undefined, { columns }: Geometry): number {
  if (!chapter) return 1;
  return isIndex(chapter) ? Math.max(2, columns) : columns;
}

function isIndex(chapter: Chapter): boolean {
  return chapter.lessons[0]?.generated === "index";
}

function fill(filling: Filling, { printing, metadata, geometry, templates, report }: BookDesign): string {
  const { template, values, title = "", chapter } = filling;
  const { settings, labels } = printing.course;
  const logo = printing.images.get(printing.course.logo ?? "");
  const slots: Slots = {
    known: { title: metadata.title, author: metadata.authors, date: metadata.date, lesson: shortened(title) },
    lesson: chapter?.lessons[0],
    settings,
    roman: !chapter || chapter.matter === "front",
    report,
  };
  const columns = columnsOf(chapter, geometry);
  const rules = pageRules(settings.page, slots, logo !== undefined, filling);
  const pageStyle = templates.render("print/page.css.njk", { ...geometry, columns, rules, startsAt: values.startsAt });
  const classes = [...filling.classes];
  if (columns > 1) classes.push("in-columns");
  if (metadata.title.length > 50) classes.push("long-title");
  const common = { course: metadata, labels, classes: classes.join(" "), pageStyle, logo };
  return templates.render(`print/${template}.njk`, { ...common, ...values });
}

function frontSection(file: string, filling: Omit<Filling, "needsSide">, design: BookDesign): Section {
  return { file, needsSide: true, source: fill({ ...filling, needsSide: true }, design) };
}

function coverSection(design: BookDesign): Section {
  const { course, images } = design.printing;
  const values = {
    cover: images.get(course.cover ?? ""),
    wholeCover: isWholeCover(course),
    details: [design.metadata.edition].filter(Boolean),
  };
  return frontSection("cover.xhtml", { template: "cover", classes: ["cover-page", "recto"], values }, design);
}

function titleSection(design: BookDesign): Section {
  const values = { startsAt: design.hasCover ? 3 : 1 };
  return frontSection("title.xhtml", { template: "title", classes: ["title-pages", "recto"], values }, design);
}

function contentsSection(design: BookDesign): Section {
  const { course, book } = design.printing;
  const title = course.labels.contents;
  const nodes = [
    heading(1, [text(title)], { id: "contents", classes: [className.chapterTitle] }),
    contentsNodes(bookContents(book, course.settings.page.tocDepth ?? 2)),
  ];
  const values = { content: printHtml(nodes, undefined, design.printing) };
  return frontSection("contents.xhtml", { template: "chapter", classes: ["contents-page"], values, title }, design);
}

function chapterSection(chapter: Chapter, design: BookDesign): Section {
  const { file, title, nodes } = chapter;
  const isPart = chapter.matter === "part";
  const content = printHtml(nodes, chapter, design.printing);
  const needsSide = isPart || design.isSided || hasSidedStyle(content);
  const classes = isPart ? ["part", "recto"] : ["body"];
  const sourceOf = (content: string): string =>
    fill({ template: "chapter", classes, values: { content }, title, chapter, needsSide }, design);
  if (!chapter.lessons.some(({ generated }) => generated === "index"))
    return { file, needsSide, source: sourceOf(content) };
  // An index names each page only once, so its length depends on where its entries have come to stand.
  const source = (pageOf: FolioOf): string => sourceOf(printHtml(nodes, chapter, { ...design.printing, pageOf }));
  return { file, needsSide, source };
}

export function* bookSections(design: BookDesign): Generator<Section> {
  const { course, book } = design.printing;
  if (design.hasCover) yield coverSection(design);
  yield titleSection(design);
  if (course.settings.page.toc !== false) yield contentsSection(design);
  for (const chapter of book.chapters) yield chapterSection(chapter, design);
}
