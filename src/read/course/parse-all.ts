/** Parsing the lessons, each with the link definitions and headings of the others. */

import { posix } from "node:path";
import type { CourseFile } from "../../model/context.ts";
import { createSink, type Message, type Sink } from "../../model/report.ts";
import { encodePath } from "../../text/url.ts";
import { type ParsedLesson, type ParseOptions, parseLesson } from "../markdown/index.ts";
import type { Reference } from "../markdown/reader.ts";
import type { Layout } from "./layout.ts";

interface Parsed {
  lesson: ParsedLesson;
  messages: Message[];
}

/** Trees from the last build, for one that follows in the same process. */
export type Memory = Map<string, Parsed & { text: string; options: string; mayInclude: boolean }>;

/** Adds a lesson's link labels to those of the course. The first wins, and a label such as "1" stays local. */
function shareReferences(lesson: ParsedLesson, path: string, everywhere: Map<string, Reference>): void {
  for (const [label, reference] of lesson.references) {
    if (everywhere.has(label) || !/\p{L}{2}/u.test(label)) continue;
    const href = reference.href.startsWith("#") ? encodePath(posix.join("/", path)) + reference.href : reference.href;
    everywhere.set(label, { ...reference, href });
  }
}

export function parseAll(
  list: CourseFile[],
  options: Omit<ParseOptions, "report">,
  { sharedLinks, joinsFiles }: Layout,
  memory: Memory,
): (file: CourseFile, sink?: Sink) => ParsedLesson {
  const settings = JSON.stringify([
    options.from,
    options.usualFrom,
    options.syntax.name,
    options.variables,
    options.edition,
    options.secrecy,
  ]);
  const parse = (file: CourseFile, shared: Map<string, Reference>): Parsed => {
    const text = options.files.readText(file);
    const key = `${shared.size > 0} ${file.absolute}`;
    const given = settings + JSON.stringify([...shared]);
    const known = memory.get(key);
    // A lesson with includes is parsed again, since the included files may have changed.
    if (known?.text === text && known.options === given && !known.mayInclude) return known;
    const mayInclude = options.syntax.includes.some(({ pattern }) => pattern.test(text));
    const { report, messages } = createSink();
    const parsed = {
      lesson: parseLesson(file, { ...options, shared, report }),
      messages,
      text,
      options: given,
      mayInclude,
    };
    memory.set(key, parsed);
    return parsed;
  };
  const alone = new Map(list.map((file) => [file.path, parse(file, new Map())]));
  const everywhere = new Map<string, Reference>(sharedLinks && parse(sharedLinks, new Map()).lesson.references);
  if (joinsFiles) {
    for (const [path, { lesson }] of alone) shareReferences(lesson, path, everywhere);
  }
  return (file, sink) => {
    const first = alone.get(file.path) ?? parse(file, new Map());
    const borrowed = new Map([...everywhere].filter(([label]) => first.lesson.wanted.has(label)));
    const { lesson, messages } = borrowed.size > 0 && sink ? parse(file, borrowed) : first;
    for (const message of messages) sink?.add(message);
    return lesson;
  };
}
