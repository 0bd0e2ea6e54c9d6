import { className } from "../../model/class-names.ts";
import type { PrintedPage } from "../../model/context.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { hasClass, plainText } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import { collect } from "../../model/walk.ts";
import { encodeFragment, encodePath } from "../../text/url.ts";
import { pageMarksIn } from "../shared/page-list.ts";
import type { Section } from "./browser/matching.ts";
import { pageOf } from "./lesson-html.ts";

/** The blocks of a lesson in order, without the divs and sections that only group them. */
function blocksOf(nodes: Node[], lesson: Lesson): Node[] {
  return nodes.flatMap((node) => {
    if (node.kind === "div" && hasClass(node, className.references)) return lesson.matter === "back" ? node : [];
    const groups = node.kind === "div" || (node.kind === "element" && /^(section|article|main)$/.test(node.tag));
    return groups ? blocksOf(node.children, lesson) : node;
  });
}

function textsOf(block: Node): string[] {
  const notes = collect([block], "note").map((note) => plainText(note.children));
  return [plainText([block]), ...notes].filter(Boolean);
}

function sectionsOf(lesson: Lesson): Section[] {
  const page = encodePath(pageOf(lesson));
  // The texts of a section are joined once, at the end, which keeps the time linear in its length.
  let texts: string[] = [];
  const sections = [{ url: page, heading: "", texts }];
  for (const block of blocksOf(lesson.body, lesson)) {
    if (block.kind !== "heading" || block.level > 3) {
      for (const text of textsOf(block)) texts.push(text);
      continue;
    }
    const heading = plainText(block.children);
    if (heading === lesson.title && texts.length === 0) continue;
    texts = [];
    sections.push({ url: `${page}#${encodeFragment(block.attributes.id ?? "")}`, heading, texts });
  }
  return sections.map((each) => ({
    url: each.url,
    lesson: lesson.title,
    heading: each.heading,
    text: each.texts.join(" "),
  }));
}

function pagesOf(lesson: Lesson, { labels }: Course, texts: Map<string, string>): Section[] {
  return pageMarksIn(lesson.body).map(({ id, label }) => ({
    url: `${encodePath(pageOf(lesson))}#${id}`,
    lesson: lesson.title,
    heading: `${labels.page} ${label}`,
    text: texts.get(label)?.slice(0, 200) ?? "",
    page: label,
  }));
}

/** A script, since a page opened from the disk may load nothing else. */
export function searchIndex(course: Course, printed: PrintedPage[] = []): string {
  const texts = new Map(printed.map(({ label, text }) => [label, text]));
  const sections = [
    ...course.lessons.filter(({ generated }) => generated !== "index").flatMap(sectionsOf),
    ...course.lessons.flatMap((lesson) => pagesOf(lesson, course, texts)),
  ];
  return `globalThis.lessonpressSections = ${JSON.stringify(sections).replaceAll("<", "\\u003c")};\n`;
}
