/** The lists of references: under each lesson, for the course, and in parts. */
import { className } from "../../model/class-names.ts";
import { addLesson, type Course, type Lesson, mapBodies } from "../../model/course.ts";
import { div, heading, linkTo, paragraph, span, text } from "../../model/nodes.ts";
import type { Anchor, Div, Format, Heading, Node } from "../../model/tree.ts";
import { asBoolean } from "../../model/values.ts";
import { collect, replaceNodes, rewrite } from "../../model/walk.ts";
import type { Answer, Reference } from "./job.ts";
import { closingHeading, isPartialList, isRefs, referencesLesson } from "./places.ts";
import { fromEngine } from "./rich-text.ts";

/** For each lesson's path, the works that it cites or lists, each with the ids of its citations there. */
export type Uses = Map<string, Map<string, string[]>>;

const entryId = (key: string): string => `ref-${key.replace(/\s/g, "-")}`;
const onItsOwn: Format[] = ["handout", "slides", "fragment"];

function matches({ keywords, type }: Reference, { attributes: { pairs } }: Div): boolean {
  const any = (wanted: string | undefined, own: string[]): boolean | undefined =>
    wanted
      ?.toLowerCase()
      .split(/[\s,]+/)
      .some((each) => own.includes(each));
  const types = type.split(" ");
  const hasKeyword = (wanted?: string): boolean | undefined =>
    (wanted && keywords.includes(wanted.toLowerCase())) || any(wanted, keywords);
  return (
    (hasKeyword(pairs.keyword) ?? true) &&
    !hasKeyword(pairs["not-keyword"]) &&
    (any(pairs.type, types) ?? true) &&
    !any(pairs["not-type"], types)
  );
}

function unnumbered(node: Heading): Heading {
  return {
    ...node,
    number: undefined,
    attributes: { ...node.attributes, classes: [...node.attributes.classes, className.unnumbered] },
  };
}

