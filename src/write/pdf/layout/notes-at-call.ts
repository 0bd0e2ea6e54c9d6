/**
 * Vivliostyle starts a note on the page of its call by moving the whole paragraph to the next page. It never finishes
 * if the note does not fit there either, or if the paragraph has a line break (vivliostyle.js#2024). So it is asked
 * to do that only where there is sure to be room. Lengths are shares of a page.
 */
import { plainText } from "../../../model/nodes.ts";
import type { Node, Note, Paragraph } from "../../../model/tree.ts";
import { collect, walk } from "../../../model/walk.ts";
import { type Geometry, lettersOnPage } from "./geometry.ts";

/** What may stand on a page above a call, with the notes and figures that are still waiting. */
const mostAboveCall = 0.65;

/** Only a long note is worth the gap that more than this would leave. */
const largestSmallGap = 0.3;
const longNote = 0.12;

/** A figure may wait for a whole page of text, and then take most of the next. */
const waitingFigure = 1 + mostAboveCall;

interface Progress {
  lettersOnPage: number;
  /** At most so much of earlier notes and figures is not yet on a page. */
  waiting: number;
  kept: Set<string | undefined>;
}

function lengthOf(nodes: Node[], { lettersOnPage }: Progress): number {
  let length = plainText(nodes).length / lettersOnPage;
  walk(nodes, (node) => {
    if (node.kind === "image") length += 0.7;
    if (node.kind === "formula" && node.display) length += 0.2;
    if (node.kind === "paragraph") length += 0.02;
    if (node.kind === "codeBlock") length += 0.025 * node.text.split("\n").length;
    return node.kind === "note" ? "skip" : undefined;
  });
  return length;
}

function hasLineBreak(nodes: Node[]): boolean {
  let found = false;
  walk(nodes, (node) => {
    found ||= node.kind === "lineBreak" || node.kind === "lineBlock" || (node.kind === "element" && node.tag === "br");
  });
  return found;
}

function addNotes(notes: Note[], progress: Progress): void {
  for (const note of notes) progress.waiting += lengthOf(note.children, progress);
}

function addParagraph({ children, plain }: Paragraph, progress: Progress): void {
  const canMove = !plain && !hasLineBreak(children);
  const waitedBefore = progress.waiting;
  let above = 0;
  for (const child of children) {
    above += lengthOf([child], progress);
    for (const note of collect([child], "note")) {
      const isWorthIt = above < largestSmallGap || lengthOf(note.children, progress) > longNote;
      if (canMove && isWorthIt && above + progress.waiting < mostAboveCall) progress.kept.add(note.ids?.note);
      addNotes([note], progress);
    }
  }
  // What waited before the paragraph has had as much room as its text took.
  progress.waiting -= Math.min(waitedBefore, plainText(children).length / progress.lettersOnPage);
}

/** Their ids. */
export function notesKeptAtCall(nodes: Node[], geometry: Geometry): Set<string | undefined> {
  const progress: Progress = { lettersOnPage: lettersOnPage(geometry), waiting: 0, kept: new Set() };
  if (collect(nodes, "note").length === 0) return progress.kept;
  walk(nodes, (node) => {
    if (node.kind === "paragraph") addParagraph(node, progress);
    else if (node.kind === "note" || node.kind === "table" || node.kind === "figure") {
      addNotes(collect([node], "note"), progress);
      if (node.kind === "figure" && node.number) progress.waiting += waitingFigure;
    } else return undefined;
    return "skip";
  });
  return progress.kept;
}
