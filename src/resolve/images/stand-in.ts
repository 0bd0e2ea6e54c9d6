/** Walking a course's images, and what stands in the place of one that cannot be shown. */
import { className } from "../../model/class-names.ts";
import { type Course, type Lesson, mapBodies } from "../../model/course.ts";
import type { Labels } from "../../model/labels.ts";
import { attributes, plainText, span, text } from "../../model/nodes.ts";
import type { Element, Image, Node } from "../../model/tree.ts";
import { changeInside, rewrite } from "../../model/walk.ts";

export interface Surroundings {
  lesson: Lesson;
  inLink?: boolean;
  /** The plain caption of the figure that holds the image. */
  caption?: string;
}

export interface ImageChanges {
  image(image: Image, around: Surroundings): Node;
  element(element: Element, around: Surroundings): Element;
}

export function mapImages(course: Course, change: ImageChanges): Course {
  const visit = (nodes: Node[], around: Surroundings): Node[] =>
    rewrite(nodes, (node, inside) => {
      if (node.kind === "image") return change.image(node, around);
      if (node.kind === "element") return changeInside(change.element(node, around), inside);
      if (node.kind === "link") return changeInside(node, (list) => visit(list, { ...around, inLink: true }));
      if (node.kind !== "figure") return undefined;
      return changeInside(node, (list) => visit(list, { ...around, caption: plainText(node.caption) }));
    });
  return mapBodies(course, (body, lesson) => visit(body, { lesson }));
}

/** The image's description in brackets, as a link if it can be seen at `url`. */
export function standIn(image: Image, around: Surroundings, labels: Labels, url?: string): Node {
  // A figure's description is as a rule its caption, which the reader is about to see anyway.
  const description =
    image.alt.trim() && (!around.caption || "alt" in image.attributes.pairs || "fig-alt" in image.attributes.pairs)
      ? image.alt
      : shortName(image.url);
  const children = [text(`[${labels.image}${description && `: ${description}`}]`)];
  const marks = attributes({ id: image.attributes.id, classes: [className.absentImage] });
  return url && !around.inLink ? { kind: "link", url, children, attributes: marks } : span(children, marks);
}

function shortName(url: string): string {
  return /^data:/i.test(url) ? "" : (url.split(/[?#]/, 1)[0]?.split(/[/\\]/).findLast(Boolean) ?? "");
}
