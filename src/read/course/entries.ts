/** Which files are lessons, and in what order. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import type { CourseFile } from "../../model/context.ts";
import type { Matter } from "../../model/course.ts";
import type { Report } from "../../model/report.ts";
import type { Metadata, Value } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { asList, asText, isMetadata } from "../../model/values.ts";
import type { CourseFolder } from "./files.ts";
import { naturalOrder } from "./order.ts";

export interface Entry {
  file: CourseFile;
  matter?: Matter;
  /** Entries of one part share the object. With no title, the part takes that of the lesson that opens it. */
  part?: { title?: string };
  depth?: number;
  /** What a list calls it. */
  title?: string;
  instructorOnly?: boolean;
  siteOnly?: boolean;
}

export const isLessonName = (path: string): boolean => /\.(md|markdown|qmd|rmd)$/i.test(path);
export const isIndex = (path: string): boolean => /^index\.[a-z]+$/i.test(path);
const isAboutRepository = (path: string): boolean =>
  /(^|\/)(readme|licen[cs]e|contributing|code[_-]of[_-]conduct)\.[a-z]+$/i.test(path);
const isHidden = (path: string): boolean => /^([_.]|~\$|node_modules$)/.test(posix.basename(path));

/** The record of what a build wrote, from an output folder. It marks the folder as one. */
export const recordName = ".cache/written.json";

export function isOutputFolder(path: string, files: CourseFolder, out: string): boolean {
  return path === "build" || join(files.folder, path) === out || existsSync(join(files.folder, path, recordName));
}

function filesUnder(folder: string, files: CourseFolder, out: string): CourseFile[] {
  const found = files.tree(folder, (path) => isHidden(path) || isOutputFolder(path, files, out));
  return found.filter(({ path }) => !isHidden(path)).sort((a, b) => naturalOrder(a.path, b.path));
}

export function lessonsUnder(folder: string, files: CourseFolder, out: string): Entry[] {
  return filesUnder(folder, files, out)
    .filter(({ path }) => isLessonName(path) && !isAboutRepository(path))
    .map((file) => ({ file }));
}

function matching(pattern: string, position: Position, files: CourseFolder, out: string): CourseFile[] {
  const picomatch: typeof import("picomatch") = createRequire(import.meta.url)("picomatch");
  const starts = [posix.dirname(position.file), ...files.roots, ""];
  const all = filesUnder("", files, out).filter(({ path }) => !isAboutRepository(path));
  const named = all.filter(
    ({ path }) => isLessonName(path) || (/\.(html?|txt)$/i.test(path) && /\.(html?|txt)$/i.test(pattern)),
  );
  const found = starts.map((start) => {
    const matches = picomatch(posix.join(start || ".", pattern.normalize("NFC")), { nocase: true });
    return named.filter(({ path }) => matches(path));
  });
  return found.find((each) => each.length > 0) ?? [];
}

/** Where a list of lessons stands, and what is needed to look its names up. */
interface Listing {
  position: Position;
  files: CourseFolder;
  out: string;
  report: Report;
}

/** The files that one name, glob or folder stands for. */
function filesNamed(name: string, { position, files, out, report }: Listing): CourseFile[] {
  const exact = [name, `${name}.md`].find((each) => files.find(each, position, { quiet: true }).found);
  const isGlob = !exact && /[*?[{]/.test(name);
  const lookup = isGlob ? undefined : files.find(exact ?? name, position);
  if (lookup?.found) return [lookup.found];
  const pattern = isGlob ? name : `${name.replace(/\/$/, "")}/**`;
  const found = matching(pattern, position, files, out);
  if (found.length === 0) {
    const nearest = lookup?.reason === "missing" ? lookup.nearest : undefined;
    report("missing-lesson", position, { name, nearest });
  }
  return found;
}

/** `part` is the part's title, or the name of the lesson that opens it. */
function partEntries(item: Metadata, listing: Listing): Entry[] {
  const name = asText(item.part) ?? "";
  const part = isLessonName(name) ? {} : { title: name };
  const opening = isLessonName(name) ? entriesOf(name, listing) : [];
  const lessons = asList(item.lessons ?? item.chapters).flatMap((each) => entriesOf(each, listing));
  return [
    ...opening.map((entry): Entry => ({ ...entry, matter: "part", part })),
    ...lessons.map((entry) => ({ ...entry, part })),
  ];
}

function entriesOf(item: Value, listing: Listing): Entry[] {
  if (isMetadata(item) && (item.part || item.lessons || item.chapters)) return partEntries(item, listing);
  const name = asText(isMetadata(item) ? (item.file ?? item.href) : item) ?? JSON.stringify(item);
  // Quarto draws a line in its navigation for a row of dashes.
  if (/^-+$/.test(name)) return [];
  const title = isMetadata(item) ? asText(item.text) : undefined;
  return filesNamed(name, listing).map((file) => ({ file, title }));
}

/** Names, globs and parts, as course.yaml and Quarto list them. */
export function listed(
  list: Value | undefined,
  position: Position,
  files: CourseFolder,
  out: string,
  report: Report,
): Entry[] {
  return asList(list).flatMap((item) => entriesOf(item, { position, files, out, report }));
}
