/** A course as a book has it: a file for each part and chapter, with ids that are unique in their file. */

import { type Passage, passages } from "../../model/chapters.ts";
import { className } from "../../model/class-names.ts";
import type { Course, Lesson, Matter, Part } from "../../model/course.ts";
import { isSameLanguage, type Language, lessonLanguage } from "../../model/lesson-language.ts";
import { div, heading, idsOf, plainText, text } from "../../model/nodes.ts";
import { renameIds } from "../../model/rename-ids.ts";
import type { Anchor, Heading, Node } from "../../model/tree.ts";
import { walk } from "../../model/walk.ts";
import { uniqueIds } from "../../text/identifier.ts";
import { encodeFragment } from "../../text/url.ts";
import { inLanguage } from "./language.ts";

export interface Chapter {
  /** "ch001.xhtml": ASCII, whatever the lessons are called. */
  file: string;
  /** The id at which it starts. */
  id: string;
  /** Plain text. */
  title: string;
  /** "2", "A", or "II" for a part. */
  number?: string;
  /** "part" is the page that opens a part. */
  matter: Matter;
  /** Its place in `Course.parts`. */
  part?: number;
  /** Those that have text in it; none for a bare part page. */
  lessons: Lesson[];
  /** That of the lesson which opens it. Text in any language but the course's says so itself. */
  language: Language;
  /** Its own heading has the class `chapter-title` or `part-title`. */
  nodes: Node[];
}

export interface Book {
  chapters: Chapter[];
  /** Where a link's `target` has come to stand. */
  locate(target: Anchor): { file: string; id: string } | undefined;
  /** The same as a URL: "ch001.xhtml#aims". */
  href(target: Anchor): string | undefined;
}

export interface BookOptions {
  extension: string;
  /** All chapters will stand in one file, so ids are unique throughout and `href` names no file. */
  oneFile?: boolean;
  /** Gives the form of an id that the format can take. */
  spell?: (id: string) => string;
}

const isTitle = (node: Node): node is Heading => node.kind === "heading" && node.level === 1;

function titled(nodes: Node[], titleClass: string): { nodes: Node[]; own?: Heading } {
  const own = nodes.find(isTitle);
  if (!own) return { nodes };
  const marked = { ...own, attributes: { ...own.attributes, classes: [titleClass, ...own.attributes.classes] } };
  return { own, nodes: nodes.map((node) => (node === own ? marked : node)) };
}

function byChapter(course: Course): Passage[][] {
  const groups: Passage[][] = [];
  for (const passage of passages(course)) {
    if (passage.nodes.length === 0) continue;
    const last = groups.at(-1);
    if (last?.[0]?.chapter === passage.chapter) last.push(passage);
    else groups.push([passage]);
  }
  return groups;
}

/** A chapter's file may declare the course's language or the chapter's, so text is marked unless it is in both. */
function withLanguage(passage: Passage, chapter: Language, course: Language): Passage {
  const own = lessonLanguage(passage.lesson, course);
  if (isSameLanguage(own, course) && isSameLanguage(own, chapter)) return passage;
  return { ...passage, nodes: inLanguage(passage.nodes, own) };
}

/** The file in which ids are being placed. */
interface Placing {
  file: string;
  /** Gives an id that this file does not have yet. */
  unique: (wanted: string) => string;
  spell: (id: string) => string;
  /** Where each "lesson#id" of the whole book has come to stand. "lesson#" is a lesson's start. */
  places: Map<string, { file: string; id: string }>;
}

/** Renames the ids of a passage where the file needs it, and notes where each one stands. */
function placeIds({ lesson, nodes }: Passage, { file, unique, spell, places }: Placing): Node[] {
  const names = new Map<string, string>();
  walk(nodes, (node) => {
    for (const id of idsOf(node)) {
      const name = names.get(id) ?? unique(spell(id));
      names.set(id, name);
      places.set(`${lesson.path}#${id}`, { file, id: name });
    }
  });
  const changed = [...names].some(([from, to]) => from !== to);
  return changed ? renameIds(nodes, (id) => names.get(id) ?? id) : nodes;
}

/** A passage that starts a lesson or a chapter must open with an id: its heading's, or that of an empty div. */
function placePassage(passage: Passage, opensChapter: boolean, placing: Placing): Node[] {
  const { file, unique, places } = placing;
  const nodes = placeIds(passage, placing);
  const start = `${passage.lesson.path}#`;
  const opensLesson = !places.has(start);
  if (!opensLesson && !opensChapter) return nodes;
  const headingId = nodes[0]?.kind === "heading" ? nodes[0].attributes.id : undefined;
  const id = headingId ?? unique("start");
  if (opensLesson) places.set(start, { file, id });
  return headingId ? nodes : [div([], { id }), ...nodes];
}

/** The page of a part that no lesson introduces. */
function partPage({ title, number }: Part, index: number | undefined, language: Language, placing: Placing): Chapter {
  const id = placing.unique("part");
  const nodes = [{ ...heading(1, [text(title)], { id, classes: [className.partTitle] }), number }];
  return { title, number, file: placing.file, id, matter: "part", part: index, lessons: [], language, nodes };
}

/** `lesson` is the one that opens it, and `introduces` is the part if this chapter is that part's own page. */
function chapterOf(
  group: Passage[],
  lesson: Lesson,
  introduces: Part | undefined,
  courseLanguage: Language,
  placing: Placing,
): Chapter {
  const language = lessonLanguage(lesson, courseLanguage);
  const marked = group.map((passage) => withLanguage(passage, language, courseLanguage));
  const body = marked.flatMap((passage, index) => placePassage(passage, index === 0, placing));
  const { nodes, own } = titled(body, introduces ? className.partTitle : className.chapterTitle);
  const [first] = nodes;
  return {
    file: placing.file,
    id: (first && idsOf(first)[0]) ?? "",
    title: (own && plainText(own.children)) || lesson.title,
    number: introduces ? introduces.number : own?.number,
    matter: lesson.matter === "part" && !introduces ? "main" : lesson.matter,
    part: lesson.part,
    lessons: group.map((passage) => passage.lesson),
    language,
    nodes,
  };
}

function fileName(index: number, extension: string): string {
  return `ch${String(index + 1).padStart(3, "0")}.${extension}`;
}

/** Takes the result of `selectFormat`. */
export function planBook(course: Course, { extension, oneFile, spell = (id) => id }: BookOptions): Book {
  const chapters: Chapter[] = [];
  const places: Placing["places"] = new Map();
  const language = { lang: course.settings.lang, dir: course.settings.dir };
  const uniqueInBook = uniqueIds();
  for (const group of byChapter(course)) {
    const lesson = group[0]?.lesson;
    if (!lesson) continue;
    const unique = oneFile ? uniqueInBook : uniqueIds();
    const nextFile = (): Placing => ({ file: fileName(chapters.length, extension), unique, spell, places });
    const isInNewPart = lesson.part !== chapters.at(-1)?.part;
    const newPart = isInNewPart && lesson.part !== undefined ? course.parts[lesson.part] : undefined;
    if (newPart && lesson.matter !== "part") chapters.push(partPage(newPart, lesson.part, language, nextFile()));
    const introduces = lesson.matter === "part" ? newPart : undefined;
    chapters.push(chapterOf(group, lesson, introduces, language, nextFile()));
  }

  const locate: Book["locate"] = ({ lesson, id = "" }) => places.get(`${lesson}#${id}`);
  const href: Book["href"] = (target) => {
    const found = locate(target);
    return found && `${oneFile ? "" : found.file}#${encodeFragment(found.id)}`;
  };
  return { chapters, locate, href };
}
