/** Whether a file that is no lesson looks like one, by its name and its first lines. */
import { closeSync, openSync, readSync } from "node:fs";
import { posix } from "node:path";
import type { CourseFile } from "../../model/context.ts";
import { isLessonName } from "./entries.ts";

export type FileKind = "markdown" | "notebook" | "document" | "otherMarkup";

/** Where the course's lessons are, and how they are named. */
export interface Neighbours {
  folders: Set<string>;
  /** Paths without their extensions. */
  stems: Set<string>;
  /** Paths up to the first digit of the name: "unit/week-" for "unit/week-2.md". */
  series: Set<string>;
}

const aboutRepository =
  /^(read_?me|licen[cs]e|copying|contribut(ing|ors)|code[_-]of[_-]conduct|change_?log|(issue|pull_request)_template)([._-][a-z]{2,4})*\.\w+$/i;
/** In small letters, these may well be lessons. */
const aboutRepositoryInCapitals =
  /^(LICEN[CS]E|COPYRIGHT|CONDUCT|CHANGES|HISTORY|NEWS|AUTHORS|MAINTAINERS|CITATION|SECURITY|SUPPORT|GOVERNANCE|NOTICE|TODO|ROADMAP|INSTALL|RELEASE|AGENTS|CLAUDE)[._-]/;

export const stemOf = (path: string): string => path.replace(/\.[^./]+$/, "").toLowerCase();
const seriesOf = (path: string): string | undefined => /^((?:.*\/)?[^\d/]*)\d[^/]*$/.exec(stemOf(path))?.[1];

export function neighboursOf(paths: string[]): Neighbours {
  return {
    folders: new Set(paths.map((path) => posix.dirname(path))),
    stems: new Set(paths.map(stemOf)),
    series: new Set(paths.flatMap((path) => seriesOf(path) ?? [])),
  };
}

/** Not read through the course's files, since a file that is no lesson must never draw a warning or stop the build. */
function firstLines({ absolute }: CourseFile): string {
  try {
    const handle = openSync(absolute, "r");
    try {
      const bytes = Buffer.alloc(4096);
      const count = readSync(handle, bytes);
      // Without its zero bytes, UTF-16 reads well enough for this.
      return bytes.toString("utf8", 0, count).replace(/[\0\uFEFF\uFFFD]/g, "");
    } finally {
      closeSync(handle);
    }
  } catch {
    return "";
  }
}

function isWrittenAsLesson(file: CourseFile, neighbours: Neighbours): boolean {
  const text = firstLines(file).replace(/\r\n?/g, "\n");
  const frontMatter = /^\s*---\n.*?\n(---|\.\.\.)/s.exec(text)?.[0] ?? "";
  const body = text.slice(frontMatter.length);
  if (/^(draft: *["']?(true|yes|on)|published: *["']?(false|no|off))\b/im.test(frontMatter)) return false;
  const hasTitle = /^title *:/m.test(frontMatter) || /^\s*(#{1,2} |% |.+\n={3})/.test(body);
  return hasTitle || (/\S/.test(body) && neighbours.folders.has(posix.dirname(file.path)));
}

export function lessonKind(file: CourseFile, neighbours: Neighbours): FileKind | undefined {
  const { path } = file;
  const name = posix.basename(path);
  if (aboutRepository.test(name) || aboutRepositoryInCapitals.test(name)) return undefined;
  // A file with a lesson's name and another extension is that lesson's source or its product.
  if (/^([_.]|~\$)/.test(name) || neighbours.stems.has(stemOf(path))) return undefined;
  if (isLessonName(path)) return isWrittenAsLesson(file, neighbours) ? "markdown" : undefined;
  if (/\.ipynb$/i.test(name)) return "notebook";
  if (/\.(mdx|rst|adoc|asciidoc|org|mdown|mkd|(md|markdown|qmd|rmd)\.txt)$/i.test(name)) return "otherMarkup";
  // These are as often templates, data or handouts, so they count only when numbered as the lessons beside them are.
  const series = seriesOf(path);
  if (series === undefined || !neighbours.series.has(series)) return undefined;
  if (/\.(docx|odt|html?)$/i.test(name)) return "document";
  return /\.(tex|txt)$/i.test(name) ? "otherMarkup" : undefined;
}
