import { className } from "../model/class-names.ts";
import { type Course, type Lesson, mapBodies } from "../model/course.ts";
import { attributes, div, hasClass } from "../model/nodes.ts";
import { isDeck } from "../model/selection.ts";
import {
  type DeclaredAttributes,
  slideAttributes,
  titleSlideAttributes,
  usualBackground,
} from "../model/slide-attributes.ts";
import type { Node } from "../model/tree.ts";
import { walk } from "../model/walk.ts";

function declaredIn(lesson: Lesson, course: Course): DeclaredAttributes[] {
  const declared = [titleSlideAttributes(lesson, course), usualBackground(lesson, course)];
  walk(lesson.body, (node) => {
    if (node.kind === "heading" || (node.kind === "div" && hasClass(node, className.slide))) {
      declared.push({ attributes: slideAttributes(node.attributes.pairs), position: node.position });
    }
  });
  return declared;
}

function filesNamedBy({ attributes: own, position }: DeclaredAttributes): Node[] {
  return Object.entries(own).flatMap(([name, url]): Node[] => {
    const marked = attributes({ pairs: { written: url } });
    if (name === "background-image") return [{ kind: "image", url, alt: "", attributes: marked, position }];
    if (name !== "background-video" && name !== "background-iframe") return [];
    return [{ kind: "link", url, children: [], attributes: marked, position }];
  });
}

/**
 * Lists the files that a deck's backgrounds name, as images and links at the end of the lesson. The passes that
 * follow then find, check and publish them like any other, and `planDeck` takes the list out again.
 */
export function listSlideBackgrounds(course: Course): Course {
  if (!isDeck(course.format)) return course;
  return mapBodies(course, (body, lesson) => {
    const files = lesson.generated ? [] : declaredIn(lesson, course).flatMap(filesNamedBy);
    return files.length > 0 ? [...body, div(files, { classes: [className.slideBackgrounds] })] : body;
  });
}
