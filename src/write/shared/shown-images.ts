import type { Asset, Course } from "../../model/course.ts";
import { walk } from "../../model/walk.ts";

/** The images that the lessons show, in order. Give it the course as one format has it. */
export function shownImages(course: Course, withCover = false): Asset[] {
  const keys = new Set(withCover ? [course.cover, course.logo] : []);
  for (const { body } of course.lessons) {
    walk(body, (node) => {
      if (node.kind === "image") keys.add(node.asset);
      if (node.kind === "element") for (const key of Object.values(node.assets ?? {})) keys.add(key);
    });
  }
  return [...keys].flatMap((key) => course.assets.get(key ?? "") ?? []).filter((asset) => asset.image);
}
