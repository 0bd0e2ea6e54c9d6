/** The lists of references: under each lesson, for the course, and in parts. */
import { className } from "../../model/class-names.ts";
import { addLesson, type Course, type Lesson, mapBodies } from "../../model/course.ts";
import { div, hasClass, heading, text } from "../../model/nodes.ts";
import type { Settings } from "../../model/settings.ts";
import type { Div, Format, Heading, Node } from "../../model/tree.ts";
import { asBoolean } from "../../model/values.ts";
import { collect, replaceNodes, rewrite } from "../../model/walk.ts";
import { entryId, type ListMaker, listMaker, type Uses } from "./entries.ts";
import type { Answer, Reference } from "./job.ts";
import { closingHeading, hasBlock, isPartialList, isRefs, referencesLesson } from "./places.ts";

/** For each work's key, the path of the lesson that holds its entry for the whole course. */
type Homes = Map<string, string>;

const onItsOwn: Format[] = ["handout", "slides", "pptx", "fragment"];
/** The formats in which a lesson has a list of its own. Nothing stands for all of them. */
const formatsWithOwnList: Record<Settings["references"], Format[] | undefined> = {
  both: ["site", ...onItsOwn],
  course: onItsOwn,
  lesson: undefined,
};

function namesAny(wanted: string, own: string[]): boolean {
  const names = wanted.toLowerCase().split(/[\s,]+/);
  return names.some((name) => own.includes(name));
}

function belongsIn({ attributes: { pairs } }: Div, { keywords, type }: Reference): boolean {
  const hasType = (wanted: string): boolean => namesAny(wanted, type.split(" "));
  // A keyword may itself be several words.
  const hasKeyword = (wanted: string): boolean => keywords.includes(wanted.toLowerCase()) || namesAny(wanted, keywords);
  if (pairs.keyword !== undefined && !hasKeyword(pairs.keyword)) return false;
  if (pairs["not-keyword"] !== undefined && hasKeyword(pairs["not-keyword"])) return false;
  if (pairs.type !== undefined && !hasType(pairs.type)) return false;
  return pairs["not-type"] === undefined || !hasType(pairs["not-type"]);
}

/** Fills each `.bibliography` block. A work's first entry is its home, and a later one goes without the id. */
function placePartialLists(course: Course, all: Reference[], makeList: ListMaker, homes: Homes): Course {
  if (!course.lessons.some((lesson) => hasBlock(lesson, isPartialList))) return course;
  return mapBodies(course, (body, lesson) =>
    replaceNodes(body, "div", (block) => {
      if (!isPartialList(block)) return block;
      const works = all.filter((work) => belongsIn(block, work));
      const repeated = new Set<string | undefined>();
      for (const { key } of works) {
        if (homes.has(key)) repeated.add(entryId(key));
        else homes.set(key, lesson.path);
      }
      return replaceNodes([makeList(works, undefined, block.attributes.id)], "div", (entry) =>
        repeated.has(entry.attributes.id) ? div(entry.children, { classes: [className.cslEntry] }) : entry,
      );
    }),
  );
}

function addReferencesLesson(course: Course): { course: Course; lesson: Lesson } {
  const title = course.labels.references;
  const body = [heading(1, [text(title)], { id: "references", classes: [className.unnumbered] })];
  return addLesson(course, ["references", "bibliography"], { title, body, matter: "back", generated: "references" });
}

function unnumbered(node: Heading): Heading {
  const classes = [...node.attributes.classes, className.unnumbered];
  return { ...node, number: undefined, attributes: { ...node.attributes, classes } };
}

function addedHeading(lesson: Lesson, isHome: boolean, { labels }: Course): Heading {
  const chapters = lesson.body.filter((node) => node.kind === "heading" && node.level === 1);
  const level = isHome && chapters.length > 1 ? 1 : 2;
  return heading(level, [text(labels.references)], { id: "references-title", classes: [className.unnumbered] });
}

/** A lesson's body with its list: in the block `#refs`, or else at the end, under a heading. */
function withList(lesson: Lesson, list: Node | undefined, isHome: boolean, course: Course): Node[] {
  const { body } = lesson;
  const formats = isHome ? undefined : formatsWithOwnList[course.settings.references];
  const inItsFormats = (children: Node[]): Node[] =>
    formats ? [{ kind: "conditional", formats, children }] : children;
  const closing = closingHeading(lesson, course);
  if (!closing && hasBlock(lesson, isRefs)) {
    const shown = inItsFormats(list ? [list] : []);
    return rewrite(body, (node) => (isRefs(node) ? [...node.children, ...shown] : undefined));
  }
  const keepsClosing = !list && (isHome || closing?.level === 1);
  const before = body.filter((node) => (node !== closing || keepsClosing) && !isRefs(node));
  if (!list) return before;
  const title = closing ? unnumbered(closing) : addedHeading(lesson, isHome, course);
  return [...before, ...inItsFormats([title, list])];
}

/** Each citation leads to the lesson's own list where the format has one, and to the course's otherwise. */
function aimCitationLinks(body: Node[], lesson: string, homes: Homes, hasList: boolean): Node[] {
  return replaceNodes(body, "link", (link) => {
    if (!hasClass(link, className.citationLink)) return link;
    if (!hasList) return link.children;
    const key = link.url;
    const id = entryId(key);
    return { ...link, url: "", target: { lesson, id }, alternative: { lesson: homes.get(key) ?? lesson, id } };
  });
}

export function placeLists(given: Course, answer: Answer, uses: Uses): Course {
  const { settings } = given;
  const isShown = answer.hasBibliography && !asBoolean(settings.metadata["suppress-bibliography"]);
  const all = isShown ? answer.references : [];
  const makeList = listMaker(all, uses, given);
  const homes: Homes = new Map();
  let course = placePartialLists(given, all, makeList, homes);

  let home = referencesLesson(course, (lesson) => collect(lesson.body, "citation").length > 0);
  let forCourse = all.filter(({ key }) => !homes.has(key));
  if (settings.references === "lesson" && !home) {
    const used = new Set([...uses.values()].flatMap((works) => [...works.keys()]));
    forCourse = forCourse.filter(({ key }) => !used.has(key));
  }
  if (!home && forCourse.length > 0) {
    const added = addReferencesLesson(course);
    course = added.course;
    home = added.lesson;
  }
  for (const { key } of forCourse) homes.set(key, home?.path ?? "");

  const ranks = new Map(all.map(({ key }, index) => [key, index]));
  function citedIn({ path }: Lesson): Reference[] {
    const keys = [...(uses.get(path)?.keys() ?? [])].filter((key) => homes.get(key) !== path);
    const inOrder = keys.flatMap((key) => ranks.get(key) ?? []).sort((a, b) => a - b);
    return inOrder.flatMap((rank) => all[rank] ?? []);
  }

  return mapBodies(course, (_body, lesson) => {
    const isHome = lesson.path === home?.path;
    const works = isHome ? forCourse : citedIn(lesson);
    const isForOthers = isHome && course.lessons.length > 1;
    const list = works.length > 0 ? makeList(works, isForOthers ? undefined : lesson.path, "refs") : undefined;
    const body = aimCitationLinks(lesson.body, lesson.path, homes, all.length > 0);
    return withList({ ...lesson, body }, list, isHome, course);
  });
}
