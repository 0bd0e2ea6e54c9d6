/** The numbers of a displayed formula: one for the whole, or one for each row that has a label or a tag. */
import { span } from "../../model/nodes.ts";
import type { Formula, Node } from "../../model/tree.ts";
import { letter } from "../../text/numerals.ts";
import { type Equations, equationsOf, splitOutsideGroups } from "../../text/tex.ts";

interface Counter {
  /** Takes the next number of the chapter. */
  next(): string;
  register(label: string | undefined, number: string): void;
}

/** One equation, without its tag and its labels. */
interface Numbered {
  tex: string;
  labels: string[];
  number?: string;
  /** The number as it stands beside the equation. */
  shown?: string;
}

const labelCommand = /\\label\{([^{}]+)\}/g;
const tagCommand = /\\tag(\*?)\{((?:[^{}]|\{[^{}]*\})*)\}/g;

/** A tag is text, in which a prime or a star is often written as maths. */
function tagText(tex: string): string {
  const signs: Record<string, string> = { ast: "∗", star: "⋆", dagger: "†", ddagger: "‡", prime: "′" };
  return tex.replace(/\\(ast|star|d?dagger|prime)\b/g, (_, name: string) => signs[name] ?? "").replace(/[$^{}]/g, "");
}

function numberEquation(written: string, isCounted: boolean, counter: Counter): Numbered {
  const labels = Array.from(written.matchAll(labelCommand), ([, label = ""]) => label);
  const [tag] = written.matchAll(tagCommand);
  if (!tag && labels.length === 0 && !isCounted) return { tex: written, labels };
  const number = tag ? tagText(tag[2] ?? "") : counter.next();
  for (const label of labels) counter.register(label, number);
  const tex = written.replace(labelCommand, "").replace(tag?.[0] ?? "", "");
  return { tex, labels, number, shown: tag?.[1] ? number : `(${number})` };
}

const anchors = (labels: string[]): Node[] => labels.map((id) => span([], { id }));
const columnsOf = (row: string): number => splitOutsideGroups(row, "&").length;

/** In an `align`, the numbers have a column of their own, so that they stand under each other. */
function numberRows(node: Formula, { name, begin, rows, end }: Equations, counter: Counter): Node[] {
  const countsAll = node.subequations !== undefined && !name.endsWith("*");
  const numbered = rows.map((row) => numberEquation(row, countsAll && !/\\(notag|nonumber)\b/.test(row), counter));
  const columns = Math.max(...rows.map(columnsOf));
  const lines = numbered.map(({ tex, shown }) => {
    if (!shown) return tex;
    const gap = /^(fl)?align\*?$/.test(name) ? "&".repeat(columns - columnsOf(tex) + 1) : "";
    return `${tex}${gap}\\qquad\\text{${shown}}`;
  });
  return [...anchors(numbered.flatMap(({ labels }) => labels)), { ...node, tex: begin + lines.join("\\\\") + end }];
}

/** Rows with labels or tags of their own may also stand in an `aligned` or an `array`. */
function numberInnerRows(node: Formula, counter: Counter): Node[] {
  const labels: string[] = [];
  const tex = node.tex.replace(/\\(?:label|tag\*?)\{(?:(?!\\\\|\\end\{).)*/gs, (rest) => {
    const row = numberEquation(rest, false, counter);
    labels.push(...row.labels);
    return row.shown ? `${row.tex}\\qquad\\text{${row.shown}}` : rest;
  });
  return [...anchors(labels), { ...node, tex }];
}

function numberFormula(node: Formula, counter: Counter): Node[] {
  const { id } = node.attributes;
  const equations = equationsOf(node.tex);
  if (!id && equations && equations.rows.length > 1) return numberRows(node, equations, counter);
  const hasSeveral = [labelCommand, tagCommand].some((command) => (node.tex.match(command)?.length ?? 0) > 1);
  if (!id && hasSeveral) return numberInnerRows(node, counter);
  const isSubequation = node.subequations !== undefined && !/^\\begin\{\w+\*\}|\\(notag|nonumber)\b/.test(node.tex);
  const { tex, labels, number, shown } = numberEquation(node.tex, Boolean(id) || isSubequation, counter);
  if (number === undefined) return [node];
  counter.register(id, number);
  return [...anchors(labels), { ...node, tex, number, label: shown }];
}

/** The latest `subequations`: the number that its equations share, and how many have had a letter. */
export interface Subequations {
  number: string;
  letters: number;
}

export function numberEquations(node: Formula, group: Subequations, counter: Counter): Node[] {
  if (!node.subequations) return numberFormula(node, counter);
  const { isFirst, label } = node.subequations;
  if (isFirst) {
    group.number = counter.next();
    group.letters = 0;
    counter.register(label, group.number);
  }
  const nextLettered = (): string => {
    group.letters++;
    return group.number + letter(group.letters).toLowerCase();
  };
  return [...anchors(label ? [label] : []), ...numberFormula(node, { ...counter, next: nextLettered })];
}