export function placeLists(given: Course, answer: Answer, uses: Uses): Course {
  const { settings, labels } = given;
  const links = asBoolean(settings.metadata["link-bibliography"]) ?? true;
  const all = answer.hasBibliography && !asBoolean(settings.metadata["suppress-bibliography"]) ? answer.references : [];
  const titles = new Map(given.lessons.map((lesson) => [lesson.path, lesson.title]));
  const citedIn = new Map<string, Anchor[]>();
  for (const [lesson, works] of uses) {
    for (const [key, [id]] of works) if (id) citedIn.set(key, [...(citedIn.get(key) ?? []), { lesson, id }]);
  }
  const backlinks = (key: string, lesson?: string): Node[] => {
    const here = (uses.get(lesson ?? "")?.get(key) ?? []).map((id, index, { length }) => {
      const pairs = { role: "doc-backlink", "aria-label": `${labels["back-to-text"]} ${index + 1}` };
      return linkTo({ lesson: lesson ?? "", id }, [text(`↩\uFE0E${length > 1 ? index + 1 : ""}`)], { pairs });
    });
    const elsewhere = (lesson ? [] : (citedIn.get(key) ?? [])).map((anchor) =>
      linkTo(anchor, [text(titles.get(anchor.lesson) ?? "")]),
    );
    const words = [
      ...here.flatMap((each) => [text(" "), each]),
      ...elsewhere.flatMap((each, index) => [text(index ? "; " : ` ${labels["cited-in"]} `), each]),
    ];
    return words.length > 0
      ? [
          {
            kind: "conditional",
            formats: ["site", "epub", "html"],
            children: [span(words, { classes: [className.backlinks] })],
          },
        ]
      : [];
  };
  const previous = new Map(all.map((work, index) => [work, all[index - 1]]));
  const parsed = new Map<string, Node[]>();
  // A dash for a repeated author holds only under the entry that it follows in the whole list.
  const list = (works: Reference[], lesson?: string, id?: string): Node => {
    const entry = (work: Reference, index: number): Node => {
      const follows = previous.get(work) === works[index - 1];
      const html = follows ? work.html : (work.alone ?? work.html);
      const words = parsed.get(html) ?? fromEngine(html, [], links);
      parsed.set(html, words);
      return div([paragraph([...words, ...backlinks(work.key, lesson)], true)], {
        id: entryId(work.key),
        classes: [className.cslEntry],
      });
    };
    return div(works.map(entry), { id, classes: [className.references] });
  };

  const homes = new Map<string, string>();
  let course = mapBodies(given, (body, lesson) =>
    replaceNodes(body, "div", (node) => {
      if (!isPartialList(node)) return node;
      const works = all.filter((work) => matches(work, node));
      const shown = list(works, undefined, node.attributes.id);
      const repeated = new Set(works.filter(({ key }) => homes.has(key)).map(({ key }) => entryId(key)));
      for (const { key } of works) homes.set(key, homes.get(key) ?? lesson.path);
      return replaceNodes([shown], "div", (each) =>
        repeated.has(each.attributes.id ?? "") ? div(each.children, { classes: [className.cslEntry] }) : each,
      );
    }),
  );
  const ranks = new Map(all.map(({ key }, index) => [key, index]));
  const left = all.filter(({ key }) => !homes.has(key));
  const cited = (lesson: Lesson): Reference[] =>
    [...(uses.get(lesson.path)?.keys() ?? [])]
      .flatMap((key) => (homes.get(key) === lesson.path ? [] : (ranks.get(key) ?? [])))
      .sort((a, b) => a - b)
      .flatMap((rank) => all[rank] ?? []);
  const cites = (lesson: Lesson): boolean => collect(lesson.body, "citation").length > 0;
  let home = referencesLesson(course, cites);
  const used = new Set([...uses.values()].flatMap((works) => [...works.keys()]));
  const uncited = left.filter(({ key }) => !used.has(key));
  const forCourse = settings.references === "lesson" && !home ? uncited : left;
  if (!home && forCourse.length > 0) {
    const body = [heading(1, [text(labels.references)], { id: "references", classes: [className.unnumbered] })];
    ({ course, lesson: home } = addLesson(course, ["references", "bibliography"], {
      title: labels.references,
      body,
      matter: "back",
      generated: "references",
    }));
  }
  for (const { key } of forCourse) homes.set(key, home?.path ?? "");

  const formats = { both: ["site", ...onItsOwn] satisfies Format[], course: onItsOwn, lesson: undefined }[
    settings.references
  ];
  const finished = course;
  return mapBodies(course, (body, lesson) => {
    const isHome = lesson.path === home?.path;
    const [works, closing] = [isHome ? forCourse : cited(lesson), closingHeading(lesson, finished)];
    const only = (nodes: Node[]): Node[] =>
      formats && !isHome ? [{ kind: "conditional", formats, children: nodes }] : nodes;
    const shown =
      works.length > 0 ? [list(works, isHome && finished.lessons.length > 1 ? undefined : lesson.path, "refs")] : [];
    const chapters = body.filter((node) => node.kind === "heading" && node.level === 1).length;
    const level = isHome && chapters > 1 ? 1 : 2;
    const title = closing
      ? unnumbered(closing)
      : heading(level, [text(labels.references)], { id: "references-title", classes: [className.unnumbered] });
    const marked = collect(body, "div").some(isRefs) && !closing;
    const keepsTitle = closing && shown.length === 0 && (isHome || closing.level === 1);
    const placed = marked
      ? rewrite(body, (node) => (isRefs(node) ? [...node.children, ...only(shown)] : undefined))
      : [
          ...body.filter((node) => (node !== closing || keepsTitle) && !isRefs(node)),
          ...(shown.length > 0 ? only([title, ...shown]) : []),
        ];
    // Each citation leads to the lesson's own list where the format has one, and to the course's otherwise.
    return replaceNodes(placed, "link", (link) => {
      const key = link.attributes.classes.includes(className.citationLink) ? link.url : undefined;
      if (key === undefined) return link;
      const id = entryId(key);
      if (all.length === 0) return link.children;
      return {
        ...link,
        url: "",
        target: { lesson: lesson.path, id },
        alternative: { lesson: homes.get(key) ?? lesson.path, id },
      };
    });
  });
}
