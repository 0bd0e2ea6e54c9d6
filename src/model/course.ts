import type { Labels } from "./labels.ts";
import type { Declared, Settings } from "./settings.ts";
import type { Format, Kind, Node, NodeOf, Position } from "./tree.ts";
import { replaceNodes } from "./walk.ts";

/** Eleventy's input folder, in a course that has a configuration of its own. */
export const pagesFolder = "pages";

export type Edition = "learner" | "instructor";

/** `part` is a lesson that introduces its part. Chapters of the front and back matter have no numbers. */
export type Matter = "front" | "main" | "part" | "appendix" | "back";

export interface Part {
  title: string;
  /** "I", "II". */
  number?: string;
}

export interface Lesson extends Declared {
  /** Its file, relative to the course folder, and its name in every `Anchor`. A generated lesson has no such file. */
  path: string;
  /** Its path on the site without the extension: "week-1/ink". */
  slug: string;
  /** Plain text. Once resolved, a title from the front matter also opens `body` as a heading of level 1. */
  title: string;
  body: Node[];
  matter: Matter;
  /** Its place in `Course.parts`. */
  part?: number;
  /** How far it is nested under the lessons before it in navigation. */
  depth: number;
  /** In the books, it goes on with the chapter before it. */
  continues: boolean;
  /** The paths of the files that it includes. */
  includes?: string[];
  /** A README that is the site's home page and in no book. */
  siteOnly?: boolean;
  /** What it holds, if lessonpress made it. */
  generated?: "references" | "index" | "solutions" | "figures" | "tables";
}

/** An image or a linked file. */
export interface Asset {
  /** Its key in `Course.assets`, and its path on the site. */
  path: string;
  /** The absolute path of its file, or its bytes if it has no file. */
  source: string | Uint8Array;
  /** Present for images only. The type comes from the bytes, and the size is in CSS pixels. */
  image?: { mediaType: string; width: number; height: number };
  /** Where it is first named. */
  position?: Position;
}

export interface Course {
  /** Absolute. */
  folder: string;
  /** Relative to `folder`: "content", or "" for the folder itself. */
  lessonsFolder: string;
  /** The title as a file name, without an extension. */
  slug: string;
  settings: Settings;
  edition: Edition;
  /** A digest of all that this edition withholds. An output made under another may hold what is now a secret. */
  secrets: string;
  /** Resolved: the format whose selection of the text this is. */
  format?: Format;
  labels: Labels;
  parts: Part[];
  /** In reading order. */
  lessons: Lesson[];
  /** The paths of the lessons that this edition leaves out, drafts among them. */
  omitted: string[];
  assets: ReadonlyMap<string, Asset>;
  /** Resolved: the key of the cover image in `assets`. */
  cover?: string;
  /** Resolved: the key of the logo. */
  logo?: string;
}

export function mapBodies(course: Course, change: (body: Node[], lesson: Lesson) => Node[]): Course {
  return { ...course, lessons: course.lessons.map((lesson) => ({ ...lesson, body: change(lesson.body, lesson) })) };
}

/** Replaces each node of one kind throughout the course, the inner ones first. */
export function mapNodes<K extends Kind>(
  course: Course,
  kind: K,
  change: (node: NodeOf<K>, lesson: Lesson) => Node | Node[],
): Course {
  return mapBodies(course, (body, lesson) => replaceNodes(body, kind, (node) => change(node, lesson)));
}

/** Takes a changed course, and moves the lessons that the change has emptied to `omitted`. */
export function withoutEmptiedLessons(changed: Course, original: Course): Course {
  const emptied = changed.lessons.filter(
    ({ body }, index) => body.length === 0 && original.lessons[index]?.body.length,
  );
  return {
    ...changed,
    lessons: changed.lessons.filter((lesson) => !emptied.includes(lesson)),
    omitted: [...original.omitted, ...emptied.map(({ path }) => path)],
  };
}

function freeSlug(course: Course, names: string[]): string {
  const taken = new Set(course.lessons.map((each) => each.slug.toLowerCase()));
  const free = names.find((name) => !taken.has(name));
  if (free) return free;
  let number = 2;
  while (taken.has(`${names[0]}-${number}`)) number++;
  return `${names[0]}-${number}`;
}

/** Adds a lesson of our own making at the end, under the first of `names` that no lesson has. */
export function addLesson(
  course: Course,
  names: string[],
  lesson: Pick<Lesson, "title" | "body" | "matter" | "generated">,
): { course: Course; lesson: Lesson } {
  const slug = freeSlug(course, names);
  const made: Lesson = { ...lesson, path: `<${slug}>`, slug, metadata: {}, positions: {}, depth: 0, continues: false };
  return { course: { ...course, lessons: [...course.lessons, made] }, lesson: made };
}
