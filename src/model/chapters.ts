/** Divides a course into chapters. A lesson may hold several chapters, and a chapter several lessons. */
import type { Course, Lesson } from "./course.ts";
import type { Node } from "./tree.ts";

/** The stretch of one lesson that lies in one chapter. */
export interface Passage {
  lesson: Lesson;
  nodes: Node[];
  /** Counts every chapter from 0, numbered or not. */
  chapter: number;
}

/** A chapter opens with each lesson that does not continue another, and at each further heading of level 1. */
export function passages(course: Course): Passage[] {
  const found: Passage[] = [];
  let chapter = -1;
  for (const lesson of course.lessons) {
    let hasTitle = lesson.continues && chapter >= 0;
    if (!hasTitle) chapter++;
    let passage: Passage = { lesson, nodes: [], chapter };
    found.push(passage);
    for (const node of lesson.body) {
      if (node.kind === "heading" && node.level === 1) {
        if (hasTitle) {
          chapter++;
          passage = { lesson, nodes: [], chapter };
          found.push(passage);
        }
        hasTitle = true;
      }
      passage.nodes.push(node);
    }
  }
  return found;
}

export function mapPassages(course: Course, change: (passage: Passage) => Node[]): Course {
  const bodies = new Map<Lesson, Node[]>();
  for (const passage of passages(course)) {
    bodies.set(passage.lesson, (bodies.get(passage.lesson) ?? []).concat(change(passage)));
  }
  return { ...course, lessons: course.lessons.map((lesson) => ({ ...lesson, body: bodies.get(lesson) ?? [] })) };
}
