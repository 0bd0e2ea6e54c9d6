/** A first file that has only metadata, as Pandoc's users often keep. It is about the book, and no chapter of it. */

import type { Lesson } from "../../model/course.ts";
import type { Declared, Settings } from "../../model/settings.ts";
import type { Node } from "../../model/tree.ts";
import { asList } from "../../model/values.ts";
import type { FrontMatter } from "../markdown/reader.ts";
import { shows } from "./divisions.ts";
import type { Entry } from "./entries.ts";

interface Listed {
  entry: Entry;
  lesson: Lesson;
}

export function hasNoText(text: string, { count }: FrontMatter): boolean {
  return text
    .split("\n")
    .slice(count)
    .every((line) => !line.trim());
}

export function showsNothing(body: Node[]): boolean {
  return !body.some((node) => shows(node) || node.kind === "listing");
}

/** Under a course title from elsewhere, a file with a title and nothing else is a lesson still to be written. */
export function isAboutCourse({ metadata, positions }: Declared, settings: Settings): boolean {
  const givesTitle = settings.positions.title?.file === positions.title?.file;
  const hasMore = ["author", "rights", "lang", "bibliography", "header-includes"].some((key) => key in metadata);
  return givesTitle || hasMore;
}

function joined<T extends Declared>(own: T, keys: string[], earlier: Declared): T {
  const metadata = { ...own.metadata };
  const positions = { ...own.positions };
  for (const key of keys) {
    const position = earlier.positions[key];
    if (!position) continue;
    metadata[key] = [...asList(earlier.metadata[key]), ...asList(metadata[key])];
    positions[key] ??= position;
  }
  return { ...own, metadata, positions };
}

/** Hands the sources and the macros of such a file on, since it will be no lesson. */
export function passOnMetadata(settings: Settings, read: Listed[]): { settings: Settings; read: Listed[] } {
  const index = read.findIndex(({ lesson }) => !lesson.siteOnly);
  const first = read[index];
  const next = read[index + 1];
  if (!first || !next || !showsNothing(first.lesson.body)) return { settings, read };
  const merged = joined(next.lesson, ["references", "macros", "header-includes"], first.lesson);
  return {
    settings: joined(settings, ["nocite"], first.lesson),
    read: read.toSpliced(
      index,
      2,
      { ...first, lesson: { ...first.lesson, metadata: {} } },
      { ...next, lesson: merged },
    ),
  };
}
