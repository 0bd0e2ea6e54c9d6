/** An HTML, Word or OpenDocument file as a lesson, with its images beside it. */
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { stringify } from "yaml";
import type { CourseFiles, OutputFile } from "../../model/context.ts";
import { type Report, stop } from "../../model/report.ts";
import { type Document, serialise } from "../../pandoc/ast.ts";
import { type Job, outputText, withPandoc } from "../../pandoc/process.ts";
import { readDocument, textOf } from "../../pandoc/walk.ts";
import { decode } from "../course/decode.ts";
import { cleaned } from "./clean.ts";
import { imagesBeside } from "./images.ts";

function frontMatter({ meta }: Document): string {
  const values = ["title", "subtitle", "author", "date", "lang"].flatMap((key) => {
    const given = meta[key];
    const list = (given?.t === "MetaList" ? given.c : [given]).map(textOf).filter(Boolean);
    return list.length > 0 ? [[key, list.length > 1 ? list : list[0]]] : [];
  });
  return values.length > 0 ? `---\n${stringify(Object.fromEntries(values))}---\n\n` : "";
}

function readingJob(source: string, report: Report): Job {
  const extension = extname(source).slice(1).toLowerCase();
  const bytes = readFileSync(source);
  if (/^x?html?$/.test(extension))
    return { options: { from: "html", to: "json" }, input: decode(bytes, basename(source), report) };
  if (extension !== "docx" && extension !== "odt") return stop("cannot-import", undefined, { name: basename(source) });
  const options = {
    from: extension,
    to: "json",
    "input-files": [`source.${extension}`],
    "extract-media": "media",
    "track-changes": "all",
  };
  return { options, files: { [`source.${extension}`]: bytes } };
}

/** The lesson and its images, by their absolute paths. */
export async function convertToLesson(
  source: string,
  target: string,
  beside: CourseFiles,
  report: Report,
): Promise<Map<string, OutputFile>> {
  const job = readingJob(source, report);
  const fail = (reason: string): never =>
    stop("pandoc-failed", undefined, { what: `${basename(source)} could not be read`, reason });
  return withPandoc(fail, async (pandoc) => {
    const read = await pandoc(job);
    const images = imagesBeside(source, target, read.media, beside, report);
    const document = cleaned(readDocument(outputText(read)), images.place);
    const to = "markdown-smart-simple_tables-multiline_tables-raw_html-native_divs-native_spans";
    const written = await pandoc({
      options: { from: "json", to, wrap: "none" },
      input: serialise({ meta: {}, blocks: document.blocks }),
    });
    return new Map([[target, { path: target, content: frontMatter(document) + outputText(written) }], ...images.files]);
  });
}
