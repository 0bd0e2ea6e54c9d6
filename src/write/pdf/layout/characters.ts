/** The unusual characters that a book prints, each with the type that it is set in and the place where it first stands. */

import type { Course, Lesson } from "../../../model/course.ts";
import type { Declared } from "../../../model/settings.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { valueNamed } from "../../../model/values.ts";
import { childLists } from "../../../model/walk.ts";
import { shownDate } from "../../../text/date.ts";
import { unusualCharacters } from "../../theme/book-fonts.ts";

export interface Cut {
  bold: boolean;
  italic: boolean;
}

export interface Use extends Cut {
  /** With its combining marks. */
  character: string;
  position: Position;
}

export type Uses = Map<string, Use>;

const regular: Cut = { bold: false, italic: false };
const bold: Cut = { bold: true, italic: false };

/** The generated words that are printed without being in any lesson's tree. */
const printedLabels = [
  "contents",
  "part",
  "chapter",
  "appendix",
  "page",
  "page-of",
  "colon",
  "version",
  "edited-by",
  "translated-by",
  "instructor-edition",
] as const;

function positionIn(text: string, index: number, start: Position): Position {
  const linesBefore = text.slice(0, index).split("\n");
  const firstColumn = linesBefore.length > 1 ? 1 : (start.column ?? 1);
  return {
    ...start,
    line: start.line && start.line + linesBefore.length - 1,
    column: firstColumn + (linesBefore.at(-1)?.length ?? 0),
  };
}

function addText(uses: Uses, text: string, cut: Cut, start: Position): void {
  for (const character of unusualCharacters(text)) {
    const key = `${character} ${cut.bold} ${cut.italic}`;
    if (uses.has(key)) continue;
    const position = positionIn(text, Math.max(0, text.indexOf(character)), start);
    uses.set(key, { ...cut, character, position });
  }
}

/** What a node prints beside its children. */
function ownText(node: Node): string {
  if (node.kind === "text" || node.kind === "code") return node.text;
  // The code starts on the line after its fence.
  if (node.kind === "codeBlock") return `\n${node.text} ${node.label ?? ""}`;
  if (node.kind === "formula") return `${node.tex} ${node.mathml ?? ""} ${node.label ?? ""}`;
  if (node.kind === "image") return node.asset ? "" : node.alt;
  if (node.kind === "list") return node.items.some((item) => item.checked !== undefined) ? "☐☒" : "";
  return "label" in node ? (node.label ?? "") : "";
}

function cutInside(node: Node, cut: Cut): Cut {
  if (node.kind === "heading") return { ...cut, bold: true };
  if (node.kind !== "styled") return cut;
  return { bold: cut.bold || node.style === "strong", italic: cut.italic !== (node.style === "emphasis") };
}

/** The lists of nodes that the stylesheet sets in bold. */
function boldLists(node: Node): Node[][] {
  if (node.kind === "box") return [node.title];
  if (node.kind === "tabs") return node.tabs.map((tab) => tab.title);
  if (node.kind === "definitionList") return node.items.map((item) => item.term);
  return node.kind === "table" ? node.head.flat().map((cell) => cell.children) : [];
}

/** Returns the last position that it met, which stands for the nodes that have none. */
function addNodes(uses: Uses, nodes: Node[], cut: Cut, start: Position): Position {
  let last = start;
  for (const node of nodes) {
    last = node.position ?? last;
    addText(uses, ownText(node), cut, last);
    if (node.kind === "text" || (node.kind === "element" && /^(style|script)$/.test(node.tag))) continue;
    // An entry of the index is mended where it is marked.
    const lists = node.kind === "indexTerm" ? node.levels.map((level) => level.children) : childLists(node);
    const inBold = boldLists(node);
    for (const list of lists) {
      last = addNodes(uses, list, inBold.includes(list) ? { ...cut, bold: true } : cutInside(node, cut), last);
    }
  }
  return last;
}

/** What is said under some keys, with the values that a header or footer names in braces. */
function addDeclared(uses: Uses, values: object, { metadata, positions }: Declared, course: Course): void {
  for (const [key, value] of Object.entries(values)) {
    const written = JSON.stringify(value ?? "");
    const named = Array.from(written.matchAll(/\{([\w. -]+)\}/g), ([, name = ""]) =>
      valueNamed(name, { metadata, variables: course.settings.metadata }),
    );
    const position = positions[key] ?? positions.title ?? { file: "" };
    for (const character of unusualCharacters(written + named.join(" "))) addText(uses, character, regular, position);
  }
}

function addLesson(uses: Uses, lesson: Lesson, course: Course): void {
  const start = { file: lesson.generated ? "" : lesson.path };
  addNodes(uses, lesson.body, regular, start);
  addText(uses, lesson.title, bold, lesson.positions.title ?? start);
  const { header = course.settings.page.header, footer = course.settings.page.footer } = lesson.metadata;
  const { subtitle, author, date, version, email } = lesson.metadata;
  addDeclared(uses, { header, footer, subtitle, author, date, version, email }, lesson, course);
}

export function charactersOf(course: Course): Uses {
  const uses: Uses = new Map();
  const { settings, labels, parts, lessons } = course;
  const { title, subtitle, creators, contributors, publisher, rights, version, identifier, page } = settings;
  const { header, footer } = page;
  const shown = { title, subtitle, author: [creators, contributors], publisher, rights, version, identifier };
  addDeclared(uses, { ...shown, header, footer, date: shownDate(settings.date, settings.lang) }, settings, course);
  for (const lesson of lessons) addLesson(uses, lesson, course);
  const generated = { lessons: parts.map((part) => part.title), labels: printedLabels.map((name) => labels[name]) };
  addDeclared(uses, generated, settings, course);
  return uses;
}
