/** A lesson's own contents, and the lists of figures and tables. */

import { className } from "../model/class-names.ts";
import { addLesson, type Course, mapNodes } from "../model/course.ts";
import { div, heading, linkTo, paragraph, span, text } from "../model/nodes.ts";
import { quotable } from "../model/quotable.ts";
import { pageContents, type Section } from "../model/sections.ts";
import type { Node } from "../model/tree.ts";
import { asBoolean } from "../model/values.ts";
import { collect, walk } from "../model/walk.ts";

function contentsList(entries: Section[], lesson: string): Node[] {
  const items = entries.map(({ id, number, title, children }) => {
    const link = linkTo({ lesson, id }, [...(number ? [text(`${number} `)] : []), ...title], {
      classes: [className.paged],
    });
    return { children: [paragraph([link], true), ...contentsList(children, lesson)] };
  });
  return items.length > 0 ? [{ kind: "list", items }] : [];
}

function floatList(course: Course, of: "figures" | "tables"): Node[] {
  const word = of === "figures" ? course.labels.figure : course.labels.table;
  const items: { children: Node[] }[] = [];
  for (const lesson of course.lessons) {
    walk(lesson.body, (node) => {
      if ((node.kind !== "figure" && node.kind !== "table") || !node.number || !node.label?.startsWith(word)) return;
      const [image] = node.kind === "figure" ? collect(node.children, "image") : [];
      const short =
        node.attributes.pairs["short-caption"] ??
        image?.attributes.pairs["short-caption"] ??
        image?.attributes.pairs["fig-scap"] ??
        image?.title;
      const words = [
        span([text(node.number)], { classes: [className.headingNumber] }),
        text(" "),
        ...(short ? [text(short)] : quotable(node.caption ?? [])),
      ];
      items.push({
        children: [
          paragraph(
            [linkTo({ lesson: lesson.path, id: node.attributes.id }, words, { classes: [className.paged] })],
            true,
          ),
        ],
      });
    });
  }
  return items.length > 0 ? [div([{ kind: "list", items }], { classes: [className.contents, "list-of"] })] : [];
}

export function resolveListings(given: Course): Course {
  const titled = (of: "figures" | "tables", level: number): Node[] => {
    const list = floatList(given, of);
    return list.length > 0
      ? [
          heading(level, [text(given.labels[`list-of-${of}`])], {
            id: `list-of-${of}`,
            classes: [className.unnumbered],
          }),
          ...list,
        ]
      : [];
  };
  const placed = new Set<string>();
  let course = mapNodes(given, "listing", (node, lesson) => {
    if (node.of === "headings") {
      const [from = 1, to = 6] = node.levels ?? [];
      const list = contentsList(pageContents(lesson.body, Math.max(from, 2), to), lesson.path);
      return list.length > 0 ? div(list, { classes: [className.contents] }) : [];
    }
    if (placed.size === placed.add(node.of).size) return floatList(given, node.of);
    const before = lesson.body
      .slice(0, Math.max(0, lesson.body.indexOf(node)))
      .findLast(({ kind }) => kind !== "pageBreak");
    return before?.kind === "heading" ? floatList(given, node.of) : titled(node.of, before ? 2 : 1);
  });
  // A file that holds only such a list is named for it.
  const named = course.lessons.map((lesson) => {
    const first = lesson.body.find(({ kind }) => kind !== "pageBreak");
    const of = (["figures", "tables"] as const).find(
      (each) => first?.kind === "heading" && first.attributes.id === `list-of-${each}`,
    );
    return of ? { ...lesson, title: given.labels[`list-of-${of}`] } : lesson;
  });
  course = { ...course, lessons: named.filter((lesson, index) => lesson.body.length > 0 || index === 0) };
  for (const [setting, of] of [
    ["lot", "tables"],
    ["lof", "figures"],
  ] as const) {
    const body = asBoolean(course.settings.metadata[setting]) && !placed.has(of) ? titled(of, 1) : [];
    if (body.length === 0) continue;
    const { lesson } = addLesson(course, [`list-of-${of}`], {
      title: course.labels[`list-of-${of}`],
      body,
      matter: "front",
      generated: of,
    });
    const at = course.lessons.findIndex((each) => each.matter !== "front" || each.generated);
    course = { ...course, lessons: course.lessons.toSpliced(Math.max(0, at), 0, lesson) };
  }
  return course;
}
