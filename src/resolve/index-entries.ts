/** The index at the back of the book. */

import { className } from "../model/class-names.ts";
import type { Context } from "../model/context.ts";
import { addLesson, type Course, mapBodies } from "../model/course.ts";
import { div, hasClass, heading, linkTo, paragraph, plainText, span, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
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

function locators({ places }: Entry): Node[] {
  const linked = (list: Entry["places"], paged: boolean): Node[] =>
    list.map(({ anchor, section, term }) =>
      linkTo(anchor, paged ? [] : [text(section)], {
        classes: [
          "locator",
          ...(term.main ? [className.mainLocator] : []),
          ...(term.range ? [term.range === "start" ? className.rangeStart : className.rangeEnd] : []),
        ],
      }),
    );
  const bySection = places.filter(
    ({ section, term }, index) =>
      term.range !== "end" && places.findIndex((other) => other.section === section) === index,
  );
  if (places.length === 0) return [];
  // Only the typesetter knows the pages, and which of them repeat.
  return [
    {
      kind: "conditional",
      formats: ["pdf"],
      children: [span(linked(places, true), { classes: [className.locators] })],
    },
    {
      kind: "conditional",
      formats: formats.filter((format) => format !== "pdf"),
      children: linked(bySection, false).flatMap((link, n) => [text(n ? "; " : ", "), link]),
    },
  ];
}

export function resolveIndex(given: Course, { report }: Context): Course {
  const { labels, settings } = given;
  const top = new Map<string, Entry>();
  let count = 0;
  let made = 0;
  const record = (term: IndexTerm, lesson: string, section: string): IndexTerm => {
    let entry: Entry | undefined;
    for (const { sort, children } of term.levels.filter((level) => plainText(level.children))) {
      const [words, entries]: [string, Map<string, Entry>] = [plainText(children), entry?.entries ?? top];
      entry = entries.get(words.toLowerCase()) ?? {
        sort: sort || words,
        words: children,
        id: `entry-${++made}`,
        places: [],
        pointers: [],
        entries: new Map(),
      };
      entries.set(words.toLowerCase(), entry);
    }
    if (term.see || term.seeAlso) entry?.pointers.push(term);
    if (term.see || term.seeAlso || !entry) return term;
    const id = `index-${++count}`;
    entry.places.push({ anchor: { lesson, id }, section, term });
    return { ...term, id };
  };
  const marked = mapBodies(given, (body, lesson) => {
    let section = lesson.title;
    return rewrite(body, (node, inside) => {
      if (node.kind === "heading" && node.level < 3) section = plainText(node.children) || section;
      if (node.kind === "indexTerm") return record(node, lesson.path, section);
      const term = termOf(node);
      return term && [record(term, lesson.path, section), changeInside(node, inside)];
    });
  });
  if (top.size === 0) return marked;

  const body: Node[] = [heading(1, [text(labels.index)], { id: "index", classes: [className.unnumbered] })];
  const { course, lesson } = addLesson(marked, ["book-index"], {
    title: labels.index,
    body,
    matter: "back",
    generated: "index",
  });
  const collator = new Intl.Collator([settings.lang, "en"], { numeric: true, ignorePunctuation: true });
  const sorted = (entries: Map<string, Entry>): Entry[] =>
    [...entries.values()].sort((a, b) => collator.compare(a.sort, b.sort));
  const pointer = ({ see, seeAlso, position }: IndexTerm): Node[] => {
    const words = see ?? seeAlso ?? [];
    const name = plainText(words).toLowerCase();
    const id = (top.get(name) ?? top.get(name.split(", ")[0] ?? ""))?.id;
    if (!id) report("unknown-index-entry", position, { entry: plainText(words) });
    const verb: Node = { kind: "styled", style: "emphasis", children: [text(see ? labels.see : labels["see-also"])] };
    return [text(see ? ", " : "; "), verb, text(" "), ...(id ? [linkTo({ lesson: lesson.path, id }, words)] : words)];
  };
  const list = (entries: Entry[]): Node[] => {
    const items = entries.map((entry) => {
      const pointers = [
        ...new Map(entry.pointers.map((term) => [plainText(term.see ?? term.seeAlso ?? []), term])).values(),
      ];
      const line = [span(entry.words, { id: entry.id }), ...locators(entry), ...pointers.flatMap(pointer)];
      return { children: [paragraph(line, true), ...list(sorted(entry.entries))] };
    });
    return items.length > 0 ? [{ kind: "list", items }] : [];
  };
  // A letter with an accent has a group of its own only where the language sorts it apart.
  const byLetter = new Intl.Collator([settings.lang, "en"], { sensitivity: "base" });
  const groups = new Map<string, Entry[]>();
  for (const entry of sorted(top)) {
    const first = /[\p{L}\p{N}]/u.exec(entry.sort)?.[0].toUpperCase() ?? "";
    const bare = first.normalize("NFD").charAt(0);
    const initial = /[\p{N}\p{sc=Han}]|^$/u.test(first) ? "" : byLetter.compare(first, bare) === 0 ? bare : first;
    groups.set(initial, [...(groups.get(initial) ?? []), entry]);
  }
  const lettered = [...groups].flatMap(([initial, entries]) => [
    ...(initial ? [div([paragraph([text(initial)], true)], { classes: ["index-letter"] })] : []),
    ...list(entries),
  ]);
  body.push(div(lettered, { classes: [className.bookIndex] }));
  return course;
}
