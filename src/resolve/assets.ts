import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { CourseFile } from "../model/context.ts";
import type { Course } from "../model/course.ts";

function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

/**
 * GitHub Pages and many servers hide names that start with a dot, so each gets a prefix: "2f0a91c4.gitbook".
 * A hash keeps the new name apart from the author's other names.
 */
export function withoutHiddenNames(path: string): string {
  return path
    .split("/")
    .map((name) => (name.startsWith(".") ? shortHash(name) + name : name))
    .join("/");
}

function isPage(path: string, { lessons }: Course): boolean {
  const page = /^(.*)\.html$/i.exec(path)?.[1]?.toLowerCase();
  if (!page) return false;
  return /^(index|404)$/.test(page) || lessons.some((lesson) => lesson.slug.toLowerCase() === page);
}

function wantedPath(file: CourseFile, course: Course): string {
  const apart = (): string => `files/${shortHash(file.path)}/${posix.basename(file.path)}`;
  if (file.path.startsWith("../") || posix.isAbsolute(file.path)) return apart();
  const inside = posix.relative(`/${course.lessonsFolder}`, `/${file.path}`);
  const isElsewhere = inside.startsWith("../");
  if (!isElsewhere && !isPage(inside, course)) return inside;
  const moved = `files/${isElsewhere ? file.path : inside}`;
  // The lessons' folder may have a "files" folder of its own.
  return existsSync(join(course.folder, course.lessonsFolder, moved)) ? apart() : moved;
}

/**
 * A file's key in `Course.assets`, which is its path on the site: the path from the lessons' folder.
 * Files from elsewhere, and any that could be taken for a page, go under `files/`.
 */
export function sitePath(file: CourseFile, course: Course): string {
  return withoutHiddenNames(wantedPath(file, course));
}
