import { className } from "../../model/class-names.ts";
import type { Writer } from "../../model/context.ts";
import { heading, text } from "../../model/nodes.ts";
import type { PageSettings } from "../../model/settings.ts";
import { stampDate } from "../../text/date.ts";
import { roman } from "../../text/numerals.ts";
import { encodeFragment } from "../../text/url.ts";
import { type Chapter, planBook } from "../shared/book.ts";
import { bookContents } from "../shared/contents.ts";
import { courseMetadata, isWholeCover } from "../shared/metadata.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { createTemplates } from "../theme/templates.ts";
import { withAddresses } from "./file/addresses.ts";
import { findJoined } from "./file/joined.ts";
import type { Typeset } from "./file/places.ts";
import { type Instalments, inInstalments } from "./instalments.ts";
import { geometryOf, measureOf } from "./layout/geometry.ts";
import { band, bare, type PageRule, type Slots, shortened, withLogo } from "./layout/margins.ts";
import { printHtml } from "./layout/print-html.ts";
import type { Printing } from "./layout/printing.ts";
import { contentsNodes, gatherFiles, marksOf, print } from "./publication.ts";
import { type Publication, withTypesetter } from "./typesetter/index.ts";

/** With no header or footer of the author's, the left page names the chapter and the right one the section. */
function pageRules({ header, footer }: PageSettings, slots: Slots, logo: boolean, hasSections: boolean): PageRule[] {
  const top = (usual: PageSettings["header"]): Record<string, string> => {
    const boxes = band("top", header ?? usual ?? {}, slots);
    return logo ? withLogo(boxes) : boxes;
  };
  return [
    {
      selector: ":left",
      boxes: { ...top({ left: "{lesson}" }), ...band("bottom", footer ?? { left: "{page}" }, slots) },
    },
    {
      selector: ":right",
      boxes: {
        ...top({ right: hasSections ? "{section}" : "{lesson}" }),
        ...band("bottom", footer ?? { right: "{page}" }, slots),
      },
    },
    ...(header ? [] : [{ selector: ":nth(1)", boxes: band("top", {}, slots) }]),
    ...["cover", "title", "part:nth(1)", ":blank"].map((selector) => bare(selector, slots)),
  ];
}

