/** Word, OpenDocument, RTF and LaTeX. Pandoc only writes them: it gets our resolved tree, and never reads a lesson. */
import type { OutputFile, Writer, WriterContext } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import type { Node } from "../../model/tree.ts";
import { openArchive } from "../../pandoc/archive.ts";
import { serialise } from "../../pandoc/ast.ts";
import type { Job, Pandoc } from "../../pandoc/process.ts";
import { stampDate } from "../../text/date.ts";
import { type Book, planBook } from "../shared/book.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { createTemplates, readTemplate } from "../theme/templates.ts";
import { type ExportedImage, exportedImages, exportingOf, reportWarnings, withPandocFor } from "./exporting.ts";
import { contentsDepth, frontPages, isArticle, isBook } from "./front-pages.ts";
import { finishOpenDocument } from "./opendocument/index.ts";
import { roomInOpenDocument } from "./opendocument/pages.ts";
import { pageOf, roomOn } from "./page.ts";
import type { Place } from "./places.ts";
import { readReference } from "./reference.ts";
import { runningHeads } from "./running-heads.ts";
import { createConverter } from "./to-pandoc/index.ts";
import { finishWord } from "./word/index.ts";
import { roomInWord } from "./word/sections.ts";

type DocumentFormat = "docx" | "odt" | "rtf" | "latex";

interface Manuscript {
  to: DocumentFormat;
  course: Course;
  book: Book;
  images: ExportedImage[];
  context: WriterContext;
  pandoc: Pandoc;
}

/** Pandoc takes "refs" and "ref-" for the work of its own citation processor. */
function spell(id: string): string {
  return id.replace(/[^\w:.-]/g, "-").replace(/^ref(?=s$|-)/, "source");
}

/** Drops a page break that would leave an empty page before a chapter. */
function withoutClosingBreak(nodes: Node[]): Node[] {
  return nodes.at(-1)?.kind === "pageBreak" ? nodes.slice(0, -1) : nodes;
}

/** `own` has the options and files that only this format needs. `places` gains those that the marks name. */
async function convertBook(manuscript: Manuscript, places: [Place, ...Place[]], own: Job): Promise<Uint8Array> {
  const { to, course, book, images, context, pandoc } = manuscript;
  const exporting = exportingOf(to, course, images, context.report);
  const convert = createConverter({ ...exporting, places, idOf: (target) => book.locate(target)?.id });
  const front = frontPages(book, course, convert);
  const breaksItself = isBook(book) && to !== "rtf" && !own.options["reference-doc"];
  const text = book.chapters.flatMap(({ nodes }) => (breaksItself ? withoutClosingBreak(nodes) : nodes));
  const blocks = [...front.blocks, ...convert.blocks(text.filter((node) => node !== front.taken))];
  const embedded = to === "latex" ? [] : images.map(({ name, content }) => [name, content]);
  const result = await pandoc({
    options: { from: "json", to, standalone: true, ...own.options },
    input: serialise({ meta: front.meta, blocks }),
    files: { ...Object.fromEntries(embedded), ...own.files },
    time: stampDate(course.settings.date).getTime(),
  });
  reportWarnings(result, to, context.report);
  return result.output;
}

async function writeStyled(to: "docx" | "odt", manuscript: Manuscript): Promise<OutputFile[]> {
  const { course, book, context } = manuscript;
  const { settings } = course;
  const reference = readReference(to, settings, context);
  const page = pageOf(settings);
  const roomIn = to === "docx" ? roomInWord : roomInOpenDocument;
  const room = (reference && roomIn(reference.archive)) ?? roomOn(page);
  const places: [Place] = [{ dir: settings.dir, room }];
  const name = `reference.${to}`;
  const job: Job = reference
    ? { options: { "reference-doc": name }, files: { [name]: reference.bytes } }
    : { options: {} };
  const archive = openArchive(await convertBook(manuscript, places, job));
  const finish = to === "docx" ? finishWord : finishOpenDocument;
  finish(archive, {
    places,
    page,
    heads: runningHeads(book, course, context.report),
    isBook: isBook(book),
    chapterLevel: Math.min(6, 1 + settings.headingShift),
    contentsLevel: Math.min(6, contentsDepth(course) + settings.headingShift),
    reference: reference?.archive,
    templates: createTemplates(context.files),
  });
  return [{ path: `${course.slug}.${to}`, content: archive.pack() }];
}

/** LaTeX and RTF, which are used as Pandoc writes them. */
function convertPlainly(manuscript: Manuscript, options: Job["options"]): Promise<Uint8Array> {
  const { course } = manuscript;
  const { settings } = course;
  // RTF's pages have margins of an inch and a quarter, unless they say otherwise.
  const room = roomOn({ ...pageOf(settings), margin: 90 });
  const contents = { "table-of-contents": settings.page.toc ?? false, "toc-depth": contentsDepth(course) };
  return convertBook(manuscript, [{ dir: settings.dir, room }], { options: { ...contents, ...options } });
}

async function writeLatex(manuscript: Manuscript): Promise<OutputFile[]> {
  const { course, book, context } = manuscript;
  const usual = manuscript.images.map(({ name, content }) => ({ path: `${course.slug}-images/${name}`, content }));
  const folder = `${context.beside?.(usual) ?? ""}${course.slug}-images/`;
  const images = manuscript.images.map((image) => ({ ...image, name: folder + image.name }));
  const hasChapters = book.chapters.length > 1 && !isArticle(book);
  const content = await convertPlainly(
    { ...manuscript, images },
    {
      variables: {
        documentclass: hasChapters ? "book" : "article",
        "header-includes": readTemplate("export/preamble.tex", context.files),
        colorlinks: true,
      },
      "top-level-division": hasChapters ? "chapter" : "section",
    },
  );
  const companions = images.map((image) => ({ path: image.name, content: image.content, companion: true }));
  return [{ path: `${course.slug}.tex`, content }, ...companions];
}

async function filesOf(manuscript: Manuscript): Promise<OutputFile[]> {
  const { to, course } = manuscript;
  if (to === "latex") return writeLatex(manuscript);
  if (to === "rtf") return [{ path: `${course.slug}.rtf`, content: await convertPlainly(manuscript, {}) }];
  return writeStyled(to, manuscript);
}

export function exporter(to: DocumentFormat): Writer {
  return (resolved, context) =>
    withPandocFor(to, async (pandoc) => {
      context.progress(`Writing the ${to} file`);
      const course = sanitizeHtml(selectFormat(resolved, to), context.report);
      const book = planBook(course, { extension: "x", oneFile: true, spell });
      const images = await exportedImages(course, context);
      return { name: to, folder: "export", files: await filesOf({ to, course, book, images, context, pandoc }) };
    });
}
