/** A lesson as the body of its web page. */

import { className } from "../../model/class-names.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { lessonLanguage } from "../../model/lesson-language.ts";
import { hasClass, idsOf } from "../../model/nodes.ts";
import { quotable } from "../../model/quotable.ts";
import type { Anchor, Node, Note, Span } from "../../model/tree.ts";
import { collect, replaceNodes, walk } from "../../model/walk.ts";
import { tag } from "../../text/markup.ts";
import { encodeFragment, relativeUrl } from "../../text/url.ts";
import { htmlAttributes } from "../html/attributes.ts";
import { box, heading } from "../html/blocks.ts";
import { image } from "../html/image.ts";
import type { Profile, Renderer } from "../html/profile.ts";
import { createRenderer } from "../html/render.ts";
import type { Bundle } from "../theme/bundle.ts";

export const pageOf = (lesson: Lesson): string => `${lesson.slug}.html`;

export interface Whole {
  course: Course;
  bundle: Bundle;
  pages: Map<string, string>;
  /** The reference or the definition that stands at an anchor. */
  entryAt(anchor: Anchor): Node[] | undefined;
}

export function wholeOf(course: Course, bundle: Bundle): Whole {
  const entries = new Map<string, Node[]>();
  for (const { path, body } of course.lessons) {
    walk(body, (node) => {
      if (node.kind === "div" && hasClass(node, className.cslEntry))
        entries.set(`${path}#${node.attributes.id}`, node.children);
      if (node.kind !== "definitionList") return;
      for (const { term, definitions } of node.items)
        entries.set(`${path}#${term.flatMap(idsOf)[0]}`, definitions.flat());
    });
  }
  const pages = new Map(course.lessons.map((lesson) => [lesson.path, pageOf(lesson)]));
  return { course, bundle, pages, entryAt: ({ lesson, id }) => entries.get(`${lesson}#${id}`) };
}

function sidenote(note: Note, html: Renderer): string {
  const { ids, number, children } = note;
  const back = {
    class: "note-back",
    href: `#${encodeFragment(ids?.call ?? "")}`,
    role: "doc-backlink",
    "aria-label": `${number}: ${html.profile.course.labels["back-to-text"]}`,
  };
  const frame = { id: ids?.note, class: "sidenote", role: "note", ...html.noteLanguages.get(note) };
  return `${tag("div", frame, tag("a", back, String(number)) + html.render(children))}\n`;
}

/** Each note follows the block that calls it: in the margin where there is one, and in place where there is not. */
function withNotes(nodes: Node[], html: Renderer): string {
  let markup = "";
  for (const node of nodes) {
    markup += html.render([node]);
    // Text with no paragraph of its own may go on, so its notes wait for the next block.
    if (node.kind === "paragraph" && node.plain) continue;
    const called = html.notes.splice(0);
    for (const note of called) markup += sidenote(note, html);
  }
  return markup;
}

/** A page has one top heading, so a lesson that goes on with a chapter in the books is raised here. */
export function pageBody(lesson: Lesson): Node[] {
  const top = lesson.body.find((node) => node.kind === "heading");
  if (!top || !lesson.continues) return lesson.body;
  if (lesson.body.some((node) => node.kind === "heading" && node.level === 1)) return lesson.body;
  return replaceNodes(lesson.body, "heading", (node) => {
    const isTop = node.attributes.id === top.attributes.id;
    return { ...node, level: isTop ? 1 : Math.max(2, node.level - (top.level - 1)) };
  });
}

/** The stylesheet draws the number, so that it is not copied or found with the text. */
function pageMark({ attributes }: Span): string {
  const link = tag("a", {
    href: `#${attributes.id}`,
    "data-page": attributes.pairs["aria-label"],
    "aria-hidden": "true",
    tabindex: "-1",
  });
  return tag("span", htmlAttributes(attributes), link);
}

export function lessonRenderer(lesson: Lesson, { course, bundle, pages }: Whole): Renderer {
  const from = pageOf(lesson);
  let images = 0;
  const profile: Profile = {
    course,
    language: lessonLanguage(lesson, course.settings),
    folds: true,
    asset: (key, use) => bundle.asset(from, key, use),
    href({ lesson: path, id }) {
      const page = pages.get(path);
      if (!page) return undefined;
      if (!id) return relativeUrl(from, page);
      const fragment = `#${encodeFragment(id)}`;
      return page === from ? fragment : relativeUrl(from, page) + fragment;
    },
    nodes: {
      image(node, html) {
        images++;
        // The first image is likely to be in sight at once.
        return image(node, html, { loading: images > 1 && "lazy", decoding: "async" });
      },
      span: (node) => (hasClass(node, className.pageStart) ? pageMark(node) : undefined),
      table: (node, html) => tag("div", { class: "table-frame" }, html.standard(node)),
      heading(node, html) {
        const { id } = node.attributes;
        if (node.level === 1 || !id) return undefined;
        const link = tag("a", {
          class: "heading-link",
          href: `#${encodeFragment(id)}`,
          "aria-label": course.labels["link-here"],
        });
        return heading(node, html, link);
      },
      // The notes of a folded solution must fold with it.
      box(node, html) {
        if (collect(node.children, "note").length === 0) return undefined;
        const outer = html.notes.splice(0);
        const inner = withNotes(node.children, html);
        html.notes.unshift(...outer);
        return box(node, html, inner);
      },
    },
  };
  return createRenderer(profile);
}

export function lessonHtml(nodes: Node[], lesson: Lesson, html: Renderer, whole: Whole): string {
  const previews = new Map<string, string>();
  for (const link of collect(nodes, "link")) {
    const { target } = link;
    if (!target || target.lesson === lesson.path) continue;
    if (!hasClass(link, className.term) && !hasClass(link, className.citationLink)) continue;
    const entry = whole.entryAt(target);
    const href = entry && html.profile.href(target);
    if (!entry || !href || previews.has(href)) continue;
    const words = quotable(replaceNodes(entry, "span", (node) => (hasClass(node, className.backlinks) ? [] : node)));
    previews.set(href, tag("template", { "data-preview": href }, html.render(words)));
  }
  // An empty paragraph at the end brings out any notes that are still waiting.
  const body = withNotes([...nodes, { kind: "paragraph", children: [] }], html);
  return body + [...previews.values()].join("");
}
