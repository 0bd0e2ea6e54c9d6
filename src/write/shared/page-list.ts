/**
 * Marks where each page of the PDF starts, in a format that has no pages. That format may have other blocks than the
 * PDF, so the places are found by the pages' words.
 */
import { className } from "../../model/class-names.ts";
import type { PrintedPage } from "../../model/context.ts";
import { type Course, type Lesson, mapBodies } from "../../model/course.ts";
import { hasClass, idsWithin, plainText, span } from "../../model/nodes.ts";
import type { CodeBlock, Node, Span, Text } from "../../model/tree.ts";
import { rewrite, walk } from "../../model/walk.ts";
import { findPage, letter, lettersOf } from "../../text/alignment.ts";
import { uniqueIds } from "../../text/identifier.ts";

/** A page's mark, and how many letters of the lesson come before it. */
interface Start {
  offset: number;
  mark: Span;
}

/** The text of a node that is read as one piece. A note is elsewhere on paper, and so has none. */
function pieceOf(node: Node): string | undefined {
  if (node.kind === "text" || node.kind === "code" || node.kind === "codeBlock") return node.text;
  if (node.kind === "link") return plainText([node]);
  const isUnread = node.kind === "element" && (node.namespace || /^(script|style|textarea|select)$/.test(node.tag));
  return node.kind === "note" || isUnread ? "" : undefined;
}

function lessonLetters({ body }: Lesson): string {
  const pieces: string[] = [];
  walk(body, (node) => {
    const piece = pieceOf(node);
    if (piece === undefined) return undefined;
    pieces.push(piece);
    return "skip";
  });
  return lettersOf(pieces.join(""));
}

/** By the paths of the lessons. A page with no words of theirs, such as a blank one, has no start. */
function findStarts(lessons: Lesson[], pages: PrintedPage[]): Map<string, { offset: number; label: string }[]> {
  const starts = new Map<string, { offset: number; label: string }[]>();
  const spans = new Map<string, { from: number; to: number }>();
  let whole = "";
  for (const lesson of lessons) {
    const from = whole.length;
    whole += lessonLetters(lesson);
    spans.set(lesson.path, { from, to: whole.length });
  }
  const opened = new Set<string | undefined>();
  let done = 0;
  for (const { label, text, lessons: paths } of pages) {
    const own = paths.flatMap((path) => spans.get(path) ?? []);
    const from = Math.max(done, own[0]?.from ?? 0);
    const found = findPage(lettersOf(text), whole.slice(from, own.at(-1)?.to ?? 0));
    if (!found) continue;
    // A chapter's title may be too short to be found, but its first page starts there.
    const opensChapter = !opened.has(paths[0]);
    opened.add(paths[0]);
    const at = opensChapter ? from : from + found.start;
    done = from + found.end;
    const [path, place] = [...spans].find(([, { to }]) => at < to) ?? [];
    if (path && place) starts.set(path, [...(starts.get(path) ?? []), { offset: at - place.from, label }]);
  }
  return starts;
}

/** The index in a text of the letter that has `count` before it. */
function indexOfLetter(text: string, count: number): number {
  let seen = 0;
  for (const match of text.matchAll(letter)) {
    if (seen >= count) return match.index;
    seen += match[0].length;
  }
  return text.length;
}

/** A mark goes before a word that was hyphenated, and before its opening bracket. Some scripts have no words. */
function wordStart(text: string, index: number): number {
  const before = /[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}、。，—–/-]{0,40}$/u.exec(
    text.slice(0, index),
  );
  return before?.index ?? index;
}

function splitText(node: Text, starts: Start[]): Node[] {
  const nodes: Node[] = [];
  let copied = 0;
  for (const { offset, mark } of starts) {
    const cut = Math.max(copied, wordStart(node.text, indexOfLetter(node.text, offset)));
    if (cut > copied) nodes.push({ ...node, text: node.text.slice(copied, cut) });
    nodes.push(mark);
    copied = cut;
  }
  return [...nodes, { ...node, text: node.text.slice(copied) }];
}

function markLines(node: CodeBlock, starts: Start[]): CodeBlock {
  const lineOf = (offset: number): number =>
    node.text.slice(0, indexOfLetter(node.text, offset)).split("\n").length - 1;
  return { ...node, pageStarts: starts.map(({ offset, mark }) => ({ line: lineOf(offset), mark })) };
}

function withMarks(body: Node[], starts: Start[]): Node[] {
  let passed = 0;
  return rewrite(body, (node) => {
    const piece = pieceOf(node);
    if (piece === undefined) return undefined;
    const from = passed;
    passed += lettersOf(piece).length;
    const inside = starts
      .filter(({ offset }) => from <= offset && offset < passed)
      .map(({ offset, mark }) => ({ offset: offset - from, mark }));
    if (inside.length === 0) return node;
    if (node.kind === "text") return splitText(node, inside);
    if (node.kind === "codeBlock") return markLines(node, inside);
    return [...inside.map(({ mark }) => mark), node];
  });
}

/** Takes the result of `selectFormat`. */
export function markPages(course: Course, pages: PrintedPage[] = []): Course {
  if (pages.length === 0) return course;
  const found = findStarts(course.lessons, pages);
  const unique = uniqueIds(course.lessons.flatMap(({ body }) => idsWithin(body)));
  return mapBodies(course, (body, { path }) => {
    const starts = (found.get(path) ?? []).map(({ offset, label }) => {
      const pairs = { role: "doc-pagebreak", "aria-label": label };
      return { offset, mark: span([], { id: unique(`page-${label}`), classes: [className.pageStart], pairs }) };
    });
    return withMarks(body, starts);
  });
}

export function pageMarksIn(nodes: Node[]): { id: string; label: string }[] {
  const marks: Span[] = [];
  walk(nodes, (node) => {
    if (node.kind === "span" && hasClass(node, className.pageStart)) marks.push(node);
    if (node.kind === "codeBlock") marks.push(...(node.pageStarts ?? []).map(({ mark }) => mark));
  });
  return marks.map(({ attributes: { id = "", pairs } }) => ({ id, label: pairs["aria-label"] ?? "" }));
}
