import type { PrintedPage, Writer } from "../../model/context.ts";
import { knownDate } from "../../text/date.ts";
import { type Book, type Chapter, planBook } from "../shared/book.ts";
import { bookContents } from "../shared/contents.ts";
import { authorsAmong, courseMetadata } from "../shared/metadata.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { createTemplates, readStyle } from "../theme/templates.ts";
import { bookSections } from "./book-sections.ts";
import { withAddresses } from "./file/addresses.ts";
import type { Finishing } from "./file/finish.ts";
import { findJoined } from "./file/joined.ts";
import { gutterOf, reportCoarseImages, withPagesOfLinks } from "./interior.ts";
import { measureOf } from "./layout/geometry.ts";
import { ownGeometry } from "./layout/own-geometry.ts";
import type { Printing } from "./layout/printing.ts";
import { makePdf } from "./pages/index.ts";
import type { Pagination } from "./pages/paginate.ts";
import type { Publication } from "./pages/sections.ts";
import { gatherFiles, marksOf } from "./publication.ts";
import { hasSidedDesign } from "./sides.ts";
import { reportUnmetStandards } from "./standards.ts";
import { withTypesetter } from "./typesetter/index.ts";

/** Gives the chapter that starts on page 1. Front matter that a list puts later is numbered like the pages round it. */
function settleOpening({ chapters }: Book): Chapter | undefined {
  const first = Math.max(
    0,
    chapters.findIndex(({ matter }) => matter !== "front"),
  );
  for (const chapter of chapters.slice(first)) {
    if (chapter.matter === "front") chapter.matter = "back";
  }
  return chapters[first];
}

function printedPagesOf({ chapters }: Book, { sections }: Pagination): PrintedPage[] {
  return sections.flatMap(({ file, sheets }) => {
    const lessons = chapters.find((chapter) => chapter.file === file)?.lessons.map(({ path }) => path) ?? [];
    return sheets.map(({ folio, page }) => ({ label: folio, lessons, text: page.words }));
  });
}

export const writePdf: Writer = async (resolved, context) => {
  const { forPrint = false } = context;
  context.progress(context.checkOnly ? "Checking the PDF" : "Typesetting the PDF");
  const { page } = resolved.settings;
  const { course: chosen, joined } = await findJoined(selectFormat(resolved, "pdf"), page.append, context);
  const sanitized = withAddresses(sanitizeHtml(chosen, context.report), page);
  const course = forPrint ? withPagesOfLinks(sanitized) : sanitized;
  reportUnmetStandards(course, joined, context.report);
  const { settings, labels } = course;
  const metadata = courseMetadata(course);
  const book = planBook(course, { extension: "xhtml" });
  const { files, images } = await gatherFiles(course, page, { sheet: "book.css" }, context);
  const geometry = ownGeometry(String(files.get("own.css")), page, "book", settings.lang, context.report);
  const opening = settleOpening(book)?.file;

  const printing: Printing = {
    course,
    book,
    images,
    geometry,
    report: context.report,
    measure: measureOf(geometry),
    joined: new Map(joined.map(({ id = "?", pages }) => [id, pages])),
  };
  const sections = bookSections({
    printing,
    metadata,
    geometry,
    templates: createTemplates(context.files),
    isSided: hasSidedDesign(String(files.get("own.css")), context.files),
    hasCover: !forPrint,
    report: context.report,
  });
  if (forPrint) files.set("own.css", `${files.get("own.css")}\n${readStyle("print/interior.css", context.files)}`);
  if (context.checkOnly) {
    // Making the markup gives its messages.
    Array.from(sections);
    return { name: "pdf", folder: "", files: [] };
  }

  const appended = joined.reduce((sum, { id, pages }) => sum + (id ? 0 : pages), 0);
  const gutter = (sheetCount: number): number => (forPrint ? gutterOf(geometry, sheetCount + appended) : 0);
  // The blank page that ends an interior is counted, unless it follows appended pages, which are not.
  const countPages = (sheetCount: number): number => sheetCount + (forPrint && appended === 0 ? sheetCount % 2 : 0);
  const publication: Publication = { files, sections, opening, gutter, pageCount: countPages };
  const contents =
    page.toc === false ? [] : [{ title: labels.contents, href: "contents.xhtml#contents", children: [] }];
  const finishing: Finishing = {
    title: metadata.title,
    author: metadata.authors,
    authorNames: authorsAmong(settings.creators).map(({ name }) => name),
    subject: metadata.description ?? metadata.subtitle,
    keywords: settings.keywords,
    lang: settings.lang,
    rtl: settings.dir === "rtl",
    pageWord: labels.page,
    date: knownDate(settings.date),
    firstPage: opening,
    joined,
    forPrint,
    marks: [...contents, ...marksOf(bookContents(book, Math.max(3, page.tocDepth ?? 0)))],
  };
  const made = await withTypesetter(context, (typesetter) => makePdf(publication, finishing, typesetter, context));
  const { pagination, pageCount, misfits } = made;
  const printedPages = settings.pageList ? printedPagesOf(book, pagination) : undefined;
  if (!forPrint) {
    return { name: "pdf", folder: "", files: [{ path: `${course.slug}.pdf`, content: made.bytes }], printedPages };
  }

  const { width, height } = geometry;
  reportCoarseImages(pagination, course, images, context.report);
  if (misfits.length > 0) context.report("other-page-size", undefined, { sheets: misfits, width, height });
  const inner = geometry.inner + gutter(pagination.sheetCount);
  context.report("page-count", undefined, { pages: pageCount, width, height, inner });
  return { name: "interior", folder: "", files: [{ path: `${course.slug}-interior.pdf`, content: made.bytes }] };
};
