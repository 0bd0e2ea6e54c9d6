import { mapPassages } from "../model/chapters.ts";
import type { Course, Lesson } from "../model/course.ts";
import { idsOf, text } from "../model/nodes.ts";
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
  walk(lesson.body, (node) => node.kind !== "note" && taken.push(...idsOf(node)));
  return uniqueIds(taken);
}

/** Numbers the notes from 1 in each chapter. It may run again after notes are added or lessons are chosen. */
export function numberNotes(course: Course): Course {
  const makers = new Map(course.lessons.map((lesson) => [lesson, idMaker(lesson)]));
  let current = -1;
  let count = 0;
  return mapPassages(course, ({ lesson, nodes, chapter }) => {
    if (chapter !== current) [current, count] = [chapter, 0];
    const unique = makers.get(lesson) ?? uniqueIds();
    const named = new Map<string, Note>();
    const numberAll = (list: Node[], shared: boolean): Node[] =>
      rewrite(list, (node) => {
        // A format may lack this call, so no other call may depend on it.
        if (node.kind === "conditional") return { ...node, children: numberAll(node.children, false) };
        if (node.kind !== "note") return undefined;
        const first = node.name === undefined ? undefined : named.get(node.name);
        const number = first?.number ?? ++count;
        const ids = { note: first?.ids?.note ?? unique(`fn${number}`), call: unique(`fnref${number}`) };
        const children = first ? [] : withoutInnerNotes(node.children);
        const note: Note = { ...node, number, ids, children, repeated: Boolean(first) };
        if (!first && shared && node.name !== undefined) named.set(node.name, note);
        return note;
      });
    return numberAll(nodes, true);
  });
}
