/** Puts the citations in the text, and mends the spaces and the punctuation round them. */
import { className } from "../../model/class-names.ts";
import { hasClass, isBlock, isWorkPart, plainText, text } from "../../model/nodes.ts";
import type { Citation, Node } from "../../model/tree.ts";
import { changeInside, replaceNodes } from "../../model/walk.ts";
import { changeEdge, withSigns } from "./punctuation.ts";
import { type Citing, inFull, type Place, wordingOf } from "./wording.ts";

/** What lies round a list of nodes. */
interface Around {
  /** The words of the paragraph before it, if that is in a note. */
  before?: string;
  /** It is inside a span or the like, and its paragraph may go on after it. */
  isInline: boolean;
}

/** A list that is being rebuilt. Marks wait at its end until it is known what punctuation goes before them. */
interface Line {
  nodes: Node[];
  marks: Node[];
}

/** French has a space before some signs. */
const signsAtStart = /^(?:[.,;:!?…]|[ \u00a0\u202f][;:!?])+/;
/** A mark usually stands before these, so it passes them only when the setting asks. */
const wideSignsAtStart = /^[。．，、；：！？]+/;
const isSpace = (node: Node | undefined): boolean => node?.kind === "text" && node.text.trim() === "";
const isSeparator = (node: Node): boolean => node.kind === "text" && /^[,;]?\s*$/.test(node.text);

/** As in Pandoc, notes move unless the setting says no, and raised numbers only if it says yes. */
function marksMove({ afterPunctuation, inNotes }: Citing): boolean {
  return afterPunctuation ?? inNotes;
}

function withoutEndSpace(nodes: Node[]): Node[] {
  const trimmed = changeEdge(nodes, -1, (words) => words.replace(/[ \n\u00a0]+$/, ""));
  const last = trimmed.at(-1);
  return last?.kind === "text" && last.text === "" ? trimmed.slice(0, -1) : trimmed;
}

/** Marks that stand together are parted by a raised comma, or 1 and 2 would read as 12. */
function flushMarks(line: Line): void {
  for (const [index, mark] of line.marks.entries()) {
    if (index > 0) line.nodes.push({ kind: "styled", style: "superscript", children: [text(",")] });
    line.nodes.push(mark);
  }
  line.marks = [];
}

/** Adds the text that follows a citation. Its first signs go before any marks, or join the citation's own. */
function addFollowing(words: string, line: Line, citing: Citing): void {
  let signs = /^[.,](?!\.)/.exec(words)?.[0] ?? "";
  if (line.marks.length > 0) {
    const wide = citing.afterPunctuation ? wideSignsAtStart.exec(words) : undefined;
    signs = marksMove(citing) ? ((wide ?? signsAtStart.exec(words))?.[0] ?? "") : "";
  }
  line.nodes = withSigns(line.nodes, signs, citing.inQuote);
  flushMarks(line);
  if (words.length > signs.length) line.nodes.push(text(words.slice(signs.length)));
}

