/** Numbers by chapter, for headings, floats, formulas and boxes. */

import type { Passage } from "../model/chapters.ts";
import { mapPassages } from "../model/chapters.ts";
import { className } from "../model/class-names.ts";
import type { Course, Lesson } from "../model/course.ts";
import type { Labels } from "../model/labels.ts";
import { hasClass, idsOf, isAbsent } from "../model/nodes.ts";
import type { Anchor, Box, CodeBlock, Conditional, Figure, Formula, Heading, Node, Table } from "../model/tree.ts";
import { changeInside, collect, rewrite } from "../model/walk.ts";
import { letter } from "../text/numerals.ts";
import { boxKinds } from "./box-kinds.ts";
import { boxTitle, boxWord } from "./box-title.ts";
import { numberEquations, type Subequations } from "./maths/equation-numbers.ts";

export interface Target {
  anchor: Anchor;
  /** "Figure". */
  word: string;
  number?: string;
  /** What stands for it if it has no number. */
  title?: Node[];
  /** This format lacks it. */
  absent?: boolean;
}

/** One spelling for `fig:map`, `fig-map` and `Fig:map`, and for bookdown's `tab:`. */
export function labelKey(label: string): string {
  return label.replace(/^([a-zA-Z]{2,3})[:-]/, (_, prefix: string) => `${prefix.toLowerCase().replace("tab", "tbl")}:`);
}

const prefixes = new Set([
  "fig",
  "tbl",
  "lst",
  "eq",
  "sec",
  ...[...boxKinds.values()].flatMap(({ prefix }) => prefix ?? []),
]);

/** "fig" for `fig:map`. Nothing for a label whose prefix is not one of ours. */
export function prefixOf(label: string): string | undefined {
  const prefix = /^(\w+):/.exec(labelKey(label))?.[1];
  return prefix && prefixes.has(prefix) ? prefix : undefined;
}

/** What a label's prefix calls it. */
function wordFor(label: string, labels: Labels): string {
  const prefix = prefixOf(label) ?? "";
  const floats: Record<string, keyof Labels> = { fig: "figure", tbl: "table", lst: "listing", eq: "equation" };
  const box = [...boxKinds.values()].find((kind) => kind.prefix === prefix);
  return labels[floats[prefix] ?? box?.label ?? "section"];
}

/** How far the counting has come, in reading order. */
interface Counters {
  mainChapters: number;
  appendices: number;
  /** An `\appendix` has been passed. */
  inAppendix: boolean;
  /** The chapter's place among all, and its number if it has one. */
  chapterIndex: number;
  chapter?: string;
  /** For each level below the chapter. */
  sections: number[];
  /** What a reference to any other place in this section shows. */
  section: Pick<Target, "word" | "number">;
  /** By kind of thing, in this chapter. */
  counts: Map<string, number>;
  /** The chapters that have no number count straight through, and share these. */
  unnumberedCounts: Map<string, number>;
  subequations: Subequations;
}

interface Numbering {
  course: Course;
  lesson: Lesson;
  cited: Set<string>;
  numberSections: boolean;
  counters: Counters;
  targets: Map<string, Target[]>;
}

/** What a node stands in. */
interface Surroundings {
  /** The numbered float round it, whose lettered parts are being counted. */
  float?: { word: string; number: string; parts: number };
  /** A heading in a box, a list or the like is no section. */
  isNested: boolean;
}

function register(label: string | undefined, target: Omit<Target, "anchor">, numbering: Numbering, id = label): void {
  if (!label) return;
  const { targets, lesson } = numbering;
  const key = labelKey(label);
  const earlier = targets.get(key) ?? [];
  targets.set(key, [...earlier, { ...target, anchor: { lesson: lesson.path, id } }]);
}

function nextNumber(kind: string, { counts, chapter }: Counters): string {
  const count = (counts.get(kind) ?? 0) + 1;
  counts.set(kind, count);
  return chapter ? `${chapter}.${count}` : String(count);
}

function isLabelled(id: string | undefined, { cited }: Numbering): id is string {
  if (!id) return false;
  return prefixOf(id) !== undefined || cited.has(labelKey(id));
}

function startChapter({ lesson, nodes, chapter }: Passage, counters: Counters): void {
  const title = nodes.find((node) => node.kind === "heading" && node.level === 1);
  const isUnnumbered = title ? hasClass(title, className.unnumbered) : nodes.every(isAbsent);
  const matter = counters.inAppendix && lesson.matter === "main" ? "appendix" : lesson.matter;
  if (matter === "main" && !isUnnumbered) {
    counters.mainChapters++;
    counters.chapter = String(counters.mainChapters);
  } else if (matter === "appendix" && !isUnnumbered) {
    counters.appendices++;
    counters.chapter = letter(counters.appendices);
  } else {
    counters.chapter = undefined;
  }
  counters.chapterIndex = chapter;
  counters.counts = counters.chapter ? new Map() : counters.unnumberedCounts;
  counters.sections = [];
}

/** Counts a heading, and gives its number: "2.1.3". A level that was skipped is left out. */
function countHeading(node: Heading, counters: Counters): string | undefined {
  if (counters.chapter === undefined || hasClass(node, className.unnumbered)) return undefined;
  const depth = node.level - 1;
  if (depth === 0) return counters.chapter;
  const above = Array.from({ length: depth - 1 }, (_, index) => counters.sections[index] ?? 0);
  const own = (counters.sections[depth - 1] ?? 0) + 1;
  counters.sections = [...above, own];
  return [counters.chapter, ...counters.sections.filter((count) => count !== 0)].join(".");
}

