/** An HTML, Word or OpenDocument file as a lesson, with its images and its sources beside it. */
import { readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { CourseFiles, OutputFile } from "../../model/context.ts";
import { type Report, stop } from "../../model/report.ts";
import { BrokenArchive, openArchive } from "../../pandoc/archive.ts";
import type { Document } from "../../pandoc/ast.ts";
import { type Job, outputText, withPandoc } from "../../pandoc/process.ts";
import { readDocument, textOf } from "../../pandoc/walk.ts";
import { writingDirection } from "../../text/language.ts";
import { decode } from "../course/decode.ts";
import { cleaned } from "./clean.ts";
import type { Findings } from "./findings.ts";
import { imagesBeside } from "./images.ts";
import { lessonText } from "./markdown.ts";
import { signOpenDocument } from "./opendocument.ts";
import { restored } from "./restore/index.ts";
import { createSigns, type Signs } from "./signs.ts";
import { signWordFile } from "./word/index.ts";

export interface Importing {
  /** The absolute paths of the file to read and of the lesson. */
  source: string;
  target: string;
  /** The files beside the source. */
  beside: CourseFiles;
  report: Report;
  /** Whether a citation style comes with lessonpress. */
  hasStyle(name: string): boolean;
}

function cannotRead(source: string, reason: string): never {
  return stop("pandoc-failed", undefined, { what: `${basename(source)} could not be read`, reason });
}

function readingJob({ source, report }: Importing, signs: Signs): { job: Job; findings?: Findings } {
  const extension = extname(source).slice(1).toLowerCase();
  const bytes = readFileSync(source);
  if (/^x?html?$/.test(extension))
    return { job: { options: { from: "html", to: "json" }, input: decode(bytes, basename(source), report) } };
  if (extension !== "docx" && extension !== "odt") return stop("cannot-import", undefined, { name: basename(source) });
  try {
    const archive = openArchive(bytes, "it");
    const findings = extension === "docx" ? signWordFile(archive, signs) : signOpenDocument(archive, signs);
    const name = `source.${extension}`;
    const options = {
      from: extension,
      to: "json",
      "input-files": [name],
      "extract-media": "media",
      "track-changes": "all",
    };
    return { job: { options, files: { [name]: archive.pack() } }, findings };
  } catch (fault) {
    if (fault instanceof BrokenArchive) cannotRead(source, fault.message);
    throw fault;
  }
}

function languageSettings({ meta }: Document, findings: Findings | undefined): { lang?: string; dir?: string } {
  const lang = findings?.language.lang ?? textOf(meta.lang);
  const dir = findings?.language.dir ?? textOf(meta.dir);
  return { lang, dir: dir === writingDirection(lang) ? undefined : dir };
}

/** The file of sources, and the settings that name it and the style. */
function bibliographyOf(
  findings: Findings | undefined,
  { source, target, report, hasStyle }: Importing,
): { file?: OutputFile; csl?: string } {
  const { works = [], kept = [], style } = findings ?? {};
  const position = { file: basename(source) };
  for (const words of kept) report("citation-not-imported", position, { words: words.slice(0, 60) });
  if (findings?.citesByBookmarks) report("citations-in-bookmarks", position, {});
  if (works.length === 0) return {};
  const path = `${basename(target, extname(target))}-sources.json`;
  report("sources-imported", position, { path });
  const file = { path, content: `${JSON.stringify(works, undefined, 2)}\n` };
  return { file, csl: style && hasStyle(style) ? style : undefined };
}

/** The lesson and the files that it names, by their absolute paths. */
export async function convertToLesson(importing: Importing): Promise<Map<string, OutputFile>> {
  const { source, target, beside, report } = importing;
  const signs = createSigns();
  const { job, findings } = readingJob(importing, signs);
  const { file: sources, csl } = bibliographyOf(findings, importing);
  return withPandoc(
    (reason) => cannotRead(source, reason),
    async (pandoc) => {
      const read = await pandoc(job);
      const images = imagesBeside(source, target, read.media, beside, report);
      const document = restored(cleaned(readDocument(outputText(read)), images.place), signs);
      const settings = {
        keywords: findings?.keywords.length ? findings.keywords : undefined,
        ...languageSettings(document, findings),
        bibliography: sources?.path,
        csl,
        toc: findings?.hasContents,
        "number-sections": findings?.numbersSections,
      };
      const files = new Map<string, OutputFile>([
        [target, { path: target, content: await lessonText(document, settings, pandoc) }],
        ...images.files,
      ]);
      if (sources) files.set(join(dirname(target), sources.path), sources);
      return files;
    },
  );
}
