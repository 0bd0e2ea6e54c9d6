/** Where the lists of references stand. */
import { className } from "../../model/class-names.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { hasClass, plainText } from "../../model/nodes.ts";
import type { Div, Heading, Node } from "../../model/tree.ts";
import { walk } from "../../model/walk.ts";

const titles =
  /^(references?|bibliograph(y|ie|ia|ies)|bibliograf[ií][ae]|works cited|literature( cited)?|sources|r[ée]f[ée]rences( bibliographiques)?|literatur(verzeichnis)?|quellen(verzeichnis)?|refer[eê]ncias|riferimenti|referenties|literatuur|参考文献|المراجع):?$/i;

export const isRefs = (node: Node): node is Div => node.kind === "div" && node.attributes.id === "refs";
export const isPartialList = (node: Node): node is Div =>
  node.kind === "div" && hasClass(node, className.bibliography) && node.children.length === 0;

/** Whether a lesson has such a block. None stands inside a paragraph, and that is where most of a lesson's nodes are. */
export function hasBlock({ body }: Lesson, fits: (node: Node) => boolean): boolean {
  let found = false;
  walk(body, (node) => {
    found ||= fits(node);
    return found || node.kind === "paragraph" ? "skip" : undefined;
  });
  return found;
}

/** A last heading with nothing under it but the list. In a course of one lesson, as in Pandoc, any words will do. */
export function closingHeading(lesson: Lesson, course: Course): Heading | undefined {
  const last = lesson.body.findLast((node) => !isRefs(node) && node.kind !== "macros");
  if (last?.kind !== "heading") return undefined;
  const words = plainText(last.children);
  const alone = course.lessons.length === 1 && lesson.body.length > 1;
  return alone || titles.test(words) || words === course.labels.references ? last : undefined;
}

/** The lesson that is there to hold the course's references, if the author made one. */
export function referencesLesson(course: Course, cites: (lesson: Lesson) => boolean): Lesson | undefined {
  const lessons = course.lessons.filter((lesson) => !lesson.siteOnly && !lesson.generated);
  if (lessons.length === 1) return lessons[0];
  const marked = lessons.filter((lesson) => hasBlock(lesson, isRefs));
  const onlyMark = marked.length === 1 && marked[0] === lessons.at(-1) ? marked[0] : undefined;
  return (
    marked.findLast((lesson) => !cites(lesson)) ??
    onlyMark ??
    lessons.findLast((lesson) => !cites(lesson) && closingHeading(lesson, course)?.level === 1)
  );
}