export const writePdf: Writer = async (resolved, context) => {
  context.progress(context.checkOnly ? "Checking the PDF" : "Typesetting the PDF");
  const { page } = resolved.settings;
  const { course: chosen, joined } = await findJoined(selectFormat(resolved, "pdf"), page.append, context);
  const course = withAddresses(sanitizeHtml(chosen, context.report), page);
  const { settings, labels } = course;
  const templates = createTemplates(context.files);
  const metadata = courseMetadata(course);
  const geometry = geometryOf(page, "book", settings.lang);
  const book = planBook(course, { extension: "xhtml" });
  const { files, images } = await gatherFiles(course, page, { sheet: "book.css" }, context);
  const start = book.chapters.find(({ matter }) => matter !== "front");
  // Front matter that a list puts later is numbered like the pages round it.
  for (const chapter of start ? book.chapters.slice(book.chapters.indexOf(start)) : book.chapters)
    if (chapter.matter === "front") chapter.matter = "back";
  const opening = start ?? book.chapters[0];
  const firstPage = opening && `${opening.file}#${encodeFragment(opening.id)}`;
  const logo = images.get(course.logo ?? "");

  const sheet = (
    template: string,
    classes: (string | false)[],
    values: { startsAt?: number; [key: string]: unknown },
    title = "",
    chapter?: Chapter,
  ): string => {
    const known = { title: metadata.title, author: metadata.authors, date: metadata.date, lesson: shortened(title) };
    const slots: Slots = {
      known,
      lesson: chapter?.lessons[0],
      settings,
      roman: !chapter || chapter.matter === "front",
      report: context.report,
    };
    const hasSections = !!chapter?.nodes.some((node) => node.kind === "heading" && node.level === 2);
    const columns =
      chapter?.lessons[0]?.generated === "index" ? Math.max(2, geometry.columns) : chapter ? geometry.columns : 1;
    const rules = pageRules(page, slots, !!logo && !!page.header, hasSections);
    const pageStyle = templates.render("print/page.css.njk", {
      ...geometry,
      columns,
      rules,
      startsAt: values.startsAt,
    });
    const all = [...classes, columns > 1 && "in-columns", metadata.title.length > 50 && "long-title"]
      .filter(Boolean)
      .join(" ");
    return templates.render(`print/${template}.njk`, {
      course: metadata,
      labels,
      classes: all,
      pageStyle,
      logo,
      ...values,
    });
  };
  const usual: Printing = {
    course,
    book,
    images,
    measure: measureOf(geometry),
    joined: new Map(joined.map(({ id = "?", pages }) => [id, pages])),
  };
  const chapters = (isFront: boolean, printing: Printing): [string, string][] =>
    book.chapters
      .filter(({ matter }) => (matter === "front") === isFront)
      .map((chapter) => {
        const classes = chapter.matter === "part" ? ["part", "recto"] : ["body"];
        const content = printHtml(chapter.nodes, chapter, printing);
        return [chapter.file, sheet("chapter", classes, { content }, chapter.title, chapter)];
      });
  const frontMatter = (earlierPage?: Printing["earlierPage"]): Publication => {
    const printing = { ...usual, earlierPage };
    const pages: Publication = new Map();
    const cover = {
      cover: images.get(course.cover ?? ""),
      wholeCover: isWholeCover(course),
      details: [metadata.edition].filter(Boolean),
    };
    pages.set("cover.xhtml", sheet("cover", ["cover-page", "recto"], cover));
    // The count starts again here because this file has two pages: Vivliostyle forgets a count set on a file's last.
    pages.set("title.xhtml", sheet("title", ["title-pages", "recto"], { startsAt: 3 }));
    if (page.toc !== false) {
      const title = heading(1, [text(labels.contents)], { id: "contents", classes: [className.chapterTitle] });
      const content = printHtml([title, contentsNodes(bookContents(book, page.tocDepth ?? 2))], undefined, printing);
      pages.set("contents.xhtml", sheet("chapter", ["contents-page"], { content }, labels.contents));
    }
    return new Map([...pages, ...chapters(true, printing)]);
  };
  const publication = (pageOf?: Printing["pageOf"]): Publication =>
    new Map([...files, ...chapters(false, { ...usual, pageOf }), ...frontMatter()]);
  const leadIn: Instalments["leadIn"] = (startsAt, blanks, targets) =>
    sheet("lead-in", [], { startsAt, blanks, targets });
  // An index is set twice: once to learn its pages, and once to name each only once.
  const withIndex = ({ sheetAt }: Typeset): Publication => {
    const first = Math.max(0, sheetAt(firstPage));
    return publication((href) =>
      sheetAt(href) < first ? roman(sheetAt(href) + 1).toLowerCase() : String(sheetAt(href) - first + 1),
    );
  };
  const contents =
    page.toc === false ? [] : [{ title: labels.contents, href: "contents.xhtml#contents", children: [] }];
  const finishing = {
    title: metadata.title,
    author: metadata.authors,
    subject: metadata.description ?? metadata.subtitle,
    keywords: settings.keywords,
    lang: settings.lang,
    rtl: settings.dir === "rtl",
    date: stampDate(settings.date),
    firstPage,
    frontMatter: "cover.xhtml#cover",
    joined,
    marks: [...contents, ...marksOf(bookContents(book, Math.max(3, page.tocDepth ?? 0)))],
  };
  const again = course.lessons.some(({ generated }) => generated === "index") ? withIndex : undefined;
  const pages = publication();
  if (context.checkOnly) return { name: "pdf", folder: "", files: [] };
  const content = await withTypesetter(context, (typeset) =>
    print(pages, finishing, inInstalments(typeset, { book, leadIn, frontMatter }), context, again),
  );
  return { name: "pdf", folder: "", files: [{ path: `${course.slug}.pdf`, content }] };
};
