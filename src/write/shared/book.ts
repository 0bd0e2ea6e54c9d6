/** A course as a book has it: a file for each part and chapter, with ids that are unique in their file. */

import { type Passage, passages } from "../../model/chapters.ts";
import { className } from "../../model/class-names.ts";
import type { Course, Lesson, Matter } from "../../model/course.ts";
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

/** Takes the result of `selectFormat`. */
export function planBook(course: Course, { extension, oneFile, spell = (id) => id }: BookOptions): Book {
  const chapters: Chapter[] = [];
  const places = new Map<string, { file: string; id: string }>();
  const nextFile = (): string => `ch${String(chapters.length + 1).padStart(3, "0")}.${extension}`;
  const courseLanguage = { lang: course.settings.lang, dir: course.settings.dir };
  let unique = uniqueIds();
  let openPart: number | undefined;

  const place = ({ lesson, nodes }: Passage, file: string, opens: boolean): Node[] => {
    const names = new Map<string, string>();
    walk(nodes, (node) => {
      for (const id of idsOf(node)) {
        if (!names.has(id)) names.set(id, unique(spell(id)));
        places.set(`${lesson.path}#${id}`, { file, id: names.get(id) ?? id });
      }
    });
    const changed = [...names].some(([from, to]) => from !== to);
    const result = changed ? renameIds(nodes, (id) => names.get(id) ?? id) : nodes;
    const known = places.has(`${lesson.path}#`);
    const own = result[0]?.kind === "heading" ? result[0].attributes.id : undefined;
    if (known && !opens) return result;
    const id = own ?? unique("start");
    if (!known) places.set(`${lesson.path}#`, { file, id });
    return own ? result : [div([], { id }), ...result];
  };

  for (const group of byChapter(course)) {
    const lesson = group[0]?.lesson;
    if (!lesson) continue;
    const part = lesson.part === undefined ? undefined : course.parts[lesson.part];
    const opensPart = part && lesson.part !== openPart;
    openPart = lesson.part;
    if (!oneFile) unique = uniqueIds();
    if (opensPart && lesson.matter !== "part") {
      const id = unique("part");
      const nodes = [
        { ...heading(1, [text(part.title)], { id, classes: [className.partTitle] }), number: part.number },
      ];
      chapters.push({
        ...part,
        file: nextFile(),
        id,
        matter: "part",
        part: lesson.part,
        lessons: [],
        language: courseLanguage,
        nodes,
      });
    }
    const file = nextFile();
    const isPart = opensPart && lesson.matter === "part";
    const language = lessonLanguage(lesson, courseLanguage);
    const marked = group.map((passage) => withLanguage(passage, language, courseLanguage));
    const body = marked.flatMap((passage, index) => place(passage, file, index === 0));
    const { nodes, own } = titled(body, isPart ? className.partTitle : className.chapterTitle);
    chapters.push({
      file,
      id: nodes.slice(0, 1).flatMap(idsOf)[0] ?? "",
      title: (own && plainText(own.children)) || lesson.title,
      number: isPart ? part.number : own?.number,
      matter: lesson.matter === "part" && !isPart ? "main" : lesson.matter,
      part: lesson.part,
      lessons: group.map((passage) => passage.lesson),
      language,
      nodes,
    });
  }

  const locate: Book["locate"] = ({ lesson, id = "" }) => places.get(`${lesson}#${id}`);
  const href: Book["href"] = (target) => {
    const found = locate(target);
    return found && `${oneFile ? "" : found.file}#${encodeFragment(found.id)}`;
  };
  return { chapters, locate, href };
}
