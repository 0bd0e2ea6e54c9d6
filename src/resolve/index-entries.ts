/** The index at the back of the book. */

import { className } from "../model/class-names.ts";
import type { Context } from "../model/context.ts";
import type { Lesson } from "../model/course.ts";
import { addLesson, type Course, mapBodies } from "../model/course.ts";
import type { Labels } from "../model/labels.ts";
import { div, hasClass, heading, linkTo, paragraph, plainText, span, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
import type { Report } from "../model/report.ts";
import { type Anchor, formats, type IndexTerm, type Node } from "../model/tree.ts";
import { changeInside, rewrite } from "../model/walk.ts";

interface Entry {
  sort: string;
  words: Node[];
  id: string;
  places: { anchor: Anchor; section: string; term: IndexTerm }[];
  pointers: IndexTerm[];
  entries: Map<string, Entry>;
}

function termOf(node: Node): IndexTerm | undefined {
  if (node.kind !== "span" || !hasClass(node, className.index)) return undefined;
  const { entry, term = entry, sort = "", see } = node.attributes.pairs;
  const levels = term ? term.split("!").map((each) => [text(each.trim())]) : [quotable(node.children)];
  return {
    kind: "indexTerm",
    levels: levels.map((children, n) => ({ sort: n ? "" : sort, children })),
    see: see ? [text(see)] : undefined,
    position: node.position,
  };
}

function locatorClasses({ main, range }: IndexTerm): string[] {
  const classes = ["locator"];
  if (main) classes.push(className.mainLocator);
  if (range === "start") classes.push(className.rangeStart);
  if (range === "end") classes.push(className.rangeEnd);
  return classes;
}

/** The PDF gets every place, since only the typesetter knows which share a page. Other formats name each section once. */
function locators({ places }: Entry): Node[] {
  if (places.length === 0) return [];
  const pages = places.map(({ anchor, term }) => linkTo(anchor, [], { classes: locatorClasses(term) }));
  const firstInSection = places.filter(
    ({ section, term }, index) =>
      term.range !== "end" && places.findIndex((other) => other.section === section) === index,
  );
  const sections = firstInSection.flatMap(({ anchor, section, term }, index) => [
    text(index === 0 ? ", " : "; "),
    linkTo(anchor, [text(section)], { classes: locatorClasses(term) }),
  ]);
  return [
    { kind: "conditional", formats: ["pdf"], children: [span(pages, { classes: [className.locators] })] },
    { kind: "conditional", formats: formats.filter((format) => format !== "pdf"), children: sections },
  ];
}

/** The index while its terms are gathered. */
interface Gathering {
  /** By their words in lower case. */
  entries: Map<string, Entry>;
  entryCount: number;
  placeCount: number;
}

/** The entry or sub-entry that a term names. It is added if it is new. */
function entryFor(term: IndexTerm, index: Gathering): Entry | undefined {
  let entry: Entry | undefined;
  for (const { sort, children } of term.levels) {
    const words = plainText(children);
    if (!words) continue;
    const siblings: Map<string, Entry> = entry?.entries ?? index.entries;
    entry = siblings.get(words.toLowerCase());
    if (entry) continue;
    index.entryCount++;
    const id = `entry-${index.entryCount}`;
    entry = { sort: sort || words, words: children, id, places: [], pointers: [], entries: new Map() };
    siblings.set(words.toLowerCase(), entry);
  }
  return entry;
}

/** Enters a term in the index. One that marks a place gets an id. */
function record(term: IndexTerm, lesson: string, section: string, index: Gathering): IndexTerm {
  const entry = entryFor(term, index);
  if (!entry) return term;
  if (term.see || term.seeAlso) {
    entry.pointers.push(term);
    return term;
  }
  index.placeCount++;
  const id = `index-${index.placeCount}`;
  entry.places.push({ anchor: { lesson, id }, section, term });
  return { ...term, id };
}

function recordTerms(body: Node[], lesson: Lesson, index: Gathering): Node[] {
  let section = lesson.title;
  // Places are counted by lesson, so that a new one leaves the other chapters of the PDF as they are in the cache.
  index.placeCount = 0;
  return rewrite(body, (node, inside) => {
    if (node.kind === "heading" && node.level < 3) section = plainText(node.children) || section;
    if (node.kind === "indexTerm") return record(node, lesson.path, section, index);
    const term = termOf(node);
    return term && [record(term, lesson.path, section, index), changeInside(node, inside)];
  });
}

/** What the index's own lesson is written with. */
interface Page {
  path: string;
  entries: Map<string, Entry>;
  collator: Intl.Collator;
  labels: Labels;
  report: Report;
}

function sorted(entries: Map<string, Entry>, { collator }: Page): Entry[] {
  return [...entries.values()].sort((a, b) => collator.compare(a.sort, b.sort));
}

/** ", see ink" or "; see also ink". */
function pointer({ see, seeAlso, position }: IndexTerm, { path, entries, labels, report }: Page): Node[] {
  const words = see ?? seeAlso ?? [];
  const name = plainText(words).toLowerCase();
  const id = (entries.get(name) ?? entries.get(name.split(", ")[0] ?? ""))?.id;
  if (!id) report("unknown-index-entry", position, { entry: plainText(words) });
  const verb: Node = { kind: "styled", style: "emphasis", children: [text(see ? labels.see : labels["see-also"])] };
  const target = id ? [linkTo({ lesson: path, id }, words)] : words;
  return [text(see ? ", " : "; "), verb, text(" "), ...target];
}

function entryList(entries: Entry[], page: Page): Node[] {
  const items = entries.map((entry) => {
    const distinct = new Map(entry.pointers.map((term) => [plainText(term.see ?? term.seeAlso ?? []), term]));
    const pointers = [...distinct.values()].flatMap((term) => pointer(term, page));
    const line = [span(entry.words, { id: entry.id }), ...locators(entry), ...pointers];
    return { children: [paragraph(line, true), ...entryList(sorted(entry.entries, page), page)] };
  });
  return items.length > 0 ? [{ kind: "list", items }] : [];
}

/** The letter that an entry stands under. Numbers and ideographs have none. */
function initialOf({ sort }: Entry, byLetter: Intl.Collator): string {
  const first = /[\p{L}\p{N}]/u.exec(sort)?.[0].toUpperCase();
  if (!first || /[\p{N}\p{sc=Han}]/u.test(first)) return "";
  // A letter with an accent, or one such as "Œ", has a group of its own only where the language sorts it apart.
  const bare = first.normalize("NFD").charAt(0);
  if (byLetter.compare(first, bare) === 0 && bare !== first) return bare;
  const sortsUnder = (letter: string): boolean =>
    byLetter.compare(first, letter) >= 0 && byLetter.compare(first, `${letter}Z`) < 0;
  return [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find(sortsUnder) ?? first;
}

function letteredLists(page: Page, lang: string): Node[] {
  const byLetter = new Intl.Collator([lang, "en"], { sensitivity: "base" });
  const groups = new Map<string, Entry[]>();
  for (const entry of sorted(page.entries, page)) {
    const initial = initialOf(entry, byLetter);
    groups.set(initial, [...(groups.get(initial) ?? []), entry]);
  }
  const nodes: Node[] = [];
  for (const [initial, entries] of groups) {
    if (initial) nodes.push(div([paragraph([text(initial)], true)], { classes: ["index-letter"] }));
    nodes.push(...entryList(entries, page));
  }
  return nodes;
}

export function resolveIndex(given: Course, { report }: Context): Course {
  const { labels, settings } = given;
  const index: Gathering = { entries: new Map(), entryCount: 0, placeCount: 0 };
  const marked = mapBodies(given, (body, lesson) => recordTerms(body, lesson, index));
  if (index.entries.size === 0) return marked;

  const { course, lesson } = addLesson(marked, ["book-index"], {
    title: labels.index,
    body: [heading(1, [text(labels.index)], { id: "index", classes: [className.unnumbered] })],
    matter: "back",
    generated: "index",
  });
  const collator = new Intl.Collator([settings.lang, "en"], { numeric: true, ignorePunctuation: true });
  const page: Page = { path: lesson.path, entries: index.entries, collator, labels, report };
  lesson.body.push(div(letteredLists(page, settings.lang), { classes: [className.bookIndex] }));
  return course;
}
