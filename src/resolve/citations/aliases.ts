/** Keys that stand for others: the `ids` of an entry, and the key of a `@set`. */
import type { Context } from "../../model/context.ts";
import { type Course, mapNodes } from "../../model/course.ts";
import type { CitationItem } from "../../model/tree.ts";
import type { Source } from "./job.ts";
import { readLibrary } from "./library.ts";

/** The keys of the works that a key stands for. Most stand for themselves. */
export function realKeys(key: string, library: Map<string, Source>): string[] {
  const source = library.get(key);
  if (!source) return [key];
  return source.standsFor?.map((member) => library.get(member)?.key ?? member) ?? [source.key];
}

/** The words before a set go with its first work, and those after it with its last. */
function realItems(item: CitationItem, library: Map<string, Source>): CitationItem[] {
  return realKeys(item.key, library).map((key, index, { length }) => ({
    ...item,
    key,
    mode: index > 0 && item.mode === "inText" ? "normal" : item.mode,
    prefix: index === 0 ? item.prefix : [],
    suffix: index === length - 1 ? item.suffix : [],
  }));
}

/** Makes every citation name its works by their own keys, so that a work is listed once. */
export function resolveAliases(course: Course, { files }: Context): Course {
  // The library's faults are reported when the citations are resolved.
  const library = readLibrary(course.settings, course.lessons, { files, report: () => {} });
  if (![...library].some(([key, source]) => key !== source.key || source.standsFor)) return course;
  return mapNodes(course, "citation", (citation) => ({
    ...citation,
    items: citation.items.flatMap((item) => realItems(item, library)),
  }));
}
