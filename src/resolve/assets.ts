import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { CourseFile } from "../model/context.ts";
import type { Course } from "../model/course.ts";

/**
 * A file's key in `Course.assets`, which is its path on the site: the path from the lessons' folder.
 * Files from elsewhere, and any that could be taken for a page, go under `files/`.
 */
export function sitePath(file: CourseFile, { lessonsFolder, lessons }: Course): string {
  const inside = posix.relative(`/${lessonsFolder}`, `/${file.path}`);
  if (file.path.startsWith("../") || posix.isAbsolute(file.path)) {
    const folder = createHash("sha256").update(file.path).digest("hex").slice(0, 8);
    return `files/${folder}/${posix.basename(file.path)}`;
  }
  if (inside.startsWith("../")) return `files/${file.path}`;
  const page = /^(.*)\.html$/i.exec(inside)?.[1]?.toLowerCase();
  const taken = page && (/^(index|404)$/.test(page) || lessons.some((lesson) => lesson.slug.toLowerCase() === page));
  return taken ? `files/${inside}` : inside;
}
