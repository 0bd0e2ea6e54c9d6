/** Says what keeps a PDF from claiming PDF/UA or PDF/A. All but a missing glyph is known before it is typeset. */
import type { Course } from "../../model/course.ts";
import type { Report } from "../../model/report.ts";
import type { Element, Image } from "../../model/tree.ts";
import { walk } from "../../model/walk.ts";
import type { Joined } from "./file/joined.ts";
import { descriptionOf } from "./layout/hints.ts";

export function reportUnmetStandards({ lessons }: Course, joined: Joined[], report: Report): void {
  for (const { body, path } of lessons) {
    const pictures: (Image | Element)[] = [];
    walk(body, (node) => {
      if (node.kind === "image" || (node.kind === "element" && node.tag === "svg")) pictures.push(node);
    });
    const [first, ...others] = pictures.filter((picture) => !descriptionOf(picture));
    if (!first) continue;
    const details = { isDrawing: first.kind === "element", others: others.length };
    report("no-image-description", first.position ?? { file: path }, details);
  }
  for (const { named, archive } of joined) {
    report("joined-pdf-standards", named.position, { name: named.name, isArchival: archive !== undefined });
  }
}
