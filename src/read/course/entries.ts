/** Which files are lessons, and in what order. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import type { CourseFile } from "../../model/context.ts";
import type { Matter } from "../../model/course.ts";
import type { Report } from "../../model/report.ts";
import type { Value } from "../../model/settings.ts";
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

/** Names, globs and parts, as course.yaml and Quarto list them. */
export function listed(
  list: Value | undefined,
  position: Position,
  files: CourseFolder,
  out: string,
  report: Report,
): Entry[] {
  return asList(list).flatMap((item): Entry[] => {
    if (isMetadata(item) && (item.part || item.lessons || item.chapters)) {
      const name = asText(item.part) ?? "";
      const part = isLessonName(name) ? {} : { title: name };
      const opening = isLessonName(name)
        ? listed(name, position, files, out, report).map((entry): Entry => ({ ...entry, matter: "part" }))
        : [];
      return [...opening, ...listed(item.lessons ?? item.chapters, position, files, out, report)].map((entry) => ({
        ...entry,
        part,
      }));
    }
    const name = asText(isMetadata(item) ? (item.file ?? item.href) : item) ?? JSON.stringify(item);
    if (/^-+$/.test(name)) return [];
    const exact = [name, `${name}.md`].find((each) => files.find(each, position, { quiet: true }).found);
    const isGlob = !exact && /[*?[{]/.test(name);
    const lookup = isGlob ? undefined : files.find(exact ?? name, position);
    const found = lookup?.found
      ? [lookup.found]
      : matching(isGlob ? name : `${name.replace(/\/$/, "")}/**`, position, files, out);
    const close = lookup && !lookup.found && lookup.reason === "missing" ? lookup.nearest : undefined;
    if (found.length === 0) report("missing-lesson", position, { name, nearest: close });
    return found.map((file) => ({ file, title: isMetadata(item) ? asText(item.text) : undefined }));
  });
}