function headingWord({ level }: Heading, chapter: string | undefined, labels: Labels): string {
  if (level > 1) return labels.section;
  return /^[A-Z]/.test(chapter ?? "") ? labels.appendix : labels.chapter;
}

function numberHeading(node: Heading, numbering: Numbering): Heading {
  const { counters, numberSections, course } = numbering;
  const counted = countHeading(node, counters);
  const number = numberSections ? (node.attributes.pairs.label ?? counted) : undefined;
  counters.section = { word: headingWord(node, counters.chapter, course.labels), number };
  register(node.attributes.id, { ...counters.section, title: node.children }, numbering);
  return { ...node, number: node.level <= 4 ? number : undefined };
}

function numberFormula(node: Formula, numbering: Numbering): Node[] {
  const { course, counters } = numbering;
  return numberEquations(node, counters.subequations, {
    next: () => nextNumber("eq", counters),
    register: (label, number) => register(label, { word: course.labels.equation, number }, numbering),
  });
}

function numberBox(node: Box, numbering: Numbering): Box {
  const { course, counters } = numbering;
  const { id } = node.attributes;
  const kind = boxKinds.get(node.type);
  const word = boxWord(node, course);
  const isNumberedKind = course.settings.blocks[node.type]?.numbered ?? kind?.numbered;
  const isCounted = (isNumberedKind && !hasClass(node, className.unnumbered)) || isLabelled(id, numbering);
  const number = isCounted && word ? nextNumber(node.type, counters) : undefined;
  const target = { word: word ?? "", number, title: node.title };
  register(id, target, numbering);
  // bookdown writes `{theorem, label="one"}`, and refers to it as `thm:one`.
  if (id && kind?.prefix && !prefixOf(id)) register(`${kind.prefix}:${id}`, target, numbering, id);
  return { ...node, number, title: boxTitle(node, word, number, course.labels.colon) };
}

function registerAbsent(node: Conditional, numbering: Numbering): void {
  for (const { attributes, children } of collect(node.children, "span")) {
    const word = wordFor(attributes.id ?? "", numbering.course.labels);
    register(attributes.id, { word, title: children, absent: true }, numbering);
  }
}

type Float = Figure | Table | CodeBlock;

function floatKind(node: Float, id: string): "table" | "listing" | "figure" {
  if (node.kind === "table" || prefixOf(id) === "tbl") return "table";
  if (node.kind === "codeBlock" || prefixOf(id) === "lst") return "listing";
  return "figure";
}

function numberInside(node: Node, float: Surroundings["float"], numbering: Numbering): Node {
  return changeInside(node, (nodes) => numberNodes(nodes, { float, isNested: true }, numbering));
}

function numberFloat(node: Float, { float: outer }: Surroundings, numbering: Numbering): Node {
  const { id } = node.attributes;
  if (outer && node.kind !== "codeBlock" && (id || node.caption?.length)) {
    outer.parts++;
    const part = letter(outer.parts).toLowerCase();
    register(id, { word: outer.word, number: outer.number + part }, numbering);
    return numberInside({ ...node, label: `(${part})` }, outer, numbering);
  }
  if (!isLabelled(id, numbering)) return numberInside(node, outer, numbering);
  const kind = floatKind(node, id);
  const word = numbering.course.labels[kind];
  const number = nextNumber(kind, numbering.counters);
  register(id, { word, number }, numbering);
  return numberInside({ ...node, number, label: `${word} ${number}` }, { word, number, parts: 0 }, numbering);
}

function numberNodes(nodes: Node[], around: Surroundings, numbering: Numbering): Node[] {
  const { counters } = numbering;
  return rewrite(nodes, (node) => {
    if (node.kind === "conditional") {
      registerAbsent(node, numbering);
      return node;
    }
    if (node.kind === "heading" && !around.isNested) {
      return numberInside(numberHeading(node, numbering), around.float, numbering);
    }
    if (node.kind === "formula" && node.display) return numberFormula(node, numbering);
    if (node.kind === "box") return numberInside(numberBox(node, numbering), around.float, numbering);
    if (node.kind === "figure" || node.kind === "table" || node.kind === "codeBlock") {
      return numberFloat(node, around, numbering);
    }
    if (node.kind === "division") counters.inAppendix = node.opens === "appendix";
    const title = node.kind === "heading" ? node.children : undefined;
    for (const id of idsOf(node)) register(id, { ...counters.section, title }, numbering);
    const nestsHeadings = /^(blockQuote|list|tabs|note|definitionList)$/.test(node.kind);
    return nestsHeadings ? numberInside(node, around.float, numbering) : undefined;
  });
}

/** `cited` holds the labels that are referred to: what has one is numbered, whatever its spelling. */
export function numberThings(
  course: Course,
  cited: Set<string>,
  numberSections: boolean,
): { course: Course; targets: Map<string, Target[]> } {
  const targets = new Map<string, Target[]>();
  const counters: Counters = {
    mainChapters: 0,
    appendices: 0,
    inAppendix: false,
    chapterIndex: -1,
    sections: [],
    section: { word: course.labels.section },
    counts: new Map(),
    unnumberedCounts: new Map(),
    subequations: { number: "", letters: 0 },
  };
  const numbered = mapPassages(course, (passage) => {
    if (passage.chapter !== counters.chapterIndex) startChapter(passage, counters);
    const numbering = { course, lesson: passage.lesson, cited, numberSections, counters, targets };
    return numberNodes(passage.nodes, { isNested: false }, numbering);
  });
  return { course: numbered, targets };
}
