/** Decides where each product's files go: the output folder, or the place that `-o` names. */
import { existsSync } from "node:fs";
import { dirname, join, parse, posix, resolve } from "node:path";
import type { CourseFiles, OutputFile, Product, WriterContext } from "../model/context.ts";
import { Stop, stop } from "../model/report.ts";
import type { Named } from "../model/settings.ts";
import { isLessonName } from "../read/course/entries.ts";
import { companionFolder, companionRecord } from "./companions.ts";
import { wayFrom } from "./file-identity.ts";
import type { BuildOptions } from "./options.ts";
import { type Prepared, placesOf } from "./prepare.ts";
import { publish, publishFiles } from "./publish.ts";
import {
  covers,
  describeInput,
  type Entry,
  hasSameInput,
  isNamedByTitle,
  type Origin,
  pathsOf,
  readRecord,
} from "./record.ts";

export interface Written {
  format: string;
  path: string;
  files: number;
}

function originOf({ course, out, partial }: Prepared, options: BuildOptions): Origin {
  const given = partial ? placesOf(options).named : [course.folder];
  const lessons = course.lessons.filter(({ generated, siteOnly }) => !generated && !siteOnly);
  return {
    edition: course.edition,
    secrets: course.secrets,
    input: given.map((path) => wayFrom(out, path)).join("\n"),
    partial,
    lessons: lessons.map(({ path }) => wayFrom(out, resolve(course.folder, path))),
  };
}

/** The first and last lessons' names: "week-3", "week-1-week-4". */
function lessonsInName({ lessons }: Origin): string {
  const names = lessons.map((lesson) => parse(lesson).name.toLowerCase());
  const ends = names.length > 1 ? [names[0], names.at(-1)] : names;
  return [...ends.join("-").replace(/[^\p{L}\p{N}\p{M}]+/gu, "-")].slice(0, 20).join("");
}

/**
 * The name of the books and exports, without an extension. It is the title's, unless this build has only some lessons
 * and a file of that name was made from others.
 */
export function outputSlug(formats: string[], prepared: Prepared, options: BuildOptions): string {
  const { course, out, context } = prepared;
  if (options.output || !prepared.partial) return course.slug;
  const origin = originOf(prepared, options);
  const rivals = readRecord(out).filter(
    (entry) =>
      formats.includes(entry.name) &&
      isNamedByTitle(entry.name) &&
      !hasSameInput(entry, origin) &&
      !covers(origin, entry, out),
  );
  const holderOf = (slug: string): Entry | undefined =>
    rivals.find((entry) =>
      pathsOf(entry).some((path) => posix.parse(path).name === slug && existsSync(join(out, path))),
    );
  const holder = holderOf(course.slug);
  if (!holder) return course.slug;
  const stem = `${course.slug}-${lessonsInName(origin)}`;
  let slug = stem;
  for (let count = 2; holderOf(slug); count++) slug = `${stem}-${count}`;
  context.report("output-renamed", undefined, { usual: course.slug, slug, input: describeInput(holder) });
  return slug;
}

/** For `WriterContext.beside`. */
export function besideOutput(prepared: Prepared, { output, cwd = "." }: BuildOptions): WriterContext["beside"] {
  if (!output) return undefined;
  return (companions) => companionFolder(resolve(cwd, output), companions, prepared);
}

function isNamed(value: object): value is Named {
  return "name" in value && typeof value.name === "string" && "position" in value && typeof value.position === "object";
}

/** Looks up each file that the settings name, so that it counts as an input even where this format has no use for it. */
function lookUpNamed(value: unknown, files: CourseFiles): void {
  if (typeof value !== "object" || value === null) return;
  if (isNamed(value)) files.find(value.name, value.position, { quiet: true });
  else for (const inner of Object.values(value)) lookUpNamed(inner, files);
}

/** Writes the record of companions. A failure is ignored: the next run then puts its companions in a new folder. */
function keepRecord(record: OutputFile, inputs: Iterable<string>): void {
  try {
    publishFiles(new Map([[record.path, record]]), inputs);
  } catch (fault) {
    if (!(fault instanceof Stop)) throw fault;
  }
}

function putUnderName(products: Product[], path: string, { out, files }: Prepared): void {
  const made = products.flatMap((product) => product.files);
  const documents = made.filter(({ companion }) => !companion);
  const [main] = documents;
  if (!main || documents.length > 1) stop("several-outputs", undefined, { count: documents.length });
  // No build writes Markdown or BibTeX, so such a file is a source even if this build did not read it.
  const isSource = isLessonName(path) || /\.bib$/i.test(path);
  const inputs = isSource ? [...files.inputs, path] : files.inputs;
  const beside = made.filter(({ companion }) => companion);
  const companions = new Map(beside.map((file) => [join(dirname(path), file.path), file]));
  const record = companions.size > 0 ? companionRecord(path, companions, out) : undefined;
  publishFiles(new Map([[path, main], ...companions]), inputs);
  if (record) keepRecord(record, inputs);
}

export function putInPlace(products: Product[], prepared: Prepared, options: BuildOptions): Written[] {
  const { out, files, course, context } = prepared;
  // The metadata is the author's own data, in which "name" and "position" may mean anything.
  lookUpNamed({ ...course.settings, metadata: undefined }, files);
  if (options.output) {
    const path = resolve(options.cwd ?? ".", options.output);
    putUnderName(products, path, prepared);
    return [{ format: products[0]?.name ?? "", path, files: 1 }];
  }
  publish(products, out, originOf(prepared, options), files.inputs, context.report);
  return products.map(({ name, folder, files: made }) => ({
    format: name,
    path: join(out, folder, made.length === 1 ? (made[0]?.path ?? "") : ""),
    files: made.length,
  }));
}
