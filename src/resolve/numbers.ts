/** Numbers by chapter, for headings, floats, formulas and boxes. */

import { mapPassages } from "../model/chapters.ts";
import { className } from "../model/class-names.ts";
import type { Course, Lesson } from "../model/course.ts";
import type { Labels } from "../model/labels.ts";
import { hasClass, idsOf, isAbsent, plainText, span, text } from "../model/nodes.ts";
import type { Anchor, Box, Conditional, Formula, Heading, Node } from "../model/tree.ts";
import { changeInside, collect, rewrite } from "../model/walk.ts";
import { letter } from "../text/numerals.ts";
import { boxKinds } from "./box-kinds.ts";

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
export const prefixOf = (label: string): string | undefined =>
  [/^(\w+):/.exec(labelKey(label))?.[1] ?? ""].find((each) => prefixes.has(each));

/** What a label's prefix calls it. */
function wordFor(label: string, labels: Labels): string {
  const prefix = prefixOf(label) ?? "";
  const floats: Record<string, keyof Labels> = { fig: "figure", tbl: "table", lst: "listing", eq: "equation" };
  const box = [...boxKinds.values()].find((kind) => kind.prefix === prefix);
  return labels[floats[prefix] ?? box?.label ?? "section"];
}

function boxTitle(box: Box, word: string | undefined, number: string | undefined, colon: string): Node[] {
  const kind = boxKinds.get(box.type);
  const label = span([text([word, number].filter(Boolean).join(" "))], { classes: ["box-label"] });
  if (!word || box.title.length === 0) return word ? [label] : box.title;
  if (kind?.theorem) return [label, text(" ("), ...box.title, text(")")];
  const says = plainText(box.title).toLowerCase().includes(word.toLowerCase());
  const needsWord = number || (/^(challenge|solution|hint|instructor)$/.test(box.type) && !says);
  return needsWord ? [label, text(`${colon} `), ...box.title] : box.title;
}

