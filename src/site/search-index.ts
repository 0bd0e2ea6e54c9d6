import type { Course } from "../model/course.ts";
import { hasClass, plainText } from "../model/nodes.ts";
import type { Node } from "../model/tree.ts";
import { collect } from "../model/walk.ts";
import { encodeFragment, encodePath } from "../text/url.ts";
import { pageOf } from "./lesson-html.ts";
import type { Section } from "./reader/matching.ts";

/** A script, since a page opened from the disk may load nothing else. */
export function searchIndex(course: Course): string {
  const sections: Section[] = [];
  for (const lesson of course.lessons.filter(({ generated }) => generated !== "index")) {
    const page = encodePath(pageOf(lesson));
    let section: Section = { url: page, lesson: lesson.title, heading: "", text: "" };
    sections.push(section);
    const visit = (node: Node): void => {
      if (node.kind === "heading" && node.level <= 3) {
        const heading = plainText(node.children);
        if (heading === lesson.title && !section.text) return;
        section = {
          url: `${page}#${encodeFragment(node.attributes.id ?? "")}`,
          lesson: lesson.title,
          heading,
          text: "",
        };
        sections.push(section);
      } else if (node.kind === "div" && hasClass(node, "references")) {
        if (lesson.matter === "back") section.text += ` ${plainText([node])}`;
      } else if (node.kind === "div" || (node.kind === "element" && /^(section|article|main)$/.test(node.tag)))
        node.children.forEach(visit);
      else
        section.text = [
          section.text,
          plainText([node]),
          ...collect([node], "note").map((note) => plainText(note.children)),
        ]
          .filter(Boolean)
          .join(" ");
    };
    lesson.body.forEach(visit);
  }
  return `globalThis.lessonpressSections = ${JSON.stringify(sections).replaceAll("<", "\\u003c")};\n`;
}
