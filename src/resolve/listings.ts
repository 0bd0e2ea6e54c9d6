/** A lesson's own contents, and the lists of figures and tables. */

import { className } from "../model/class-names.ts";
import type { Lesson } from "../model/course.ts";
import { addLesson, type Course, mapNodes } from "../model/course.ts";
import type { Labels } from "../model/labels.ts";
import { div, heading, linkTo, paragraph, span, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
import { pageContents, type Section } from "../model/sections.ts";
import type { Attributes, Figure, Listing, Node, Table } from "../model/tree.ts";
import { asBoolean } from "../model/values.ts";
import { collect, walk } from "../model/walk.ts";
import { parseValue } from "../read/settings/inline.ts";

function contentsList(entries: Section[], lesson: string): Node[] {
  const items = entries.map(({ id, number, title, children }) => {
    const link = linkTo({ lesson, id }, [...(number ? [text(`${number} `)] : []), ...title], {
      classes: [className.paged],
    });
    return { children: [paragraph([link], true), ...contentsList(children, lesson)] };
  });
  return items.length > 0 ? [{ kind: "list", items }] : [];
}

type Floats = "figures" | "tables";

/** Pandoc's filters and Quarto each have a name for it. */
function shortCaption({ pairs }: Attributes): string | undefined {
  return pairs["short-caption"] ?? pairs["fig-scap"] ?? pairs["tbl-scap"];
}

function captionInList(float: Figure | Table): Node[] {
  const images = float.kind === "figure" ? collect(float.children, "image") : [];
  // In a figure of several parts, an image's short caption is that of its own part.
  const image = images.length === 1 ? images[0] : undefined;
  const short = shortCaption(float.attributes) ?? (image && shortCaption(image.attributes));
  if (short) return quotable(parseValue(short, float.position));
  return image?.title ? [text(image.title)] : quotable(float.caption ?? []);
}

function floatList(course: Course, of: Floats): Node[] {
  const word = of === "figures" ? course.labels.figure : course.labels.table;
  const items: { children: Node[] }[] = [];
  for (const lesson of course.lessons) {
    walk(lesson.body, (node) => {
      if ((node.kind !== "figure" && node.kind !== "table") || !node.number || !node.label?.startsWith(word)) return;
      const number = span([text(node.number)], { classes: [className.headingNumber] });
      const words = [number, text(" "), ...captionInList(node)];
      const link = linkTo({ lesson: lesson.path, id: node.attributes.id }, words, { classes: [className.paged] });
      items.push({ children: [paragraph([link], true)] });
    });
  }
  return items.length > 0 ? [div([{ kind: "list", items }], { classes: [className.contents, "list-of"] })] : [];
}

function titledFloatList(course: Course, of: Floats, level: number): Node[] {
  const list = floatList(course, of);
  if (list.length === 0) return [];
  const id = `list-of-${of}` as const;
  return [heading(level, [text(course.labels[id])], { id, classes: [className.unnumbered] }), ...list];
}

function lessonContents({ levels }: Listing, lesson: Lesson): Node[] {
  const [from = 1, to = 6] = levels ?? [];
  const list = contentsList(pageContents(lesson.body, Math.max(from, 2), to), lesson.path);
  return list.length > 0 ? [div(list, { classes: [className.contents] })] : [];
}

/** A file that opens with a list of figures or tables is named for it. */
function namedForList(lesson: Lesson, labels: Labels): Lesson {
  const first = lesson.body.find(({ kind }) => kind !== "pageBreak");
  const id = first?.kind === "heading" ? first.attributes.id : undefined;
  return id === "list-of-figures" || id === "list-of-tables" ? { ...lesson, title: labels[id] } : lesson;
}

/** Adds a list as a lesson of its own, after the author's front matter. Its items come from `source`. */
function withListLesson(course: Course, source: Course, of: Floats): Course {
  const body = titledFloatList(source, of, 1);
  if (body.length === 0) return course;
  const name = `list-of-${of}` as const;
  const { lesson } = addLesson(course, [name], { title: course.labels[name], body, matter: "front", generated: of });
  const at = course.lessons.findIndex((each) => each.matter !== "front" || each.generated);
  return { ...course, lessons: course.lessons.toSpliced(Math.max(0, at), 0, lesson) };
}

export function resolveListings(given: Course): Course {
  const placed = new Set<Floats>();
  const filled = mapNodes(given, "listing", (node, lesson) => {
    if (node.of === "headings") return lessonContents(node, lesson);
    // Only the first list of its kind gets a heading, and only if the author has not written one.
    if (placed.has(node.of)) return floatList(given, node.of);
    placed.add(node.of);
    const above = lesson.body.slice(0, Math.max(0, lesson.body.indexOf(node)));
    const before = above.findLast(({ kind }) => kind !== "pageBreak");
    if (before?.kind === "heading") return floatList(given, node.of);
    return titledFloatList(given, node.of, before ? 2 : 1);
  });
  const named = filled.lessons.map((lesson) => namedForList(lesson, given.labels));
  let course = { ...filled, lessons: named.filter((lesson, index) => lesson.body.length > 0 || index === 0) };
  const { lot, lof } = given.settings.metadata;
  if (asBoolean(lot) && !placed.has("tables")) course = withListLesson(course, given, "tables");
  if (asBoolean(lof) && !placed.has("figures")) course = withListLesson(course, given, "figures");
  return course;
}
