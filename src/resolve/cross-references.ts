import type { Context } from "../model/context.ts";
import { type Course, type Lesson, mapBodies } from "../model/course.ts";
import type { Labels } from "../model/labels.ts";
import { linkTo, plainText, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
import type { Report } from "../model/report.ts";
import type { Citation, CitationItem, CrossReference, Node, Position } from "../model/tree.ts";
import { collect, replaceNodes, rewrite, walk } from "../model/walk.ts";
import { nearest } from "../text/nearest.ts";
import { labelsCitedIn, withReferences } from "./maths/references.ts";
import { labelKey, numberThings, prefixOf, type Target } from "./numbers.ts";

function citedLabels(course: Course): Set<string> {
  const cited = new Set<string>();
  for (const { body } of course.lessons) {
    walk(body, (node) => {
      if (node.kind === "crossReference") cited.add(labelKey(node.label));
      if (node.kind === "formula") for (const label of labelsCitedIn(node)) cited.add(labelKey(label));
      if (node.kind === "citation") for (const { key } of node.items) if (prefixOf(key)) cited.add(labelKey(key));
    });
  }
  return cited;
}

/** What the references of one lesson are resolved with. */
interface Scope {
  targets: Map<string, Target[]>;
  lesson: Lesson;
  labels: Labels;
  report: Report;
}

/** A label of the lesson's own wins over one elsewhere, and one that this format shows over one that it lacks. */
function findTarget(
  label: string,
  position: Position | undefined,
  { targets, lesson, report }: Scope,
): Target | undefined {
  const all = targets.get(labelKey(label)) ?? [];
  const present = all.filter(({ absent }) => !absent);
  const found = present.length > 0 ? present : all;
  const [first] = found;
  if (!first) {
    const close = targets.get(nearest(labelKey(label), targets.keys()) ?? "");
    report("unknown-label", position, { label, nearest: close?.[0]?.anchor.id });
    return undefined;
  }
  if (first.absent) report("label-not-in-format", position, { label });
  const own = found.find(({ anchor }) => anchor.lesson === lesson.path);
  if (!own && found.length > 1) report("duplicate-label", position, { label, other: first.anchor.lesson });
  return own ?? first;
}

/** The target's number. With none, its title in quotation marks, or else the word for its kind. */
function wordsFor({ word, number, title = [] }: Target, form: CrossReference["form"]): Node {
  if (number) {
    const forms = { named: `${word}\u00a0${number}`, number, bracketed: `(${number})` };
    return text(forms[form]);
  }
  const children = replaceNodes(quotable(title), "citation", () => []);
  return children.length > 0 ? { kind: "quoted", marks: "double", children } : text(word);
}

/** `lead` is the author's own words for the start of the link. */
function referenceLink({ label, form, position }: Omit<CrossReference, "kind">, lead: Node[], scope: Scope): Node[] {
  const target = findTarget(label, position, scope);
  if (!target) return [...lead, { kind: "styled", style: "strong", children: [text(`${label}?`)] }];
  return [linkTo(target.anchor, [...lead, wordsFor(target, form)], { classes: ["cross-reference"] })];
}

function isLabel({ key }: CitationItem): boolean {
  return Boolean(prefixOf(key));
}

/** Authors who came from LaTeX or bookdown type the word themselves, as in "Figure @fig:map". */
function endsWithWordFor(label: string, before: string, { targets }: Scope): boolean {
  const word = targets.get(labelKey(label))?.[0]?.word.toLowerCase();
  if (!word || !/\s$/.test(before)) return false;
  return before.toLowerCase().split(/[\s(]/).at(-2) === word;
}

/** Makes links of a citation's labels, and leaves its sources as a citation. `before` is the text before it. */
function splitCitation(citation: Citation, before: string, scope: Scope): Node[] {
  const references = citation.items.filter(isLabel);
  const sources = citation.items.filter((item) => !isLabel(item));
  const nodes: Node[] = [];
  for (const [index, { key, mode, prefix, suffix, position }] of references.entries()) {
    if (index > 0) nodes.push(text(index === references.length - 1 ? ` ${scope.labels.and} ` : ", "));
    const hasOwnWord = prefix.length > 0 || (index === 0 && endsWithWordFor(key, before, scope));
    const form = hasOwnWord || mode === "suppressAuthor" ? "number" : "named";
    const lead = prefix.length > 0 ? [...prefix, text("\u00a0")] : [];
    nodes.push(...referenceLink({ label: key, form, position }, lead, scope), ...suffix);
  }
  return sources.length > 0 ? [...nodes, text(" "), { ...citation, items: sources }] : nodes;
}

function resolveReferences(body: Node[], scope: Scope): Node[] {
  let previous: Node | undefined;
  return rewrite(body, (node) => {
    const before = previous?.kind === "text" ? previous.text : "";
    previous = node;
    if (node.kind === "crossReference") return referenceLink(node, [], scope);
    if (node.kind === "formula") {
      const { position } = node;
      return withReferences(node, (label, form) => plainText(referenceLink({ label, form, position }, [], scope)));
    }
    if (node.kind === "citation" && node.items.some(isLabel)) return splitCitation(node, before, scope);
    return undefined;
  });
}

/** Numbers things, and turns each reference to one into a link with its number. */
export function resolveCrossReferences(given: Course, { report }: Context): Course {
  const { settings, labels } = given;
  const cited = citedLabels(given);
  // A reference to a section turns the numbering on, since its number is of no use unless the heading shows it.
  const citesSection = given.lessons.some(({ body }) =>
    collect(body, "heading").some(({ attributes }) => cited.has(labelKey(attributes.id ?? ""))),
  );
  const numberSections =
    settings.numberSections || (citesSection && settings.metadata["number-sections"] === undefined);
  const { course, targets } = numberThings(given, cited, numberSections);
  const numbered = { ...course, settings: { ...settings, numberSections } };
  return mapBodies(numbered, (body, lesson) => resolveReferences(body, { targets, lesson, labels, report }));
}
