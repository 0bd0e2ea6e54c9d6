import type { Context } from "../model/context.ts";
import { type Course, type Lesson, mapBodies } from "../model/course.ts";
import { linkTo, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
import type { Citation, CitationItem, CrossReference, Node, Position } from "../model/tree.ts";
import { collect, replaceNodes, rewrite, walk } from "../model/walk.ts";
import { nearest } from "../text/nearest.ts";
import { labelKey, numberThings, prefixOf, type Target } from "./numbers.ts";

function citedLabels(course: Course): Set<string> {
  const cited = new Set<string>();
  for (const { body } of course.lessons) {
    walk(body, (node) => {
      if (node.kind === "crossReference") cited.add(labelKey(node.label));
      if (node.kind === "citation") for (const { key } of node.items) if (prefixOf(key)) cited.add(labelKey(key));
    });
  }
  return cited;
}

/** Numbers things, and turns each reference to one into a link with its number. */
export function resolveCrossReferences(given: Course, { report }: Context): Course {
  const { settings, labels } = given;
  const cited = citedLabels(given);
  // A section's number is of no use unless the heading shows it.
  const citesSection = given.lessons.some(({ body }) =>
    collect(body, "heading").some(({ attributes }) => cited.has(labelKey(attributes.id ?? ""))),
  );
  const numberSections =
    settings.numberSections || (citesSection && settings.metadata["number-sections"] === undefined);
  const { course, targets } = numberThings(given, cited, numberSections);

  const find = (label: string, lesson: Lesson, position: Position | undefined): Target | undefined => {
    const all = targets.get(labelKey(label)) ?? [];
    const present = all.filter(({ absent }) => !absent);
    const found = present.length > 0 ? present : all;
    if (found[0]?.absent) report("label-not-in-format", position, { label });
    const own = found.find(({ anchor }) => anchor.lesson === lesson.path);
    if (!own && found.length > 1) report("duplicate-label", position, { label, other: found[0]?.anchor.lesson ?? "" });
    if (found.length === 0) {
      const close = targets.get(nearest(labelKey(label), targets.keys()) ?? "");
      report("unknown-label", position, { label, nearest: close?.[0]?.anchor.id });
    }
    return own ?? found[0];
  };
  const link = (
    label: string,
    form: CrossReference["form"],
    lesson: Lesson,
    position: Position | undefined,
    before: Node[] = [],
  ): Node[] => {
    const target = find(label, lesson, position);
    if (!target) return [...before, { kind: "styled", style: "strong", children: [text(`${label}?`)] }];
    const { anchor, word, number, title } = target;
    const words = { named: `${word}\u00a0${number}`, number, bracketed: `(${number})` }[form];
    const bare = replaceNodes(quotable(title ?? []), "citation", () => []);
    const children: Node[] = number
      ? [text(words ?? "")]
      : bare.length > 0
        ? [{ kind: "quoted", marks: "double", children: bare }]
        : [text(word)];
    return [linkTo(anchor, [...before, ...children], { classes: ["cross-reference"] })];
  };
  const isLabel = ({ key }: CitationItem): boolean => Boolean(prefixOf(key));
  const split = (citation: Citation, lesson: Lesson, before: string): Node[] => {
    const own = citation.items.filter(isLabel);
    const works = citation.items.filter((item) => !isLabel(item));
    const links = own.flatMap(({ key, mode, prefix, suffix, position }, index) => {
      const gap = index === 0 ? [] : [text(index === own.length - 1 ? ` ${labels.and} ` : ", ")];
      // Authors who came from LaTeX or bookdown type the word themselves.
      const word = targets.get(labelKey(key))?.[0]?.word.toLowerCase();
      const said = index === 0 && word && before.toLowerCase().split(/[\s(]/).at(-2) === word && /\s$/.test(before);
      const form = said || mode === "suppressAuthor" || prefix.length > 0 ? "number" : "named";
      return [
        ...gap,
        ...link(key, form, lesson, position, prefix.length > 0 ? [...prefix, text("\u00a0")] : []),
        ...suffix,
      ];
    });
    return works.length > 0 ? [...links, text(" "), { ...citation, items: works }] : links;
  };
  return mapBodies({ ...course, settings: { ...settings, numberSections } }, (body, lesson) => {
    let previous: Node | undefined;
    return rewrite(body, (node) => {
      const before = previous?.kind === "text" ? previous.text : "";
      previous = node;
      if (node.kind === "crossReference") return link(node.label, node.form, lesson, node.position);
      return node.kind === "citation" && node.items.some(isLabel) ? split(node, lesson, before) : undefined;
    });
  });
}
