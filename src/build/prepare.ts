/** Read, parse and resolve: all that comes before any writer. */

import { existsSync, realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Context, OwnPage } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import { type Sink, stop } from "../model/report.ts";
import type { Declared } from "../model/settings.ts";
import { asTexts } from "../model/values.ts";
import { declaredAt, ranked, readSettingsFile } from "../read/course/declared.ts";
import { isLessonName, recordName } from "../read/course/entries.ts";
import { type CourseFolder, createFiles, isWithin } from "../read/course/files.ts";
import { locateCourse } from "../read/course/locate.ts";
import type { Memory } from "../read/course/parse-all.ts";
import { dialects } from "../read/dialects/index.ts";
import { readCourse } from "../read/index.ts";
import { anticipateCitations } from "../resolve/citations/index.ts";
import { createResolver, type Resolver } from "../resolve/passes.ts";
import { createCache } from "./cache.ts";
import { withPrintSettings } from "./for-print.ts";
import type { BuildOptions } from "./options.ts";
import { withScratch } from "./scratch.ts";
import { ownTransforms } from "./transforms.ts";

export interface Prepared {
  /** As it was read. */
  course: Course;
  resolver: Resolver;
  context: Context;
  files: CourseFolder;
  out: string;
  /** Whether the command line named lessons, not a folder. */
  partial: boolean;
  prune(): void;
}

const fileKeys = [
  "bibliography",
  "csl",
  "css",
  "cover-image",
  "epub-stylesheet",
  "reference-doc",
  "logo",
  "append",
  "theme",
  "eleventy",
];

function readFlags({ settings = {}, metadataFiles = [] }: BuildOptions, cwd: string, files: CourseFolder): Declared {
  const flags = ranked(declaredAt(settings, { file: "" }));
  for (const key of fileKeys.filter((each) => flags.metadata[each])) {
    flags.metadata[key] = asTexts(flags.metadata[key]).map((name) => {
      const path = resolve(cwd, name);
      return existsSync(path) && files.admit(path) ? path : name;
    });
  }
  const read = (name: string): Declared =>
    existsSync(resolve(cwd, name))
      ? readSettingsFile(files.admit(resolve(cwd, name)), files)
      : stop("no-input", undefined, { name });
  return ranked(flags, ...metadataFiles.map(read).reverse());
}

export function placesOf(options: BuildOptions): { folder: string; named: string[]; out: string } {
  const cwd = options.cwd ?? process.cwd();
  const { folder, named } = locateCourse([options.input ?? []].flat(), cwd, dialects);
  const given = options.out
    ? resolve(cwd, options.out)
    : join(folder, "build", options.edition === "instructor" ? "instructor" : "");
  return { folder, named, out: existsSync(given) ? realpathSync.native(given) : given };
}

/** A folder of the course that has lessons, and that no build has written to, is the author's. */
function holdsSources(out: string, files: CourseFolder): boolean {
  if (isWithin(out, files.folder)) return true;
  if (!isWithin(files.folder, out) || existsSync(join(out, recordName)) || isWithin(join(files.folder, "build"), out))
    return false;
  const inside = files.tree(files.admit(out).path, (path) => /\/(site|slides|\.cache)$/.test(path));
  return inside.some(({ path }) => isLessonName(path) || /\.bib$/i.test(path));
}

export async function prepare(options: BuildOptions, sink: Sink, memory: Memory = new Map()): Promise<Prepared> {
  const { folder, named, out } = placesOf(options);
  const { edition = "learner", drafts = false, fetch = false, progress = () => {} } = options;
  const files = createFiles(folder, sink.report);
  if (holdsSources(out, files)) stop("output-holds-sources", undefined, { out });
  progress("Reading the lessons");
  const flags = readFlags(options, options.cwd ?? process.cwd(), files);
  // With a cache, the citations are most likely in it.
  const beforeParsing = existsSync(join(out, ".cache/citations")) ? undefined : anticipateCitations;
  let course = readCourse({
    beforeParsing,
    files,
    sink,
    named: named.map(files.admit),
    flags,
    out,
    edition,
    drafts,
    memory,
  });
  if (course.lessons.some(({ path }) => isWithin(out, join(folder, path))))
    stop("output-holds-sources", undefined, { out });
  const command = JSON.stringify([
    options.formats,
    edition,
    drafts,
    [folder, ...named].map((path) => relative(out, path)),
  ]);
  const cache = createCache(join(out, ".cache"), options.formats?.length !== 0 || fetch, command);
  let ownPages: Promise<OwnPage[]> | undefined;
  const context: Context = {
    report: sink.report,
    files,
    cache,
    fetch,
    progress,
    ownPages(resolved) {
      ownPages ??= withScratch(async (scratch) => {
        const { findOwnPages } = await import("../write/site/own-pages.ts");
        return findOwnPages(resolved, context, scratch);
      });
      return ownPages;
    },
  };
  if (options.forPrint) course = withPrintSettings(course, context.report);
  for (const transform of [...(await ownTransforms(course, files)), ...(options.transforms ?? [])])
    course = await transform(course, context);
  return {
    course,
    resolver: await createResolver(course, context),
    context,
    files,
    out,
    partial: named.length > 0,
    prune: cache.prune,
  };
}