function placeOf(citation: Citation, following: Node[], line: Line, around: Around): Place {
  const [next] = following;
  const after = next?.kind === "text" ? next.text : "";
  const isNamed = citation.items[0]?.mode === "inText" && citation.items.length === 1;
  const [possessive = ""] = isNamed || isWorkPart(citation.form) ? (/^['’]s(?!\p{L})/u.exec(after) ?? []) : [];
  return {
    before: around.before === undefined ? undefined : `${around.before} ${plainText(line.nodes)}`.trim(),
    after,
    isLast: !around.isInline && following.every(isSpace),
    possessive,
  };
}

function addCitation(citation: Citation, place: Place, line: Line, citing: Citing): void {
  const { words, mark } = wordingOf(citation, place, citing);
  if (words.length > 0) {
    flushMarks(line);
    if (citation.afterAnd) line.nodes.push(text(`${citing.and()} `));
    line.nodes.push(...words);
  } else if (line.marks.length === 0) line.nodes = withoutEndSpace(line.nodes);
  if (mark) line.marks.push(mark);
}

/** Whether a node is a citation that will show nothing on the line, but at most a note's mark or a raised number. */
function isOnlyMark(node: Node | undefined, { gathered, answer, inNotes }: Citing): node is Citation {
  if (node?.kind !== "citation" || isWorkPart(node.form) || node.form === "bare") return false;
  const made = answer.citations[gathered.places.get(node.items) ?? -1];
  if (!made || made.author !== undefined) return false;
  return inNotes ? made.unstopped === undefined : node.form === "raised" || /^<sup>.*<\/sup>$/.test(made.html);
}

function placeIn(nodes: Node[], around: Around, citing: Citing): Node[] {
  const line: Line = { nodes: [], marks: [] };
  /** The place of the citation just before, if the last node was one. */
  let last: Place | undefined;
  for (const [index, node] of nodes.entries()) {
    const hasMarks = line.marks.length > 0;
    if (node.kind === "citation") {
      const place = placeOf(node, nodes.slice(index + 1, index + 3), line, around);
      addCitation(node, place, line, citing);
      // The question mark of an unknown key ends no sentence.
      last = citing.gathered.places.has(node.items) ? place : undefined;
    } else if (hasMarks && isSeparator(node) && isOnlyMark(nodes[index + 1], citing)) {
      // The raised comma between the two marks takes its place.
    } else if (node.kind === "note" && (hasMarks || isOnlyMark(nodes[index + 1], citing))) {
      line.marks.push(node);
    } else if (node.kind === "text" && (last || hasMarks)) {
      addFollowing(node.text.slice(last?.possessive.length), line, citing);
    } else {
      flushMarks(line);
      line.nodes.push(node);
    }
    if (node.kind !== "citation") last = undefined;
  }
  flushMarks(line);
  return line.nodes;
}

/** A mark at the very end of a quotation goes after the closing quotes: "a road [@key]." */
function withMarkOutside(node: Node, citing: Citing): Node | Node[] {
  if (node.kind !== "quoted" || !marksMove(citing)) return node;
  const end = node.children.at(-1);
  const signs = end?.kind === "text" && /^[.,;:!?]+$/.test(end.text) ? end.text : "";
  const index = node.children.length - (signs ? 2 : 1);
  const citation = node.children[index];
  if (index < 1 || !isOnlyMark(citation, citing)) return node;
  const children = withSigns(withoutEndSpace(node.children.slice(0, index)), signs, citing.inQuote);
  return [{ ...node, children }, citation];
}

/** For `[@key]{.full}`. Punctuation that follows takes the place of the reference's last stop. */
function withFullReferences(node: Node, next: Node | undefined, citing: Citing): Node {
  const goesOn = next?.kind === "text" && /^[.,;:)]/.test(next.text);
  return changeInside(node, (list) => {
    const words = replaceNodes(list, "citation", (citation) => inFull(citation, citing));
    return goesOn ? changeEdge(words, -1, (end) => end.replace(/\.(?=[”’]?$)/, "")) : words;
  });
}

function aroundInside(node: Node, earlier: () => Node[], { before }: Around): Around {
  if (node.kind === "note") return { before: "", isInline: false };
  const isInline = !isBlock(node);
  if (before === undefined) return { isInline };
  return { before: isInline ? `${before} ${plainText(earlier())}` : "", isInline };
}

function visit(given: Node[], around: Around, citing: Citing): Node[] {
  const hasQuotation = given.some(({ kind }) => kind === "quoted");
  const nodes = hasQuotation ? given.flatMap((node) => withMarkOutside(node, citing)) : given;
  const deep = nodes.map((node, index) => {
    if (node.kind === "text" || node.kind === "citation") return node;
    if (hasClass(node, className.full)) return withFullReferences(node, nodes[index + 1], citing);
    const inside = aroundInside(node, () => nodes.slice(0, index), around);
    return changeInside(node, (list) => visit(list, inside, citing));
  });
  if (deep.some(({ kind }) => kind === "citation")) return placeIn(deep, around, citing);
  if (deep.every((node, index) => node === given[index])) return given;
  // A paragraph of nothing but \nocite is left empty.
  return deep.filter((node, index) => node === nodes[index] || node.kind !== "paragraph" || node.children.length > 0);
}

export function placeCitations(body: Node[], citing: Citing): Node[] {
  return visit(body, { isInline: false }, citing);
}