/** `cited` holds the labels that are referred to: what has one is numbered, whatever its spelling. */
export function numberThings(
  course: Course,
  cited: Set<string>,
  numberSections: boolean,
): { course: Course; targets: Map<string, Target[]> } {
  const { labels, settings } = course;
  const targets = new Map<string, Target[]>();
  const outside = new Map<string, number>();
  const chapters = { main: 0, appendix: 0 };
  let current = -1;
  let counts = outside;
  let sections = [] as number[];
  let inAppendix = false;
  let chapter: string | undefined;
  let section: Pick<Target, "word" | "number"> = { word: labels.section };
  let lesson: Lesson;

  const register = (label: string | undefined, target: Omit<Target, "anchor">, id = label): void => {
    if (label)
      targets.set(labelKey(label), [
        ...(targets.get(labelKey(label)) ?? []),
        { ...target, anchor: { lesson: lesson.path, id } },
      ]);
  };
  const next = (kind: string): string => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return [chapter, counts.get(kind)].filter(Boolean).join(".");
  };
  const isLabelled = (id: string | undefined): id is string => !!id && (!!prefixOf(id) || cited.has(labelKey(id)));

  const numberHeading = (node: Heading): Heading => {
    const counted = chapter !== undefined && !hasClass(node, className.unnumbered);
    if (counted && node.level > 1)
      sections = Array.from({ length: node.level - 1 }, (_, n) => (sections[n] ?? 0) + Number(n === node.level - 2));
    const number =
      node.attributes.pairs.label ??
      (counted ? [chapter, ...sections.slice(0, node.level - 1)].filter((each) => each !== 0).join(".") : undefined);
    const word = node.level > 1 ? labels.section : /^[A-Z]/.test(chapter ?? "") ? labels.appendix : labels.chapter;
    const shown = numberSections && node.level <= 4 ? number : undefined;
    section = { word, number: numberSections ? number : undefined };
    register(node.attributes.id, { ...section, title: node.children });
    return { ...node, number: shown };
  };

  const numberFormula = (node: Formula): Node | Node[] => {
    const { id } = node.attributes;
    const tags = [...node.tex.matchAll(/\\tag\*?\{([^{}]*)\}/g)];
    const tag = tags.length === 1 ? tags[0] : undefined;
    if (id || tag) {
      const number = tag?.[1] ?? next("eq");
      register(id, { word: labels.equation, number });
      return { ...node, tex: node.tex.replace(tag?.[0] ?? "", ""), number, label: `(${number})` };
    }
    const anchors: Node[] = [];
    const tex = node.tex.replace(/\\label\{([^{}]+)\}((?:(?!\\\\|\\end\{).)*)/gs, (_, label: string, rest: string) => {
      const number = next("eq");
      register(label, { word: labels.equation, number });
      anchors.push(span([], { id: label }));
      return `${rest}\\qquad\\text{(${number})}`;
    });
    return [...anchors, { ...node, tex }];
  };

  const numberBox = (node: Box): Box => {
    const kind = boxKinds.get(node.type);
    const own = settings.blocks[node.type];
    const { id } = node.attributes;
    const named = own && node.type.charAt(0).toUpperCase() + node.type.slice(1);
    const word = own?.title ?? (kind?.label ? labels[kind.label] : named) ?? (node.folded ? labels.details : undefined);
    const counted = ((own?.numbered ?? kind?.numbered) && !hasClass(node, className.unnumbered)) || isLabelled(id);
    const number = counted && word ? next(node.type) : undefined;
    const target = { word: word ?? "", number, title: node.title };
    register(id, target);
    if (id && kind?.prefix && !prefixOf(id)) register(`${kind.prefix}:${id}`, target, id);
    return { ...node, number, title: boxTitle(node, word, number, labels.colon) };
  };

  const registerAbsent = (node: Conditional): Node => {
    for (const { attributes, children } of collect(node.children, "span")) {
      register(attributes.id, { word: wordFor(attributes.id ?? "", labels), title: children, absent: true });
    }
    return node;
  };

  const visit = (nodes: Node[], parent?: { word: string; number: string; parts: number }, inBox = false): Node[] =>
    rewrite(nodes, (node) => {
      const within = (changed: Node, around = parent, boxed = true): Node =>
        changeInside(changed, (list) => visit(list, around, boxed));
      if (node.kind === "conditional") return registerAbsent(node);
      if (node.kind === "division") inAppendix = node.opens === "appendix";
      if (node.kind === "heading" && !inBox) return within(numberHeading(node));
      if (node.kind === "formula" && node.display) return numberFormula(node);
      if (node.kind === "box") return within(numberBox(node));
      if (node.kind !== "figure" && node.kind !== "table" && node.kind !== "codeBlock") {
        for (const id of idsOf(node))
          register(id, { ...section, title: node.kind === "heading" ? node.children : undefined });
        return /^(blockQuote|list|tabs|note|definitionList)$/.test(node.kind) ? within(node) : undefined;
      }
      const { id } = node.attributes;
      if (parent && node.kind !== "codeBlock" && (id || node.caption?.length)) {
        const part = letter(++parent.parts).toLowerCase();
        register(id, { word: parent.word, number: parent.number + part });
        return within({ ...node, label: `(${part})` });
      }
      if (!isLabelled(id)) return within(node);
      const kind =
        node.kind === "table" || prefixOf(id) === "tbl"
          ? "table"
          : node.kind === "codeBlock" || prefixOf(id) === "lst"
            ? "listing"
            : "figure";
      const target = { word: labels[kind], number: next(kind) };
      register(id, target);
      return within(
        { ...node, number: target.number, label: `${target.word} ${target.number}` },
        { ...target, parts: 0 },
      );
    });

  const numbered = mapPassages(course, (passage) => {
    lesson = passage.lesson;
    if (passage.chapter !== current) {
      const title = passage.nodes.find((node) => node.kind === "heading" && node.level === 1);
      const matter = inAppendix && lesson.matter === "main" ? "appendix" : lesson.matter;
      const isUnnumbered = title ? hasClass(title, className.unnumbered) : passage.nodes.every(isAbsent);
      const counted = (matter === "main" || matter === "appendix") && !isUnnumbered;
      chapter = counted ? (matter === "main" ? String(++chapters.main) : letter(++chapters.appendix)) : undefined;
      [current, counts, sections] = [passage.chapter, counted ? new Map() : outside, []];
    }
    return visit(passage.nodes);
  });
  return { course: numbered, targets };
}
