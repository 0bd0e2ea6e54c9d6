/** The course's citations in reading order, as clusters for the engine. */

import { passages } from "../../model/chapters.ts";
import { className } from "../../model/class-names.ts";
import type { Course } from "../../model/course.ts";
import { hasClass, isWorkPart, plainText } from "../../model/nodes.ts";
import { isDeck, sharesNotes, startsAfresh } from "../../model/selection.ts";
import type { Citation, CitationItem, Format, Node, WorkPart } from "../../model/tree.ts";
import { childLists } from "../../model/walk.ts";
import type { Cite, Cluster } from "./job.ts";
import { locatorReader } from "./locator.ts";
import { toEngine } from "./rich-text.ts";

export interface Gathered {
  clusters: Cluster[];
  /** The cluster of each citation that has one, by its list of items, which later passes leave as it is. */
  places: Map<CitationItem[], number>;
  held: Node[];
  /** Every key that is known, in the order of its first use. */
  keys: Set<string>;
  /** The first work that is cited with a page or the like. */
  firstLocated?: CitationItem;
}

export interface Manner {
  isKnown(item: CitationItem): boolean;
  /** The keys that `\nocite{*}` stands for. */
  allKeys(): string[];
  /** The style makes a note of each citation. */
  inNotes: boolean;
  lang: string;
}

/** What a reader has behind them at some point of the text. */
interface Reading extends Manner {
  gathered: Gathered;
  format: Format;
  readLocator: ReturnType<typeof locatorReader>;
  /** The number of the last note. */
  notes: number;
  /** The labels of the notes that have been called. */
  called: Set<string>;
  afresh: boolean;
  apart: boolean;
}

interface Surroundings {
  inNote: boolean;
  /** In `[@key]{.full}`. */
  inFull: boolean;
}

function toCite({ key, mode, prefix, suffix }: CitationItem, { gathered, readLocator }: Reading): Cite {
  const before = toEngine(prefix, gathered.held);
  // A page in bold is still a page.
  const after = suffix.flatMap((node) =>
    node.kind === "styled" && /^[\d\s,–-]+$/.test(plainText([node])) && node.style !== "superscript"
      ? node.children
      : node,
  );
  return { key, mode, prefix: before ? `${before} ` : undefined, ...readLocator(toEngine(after, gathered.held)) };
}

function gatherListed(items: CitationItem[], { gathered, isKnown, allKeys }: Reading): void {
  const all = items.flatMap((item) => (item.key === "*" ? allKeys().map((key) => ({ ...item, key })) : item));
  for (const { key } of all.filter(isKnown)) gathered.keys.add(key);
}

function gatherPart(items: CitationItem[], part: WorkPart, { gathered, isKnown }: Reading): void {
  const key = items.find(isKnown)?.key;
  if (key === undefined) return;
  gathered.keys.add(key);
  gathered.places.set(items, gathered.clusters.length);
  gathered.clusters.push({ cites: [{ key, mode: "normal" }], note: 0, part });
}

function gatherWhole({ items, form }: Citation, { inNote, inFull }: Surroundings, reading: Reading): void {
  const { gathered, inNotes, afresh, apart } = reading;
  const known = items.filter(reading.isKnown);
  for (const { key } of known) gathered.keys.add(key);
  // The reader sees a work here that the engine does not, and would take the next "ibid." for it.
  reading.apart = inFull || known.length < items.length;
  if (inFull || known.length === 0) return;
  const staysInText = form === "bare";
  const makesNote = inNotes && !inNote && !staysInText;
  if (makesNote) reading.notes++;
  gathered.places.set(items, gathered.clusters.length);
  const cites = known.map((item) => toCite(item, reading));
  gathered.firstLocated ??= known.find((_, index) => cites[index]?.locator);
  gathered.clusters.push({
    cites,
    note: inNote || makesNote ? reading.notes : 0,
    inSentence: inNotes && !makesNote,
    afresh,
    apart,
  });
  reading.afresh = false;
}

function gatherCitation(citation: Citation, around: Surroundings, reading: Reading): void {
  const { items, form } = citation;
  if (form === "listed") gatherListed(items, reading);
  else if (isWorkPart(form)) gatherPart(items, form, reading);
  else gatherWhole(citation, around, reading);
}

/** Whether a reader may not see a node, or may meet it out of turn: folded, behind a tab, afloat, or in the contents. */
function standsApart(node: Node, { format, inNotes }: Reading): boolean {
  if (node.kind === "box") return node.folded;
  if (node.kind === "tabs" || (node.kind === "element" && node.tag === "details")) return true;
  if (node.kind === "div")
    return isDeck(format) && (hasClass(node, className.slide) || hasClass(node, className.notes));
  if (node.kind === "rule" || node.kind === "pageBreak") return isDeck(format);
  if (node.kind === "heading" && isDeck(format)) return true;
  // A note keeps its number and its place, wherever its call goes.
  const mayMove = node.kind === "heading" || node.kind === "figure" || (node.kind === "table" && !!node.caption);
  return mayMove && !inNotes && collectsCitation(node);
}

function collectsCitation(node: Node): boolean {
  return node.kind === "citation" || childLists(node).some((list) => list.some(collectsCitation));
}

function visit(nodes: Node[], around: Surroundings, reading: Reading): void {
  for (const node of nodes) {
    if (node.kind === "text") continue;
    if (node.kind === "citation") {
      gatherCitation(node, around, reading);
      continue;
    }
    if (node.kind === "note" && !around.inNote) {
      // A second call of a note shows no text of its own.
      if (node.name !== undefined && reading.called.has(node.name)) continue;
      if (node.name !== undefined && sharesNotes(reading.format)) reading.called.add(node.name);
      reading.notes++;
    }
    if (hasClass(node, className.resetCitationPositions)) reading.afresh = true;
    const inside = {
      inNote: around.inNote || node.kind === "note",
      inFull: around.inFull || hasClass(node, className.full),
    };
    const isApart = standsApart(node, reading);
    for (const list of childLists(node)) {
      reading.apart ||= isApart;
      visit(list, inside, reading);
    }
    reading.apart ||= isApart;
  }
}

export function gather(course: Course, manner: Manner): Gathered {
  const { format = "site" } = course;
  const reading: Reading = {
    ...manner,
    gathered: { clusters: [], places: new Map(), held: [], keys: new Set() },
    format,
    readLocator: locatorReader(manner.lang),
    notes: 0,
    called: new Set(),
    afresh: false,
    apart: false,
  };
  const all = passages(course);
  for (const [index, passage] of all.entries()) {
    if (startsAfresh("notes", format, passage, all[index - 1])) reading.notes = 0;
    if (startsAfresh("citations", format, passage, all[index - 1])) {
      // A short citation in the text leads to the list of references, and needs no full one before it.
      reading.afresh ||= manner.inNotes;
      reading.apart = true;
    }
    reading.called = new Set();
    visit(passage.nodes, { inNote: false, inFull: false }, reading);
  }
  return reading.gathered;
}
