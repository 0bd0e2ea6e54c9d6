/** Word, OpenDocument, RTF and LaTeX. Pandoc only writes them: it gets our resolved tree, and never reads a lesson. */
import { readFileSync } from "node:fs";
import type { Writer } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { stop } from "../../model/report.ts";
import { type Document, serialise, words } from "../../pandoc/ast.ts";
import { type Job, withPandoc } from "../../pandoc/process.ts";
import { stampDate } from "../../text/date.ts";
import { planBook } from "../shared/book.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { contentOf, prepareImages } from "../shared/prepare-images.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { shownImages } from "../shared/shown-images.ts";
import { readTemplate } from "../theme/templates.ts";
import { toPandoc } from "./to-pandoc/index.ts";

function metaOf(course: Course, titled: boolean): Document["meta"] {
  const { title, subtitle, authors, date, lang, dir } = courseMetadata(course);
  const shown = titled ? { title, subtitle, author: authors, date } : { "title-meta": title };
  const meta: Document["meta"] = {};
  for (const [key, value] of Object.entries({ ...shown, "toc-title": course.labels.contents })) {
    if (value) meta[key] = { t: "MetaInlines", c: words(value) };
  }
  meta.lang = { t: "MetaString", c: lang };
  if (dir === "rtl") meta.dir = { t: "MetaString", c: "rtl" };
  return meta;
}

export function exporter(to: "docx" | "odt" | "rtf" | "latex"): Writer {
  const fail = (reason: string): never =>
    stop("pandoc-failed", undefined, { what: `the ${to} file could not be written`, reason });
  return (resolved, context) =>
    withPandoc(fail, async (pandoc) => {
      const { report, files } = context;
      context.progress(`Writing the ${to} file`);
      const course = sanitizeHtml(selectFormat(resolved, to), report);
      const { settings, labels, slug } = course;
      const latex = to === "latex";
      const metadata = courseMetadata(course);
      // Pandoc takes "refs" and "ref-" for the work of its own citation processor.
      const spell = (id: string): string => id.replace(/[^\w:.-]/g, "-").replace(/^ref(?=s$|-)/, "source");
      const book = planBook(course, { extension: "x", oneFile: true, spell });
      const usual = [...(await prepareImages(shownImages(course), "office", context))].map(([key, image], index) => {
        const path = `${latex ? `${slug}-images/` : ""}${index + 1}.${image.type}`;
        return { key, path, width: course.assets.get(key)?.image?.width ?? 0, content: contentOf(image) };
      });
      const folder = latex && context.beside ? context.beside(usual) : "";
      const images = usual.map(({ path, ...image }) => ({ ...image, name: folder + path }));
      const blocks = toPandoc(
        book.chapters.flatMap(({ nodes }) => nodes),
        {
          labels,
          latex,
          headingShift: settings.headingShift,
          idOf: (target) => book.locate(target)?.id,
          image: (key) => images.find((image) => image.key === key),
          refused: ({ position }, what) => report("formula-not-plain", position, { what }),
          lost: ({ tag, position }) => report("not-exported", position, { tag, to }),
        },
      );

      const isBook = book.chapters.length > 1;
      // One lesson has its title as its first heading already.
      const titled = isBook || book.chapters[0]?.title !== metadata.title;
      const meta = metaOf(course, titled);
      const options: Job["options"] = {
        from: "json",
        to,
        standalone: true,
        "table-of-contents": settings.page.toc ?? false,
        "toc-depth": settings.page.tocDepth ?? 3,
      };
      const given: NonNullable<Job["files"]> = Object.fromEntries(
        latex ? [] : images.map(({ name, content }) => [name, content]),
      );
      if (latex) {
        options.variables = {
          documentclass: isBook ? "book" : "article",
          "header-includes": readTemplate("export/preamble.tex", files),
          colorlinks: true,
        };
        options["top-level-division"] = isBook ? "chapter" : "section";
      }
      const named = to === "docx" || to === "odt" ? settings.referenceDoc : undefined;
      const reference = named && files.find(named.name, named.position).found;
      if (named && !reference) report("missing-file", named.position, { what: "reference document", name: named.name });
      if (reference) {
        options["reference-doc"] = `reference.${to}`;
        given[`reference.${to}`] = readFileSync(reference.absolute);
      }
      const { output, warnings } = await pandoc({
        options,
        input: serialise({ meta, blocks }),
        files: given,
        time: stampDate(settings.date).getTime(),
      });
      for (const { type, contents = "" } of warnings)
        if (type === "CouldNotConvertTeXMath")
          report("formula-not-exported", undefined, { tex: contents.slice(0, 60), to });
      const beside = latex ? images.map(({ name, content }) => ({ path: name, content, companion: true })) : [];
      return {
        name: to,
        folder: "export",
        files: [{ path: `${slug}.${latex ? "tex" : to}`, content: output }, ...beside],
      };
    });
}
