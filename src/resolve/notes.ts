import { mapPassages, type Passage } from "../model/chapters.ts";
import type { Course, Lesson } from "../model/course.ts";
import { idsOf, text } from "../model/nodes.ts";
import { sharesNotes, startsAfresh } from "../model/selection.ts";
import type { Node, Note } from "../model/tree.ts";
import { replaceNodes, rewrite, walk } from "../model/walk.ts";
import { uniqueIds } from "../text/identifier.ts";

/** No format can set a note under a note, so the inner one stays where it is called, in brackets. */
function withoutInnerNotes(nodes: Node[]): Node[] {
  return replaceNodes(nodes, "note", (inner) => {
    const words = inner.children.flatMap((block) => [
      text(" "),
      ...(block.kind === "paragraph" ? block.children : [block]),
    ]);
    return [text(" ("), ...words.slice(1), text(")")];
  });
}

function idMaker(lesson: Lesson): (wanted: string) => string {
  const taken: string[] = [];
  walk(lesson.body, (node) => {
    if (node.kind !== "note" && node.kind !== "text") taken.push(...idsOf(node));
  });
  return uniqueIds(taken);
}

/** Numbers the notes from 1 in each chapter, or as the format has them. */
export function numberNotes(course: Course): Course {
  const { format = "site" } = course;
  const makers = new Map(course.lessons.map((lesson) => [lesson, idMaker(lesson)]));
  let previous: Passage | undefined;
  let count = 0;
  return mapPassages(course, (passage) => {
    if (startsAfresh("notes", format, passage, previous)) count = 0;
    previous = passage;
    const unique = makers.get(passage.lesson) ?? uniqueIds();
    const named = new Map<string, Note>();
    return rewrite(passage.nodes, (node) => {
      if (node.kind !== "note") return undefined;
      const first = node.name === undefined ? undefined : named.get(node.name);
      if (!first) count++;
      const number = first?.number ?? count;
      const ids = { note: first?.ids?.note ?? unique(`fn${number}`), call: unique(`fnref${number}`) };
      const children = first ? [] : withoutInnerNotes(node.children);
      const note: Note = { ...node, number, ids, children, repeated: Boolean(first) };
      if (!first && node.name !== undefined && sharesNotes(format)) named.set(node.name, note);
      return note;
    });
  });
}
