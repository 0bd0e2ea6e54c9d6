/** The text as one format has it, which is what numbers and citations are worked out from. */
import { passages } from "../model/chapters.ts";
import { type Course, type Lesson, mapBodies } from "../model/course.ts";
import { isDeck, sharesNotes, startsAfresh } from "../model/selection.ts";
import type { Format, Node } from "../model/tree.ts";
import { collect, rewrite, walk } from "../model/walk.ts";
import { idsIn, standInFor } from "./absent.ts";
import { printsAddresses } from "./address-notes.ts";

/** The works that a README cites are in no book. */
function isLeftOut(lesson: Lesson, format: Format): boolean {
  return Boolean(lesson.siteOnly) && format !== "site" && collect(lesson.body, "citation").length > 0;
}

export function selectText(course: Course, format: Format): Course {
  const isAbsent = (node: Node): boolean => node.kind === "conditional" && !node.formats.includes(format);
  return mapBodies({ ...course, format }, (body, lesson) => {
    if (isLeftOut(lesson, format)) return standInFor(body, new Set());
    let taken: Set<string> | undefined;
    return rewrite(body, (node, inside) => {
      if (node.kind !== "conditional") return undefined;
      if (!isAbsent(node)) return inside(node.children);
      taken ??= idsIn(body, isAbsent);
      return standInFor(node.children, taken);
    });
  });
}

/** Formats with the same key have the same text, numbers and citations, so they are resolved together. */
export function selectionKey(course: Course, format: Format): string {
  const shown: boolean[] = [];
  let refersBack = false;
  for (const lesson of course.lessons) {
    shown.push(isLeftOut(lesson, format), printsAddresses({ ...course, format }, lesson));
    walk(lesson.body, (node) => {
      if (node.kind === "conditional") shown.push(node.formats.includes(format));
      if (node.kind === "note" || node.kind === "citation") refersBack = true;
    });
  }
  const all = refersBack || shown.includes(true) ? passages(selectText(course, format)) : [];
  const starts = all.map((passage, index) => [
    startsAfresh("notes", format, passage, all[index - 1]),
    startsAfresh("citations", format, passage, all[index - 1]),
  ]);
  // A deck may keep a part of its lesson only, and a handout's addresses lead to the site.
  const alone = isDeck(format) || format === "handout" ? format : undefined;
  return JSON.stringify([shown, starts, sharesNotes(format), alone]);
}

/** A format for each stretch of text that none of the `given` ones shows. */
export function formatsOfTheRest(course: Course, given: Format[]): Format[] {
  const conditionals = course.lessons.flatMap(({ body }) => collect(body, "conditional"));
  const unseen = conditionals.filter(({ formats }) => !formats.some((format) => given.includes(format)));
  return [...new Set(unseen.flatMap(({ formats }) => formats.slice(0, 1)))];
}
