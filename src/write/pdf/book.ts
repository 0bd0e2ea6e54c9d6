import type { Writer } from "../../model/context.ts";
import { knownDate } from "../../text/date.ts";
import { type Book, type Chapter, planBook } from "../shared/book.ts";
import { bookContents } from "../shared/contents.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { createTemplates } from "../theme/templates.ts";
import { bookSections } from "./book-sections.ts";
import { withAddresses } from "./file/addresses.ts";
import type { Finishing } from "./file/finish.ts";
import { findJoined } from "./file/joined.ts";
import { geometryOf, measureOf } from "./layout/geometry.ts";
import type { Printing } from "./layout/printing.ts";
import { makePdf } from "./pages/index.ts";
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

export const writePdf: Writer = async (resolved, context) => {
  context.progress(context.checkOnly ? "Checking the PDF" : "Typesetting the PDF");
  const { page } = resolved.settings;
  const { course: chosen, joined } = await findJoined(selectFormat(resolved, "pdf"), page.append, context);
  const course = withAddresses(sanitizeHtml(chosen, context.report), page);
  reportUnmetStandards(course, joined, context.report);
  const { settings, labels } = course;
  const metadata = courseMetadata(course);
  const geometry = geometryOf(page, "book", settings.lang);
  const book = planBook(course, { extension: "xhtml" });
  const { files, images } = await gatherFiles(course, page, { sheet: "book.css" }, context);
  const opening = settleOpening(book)?.file;

  const printing: Printing = {
    course,
    book,
    images,
    measure: measureOf(geometry),
    joined: new Map(joined.map(({ id = "?", pages }) => [id, pages])),
  };
  const sections = bookSections({
    printing,
    metadata,
    geometry,
    templates: createTemplates(context.files),
    isSided: hasSidedDesign(String(files.get("own.css")), context.files),
    report: context.report,
  });
  if (context.checkOnly) {
    // Making the markup gives its messages.
    Array.from(sections);
    return { name: "pdf", folder: "", files: [] };
  }

  const publication: Publication = { files, sections, opening };
  const contents =
    page.toc === false ? [] : [{ title: labels.contents, href: "contents.xhtml#contents", children: [] }];
  const finishing: Finishing = {
    title: metadata.title,
    author: metadata.authors,
    subject: metadata.description ?? metadata.subtitle,
    keywords: settings.keywords,
    lang: settings.lang,
    rtl: settings.dir === "rtl",
    pageWord: labels.page,
    date: knownDate(settings.date),
    firstPage: opening,
    joined,
    marks: [...contents, ...marksOf(bookContents(book, Math.max(3, page.tocDepth ?? 0)))],
  };
  const content = await withTypesetter(context, (typesetter) => makePdf(publication, finishing, typesetter, context));
  return { name: "pdf", folder: "", files: [{ path: `${course.slug}.pdf`, content }] };
};
