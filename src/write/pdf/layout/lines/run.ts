/** Inline nodes as one run of text, measured as the stylesheet will set them. Widths are in ems. */
import { className } from "../../../../model/class-names.ts";
import { hasClass, isBlock } from "../../../../model/nodes.ts";
import type { Node, NodeOf, Text } from "../../../../model/tree.ts";
import { childLists } from "../../../../model/walk.ts";
import { isWholeCode, withBreakMarks } from "../break-marks.ts";
import { formulaWidth } from "../maths/width.ts";
import { advancesIn, type Typeface } from "./advances.ts";

export interface Run {
  text: string;
  /** For each index in the text and for its end, the width of all that comes before. */
  offsets: number[];
  /** The same for the most by which estimated widths may be wrong. */
  doubts: number[];
  /** The text nodes, in which places to break can be taken away. */
  texts: { node: Text; start: number; end: number }[];
  /** False if some of it has a width that only the browser knows. */
  isMeasured: boolean;
}

interface Type extends Typeface {
  size: number;
  /** No line ends inside it. */
  unbroken: boolean;
}

/** Stands for a formula, on either side of which a line may end. */
export const object = "\ufffc";

/** Sizes from the stylesheet and the browser's own. */
const codeSize = 0.9;
const codeLetter = 0.6;
const callSize = 0.68;
const scriptSize = 1 / 1.2;

function add(run: Run, width: number, doubt = 0): void {
  const last = run.offsets.length - 1;
  run.offsets.push((run.offsets[last] ?? 0) + width);
  run.doubts.push((run.doubts[last] ?? 0) + doubt);
}

function addEstimate(run: Run, sign: string, width: number, doubt: number): void {
  run.text += sign;
  add(run, width, doubt);
}

function asUnbroken(text: string): string {
  return text.replace(/[ \n\t]/g, "\u00a0").replace(/[^\u00a0]/g, "x");
}

/** For a letter that comes from a fallback font. */
const unknownLetter = { width: 0.85, doubt: 0.3 };

function addWords(run: Run, text: string, type: Type): void {
  const advancesOf = advancesIn(type);
  const space = (advancesOf(" ")[0] ?? 0) * type.size;
  const spaced = text.replace(/[\n\t]/g, " ");
  let afterSpace = run.text === "" || run.text.endsWith(" ");
  for (const [index, word] of spaced.split(" ").entries()) {
    // The browser makes one space of several.
    if (index > 0) add(run, afterSpace ? 0 : space);
    if (index > 0 || word) afterSpace = word === "";
    for (const advance of advancesOf(word)) {
      if (Number.isNaN(advance)) add(run, unknownLetter.width * type.size, unknownLetter.doubt);
      else add(run, advance * type.size);
    }
  }
  run.text += type.unbroken ? asUnbroken(spaced) : spaced;
}

function addText(run: Run, node: Text, type: Type): void {
  const start = run.text.length;
  addWords(run, withBreakMarks(node.text), type);
  if (!type.unbroken) run.texts.push({ node, start, end: run.text.length });
}

function addCode(run: Run, code: string, type: Type): void {
  const text = withBreakMarks(code).replace(/[ \n\t]+/g, " ");
  for (const sign of text.split("")) add(run, sign === "\u200b" ? 0 : codeLetter * codeSize * type.size);
  run.text += type.unbroken || isWholeCode(code) ? asUnbroken(text) : text;
}

function typeInside({ style }: NodeOf<"styled">, type: Type): Type {
  if (style === "emphasis") return { ...type, italic: !type.italic };
  if (style === "strong") return { ...type, bold: true };
  return style === "superscript" || style === "subscript" ? { ...type, size: type.size * scriptSize } : type;
}

function addStyled(run: Run, node: NodeOf<"styled">, type: Type): void {
  const start = run.text.length;
  addNodes(run, node.children, typeInside(node, type));
  if (node.style !== "smallCaps") return;
  const letters = run.text.length - start;
  addEstimate(run, "\u2060", 0.07 * letters, 0.06 * letters);
}

/** The stylesheet adds " (p. 12)". */
function addPageReference(run: Run, type: Type): void {
  addWords(run, " ", type);
  addEstimate(run, "x", 3.4, 1.1);
}

/** What a course's stylesheet or an attribute may have changed. */
function hasOwnLook(node: NodeOf<"span" | "link" | "element">): boolean {
  const { pairs } = node.attributes;
  if (pairs.style || pairs.dir === "rtl" || hasClass(node, className.kbd)) return true;
  if (hasClass(node, className.absentImage)) return true;
  return node.kind === "element" && !/^(a|span|abbr|u|ins|del|s|mark)$/.test(node.tag);
}

function addMarked(run: Run, node: NodeOf<"span" | "link" | "element">, type: Type): void {
  if (hasOwnLook(node)) run.isMeasured = false;
  if (isBlock(node)) addWords(run, " ", type);
  addNodes(run, node.children, hasClass(node, className.unbroken) ? { ...type, unbroken: true } : type);
  if (hasClass(node, className.paged)) addPageReference(run, type);
}

function addNode(run: Run, node: Node, type: Type): void {
  if (node.kind === "text") addText(run, node, type);
  else if (node.kind === "code") addCode(run, node.text, type);
  else if (node.kind === "styled") addStyled(run, node, type);
  else if (node.kind === "citation") addNodes(run, node.children, type);
  else if (node.kind === "span" || node.kind === "link" || node.kind === "element") addMarked(run, node, type);
  else if (node.kind === "note") {
    addWords(run, String(node.number), { ...type, size: type.size * callSize, unbroken: true });
    addEstimate(run, "\u2060", 0.08 * callSize, 0);
  } else if (node.kind === "formula" && node.mathml) {
    const width = formulaWidth(node.mathml) * type.size;
    addEstimate(run, object, width, 0.1 + 0.1 * width);
    if (node.display) run.isMeasured = false;
  } else if (node.kind !== "indexTerm" && node.kind !== "macros" && node.kind !== "raw") {
    run.isMeasured = false;
    for (const list of [[], ...childLists(node)]) {
      addNodes(run, list, type);
      addWords(run, " ", type);
    }
  }
}

function addNodes(run: Run, nodes: Node[], type: Type): void {
  for (const node of nodes) addNode(run, node, type);
}

export function runOf(nodes: Node[], typeface: Typeface): Run {
  const run: Run = { text: "", offsets: [0], doubts: [0], texts: [], isMeasured: true };
  addNodes(run, nodes, { ...typeface, size: 1, unbroken: false });
  return run;
}
