/** Eleventy knows nothing of our marks for the instructor, so what has one is kept from it, or from the site. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Context, CourseFile } from "../../../model/context.ts";
import { type Course, pagesFolder } from "../../../model/course.ts";
import { secrecyOf } from "../../../model/secret-names.ts";
import { secretLine } from "../../../read/markdown/secrets/file.ts";
import { mayPublish } from "../../../resolve/secret-files.ts";
import type { Made } from "./job.ts";

function templatesIn(folder: string, course: Course, context: Context): CourseFile[] {
  const own = context.files.list(folder).filter(({ path }) => /\.(md|html|njk|liquid)$/i.test(path));
  const entries = readdirSync(join(course.folder, folder), { withFileTypes: true });
  const inner = entries.filter((entry) => entry.isDirectory() && !/^[_.]|^node_modules$/.test(entry.name));
  return [...own, ...inner.flatMap(({ name }) => templatesIn(posix.join(folder, name), course, context))];
}

/** These are known before Eleventy runs, so they get into no collection, feed or menu. */
export function withheldTemplates(course: Course, context: Context): string[] {
  if (!existsSync(join(course.folder, pagesFolder))) return [];
  return templatesIn(pagesFolder, course, context)
    .filter((file) => !mayPublish(file, { file: file.path }, course, context, { runsLiquid: true }))
    .map(({ path }) => path);
}

/** A layout, an include or a data file may have brought a mark into a page. */
function showsMark(html: string, course: Course): boolean {
  const prose = html.replace(/<(pre|code|script)\b.*?<\/\1>/gs, "").replace(/<\/?p>/g, "\n");
  return secretLine(prose, secrecyOf(course.settings)) !== undefined;
}

/** Of what Eleventy has written in `output`, the paths that this edition must not have. */
export function withheldPaths(made: Made[], output: string, course: Course, context: Context): Set<string> {
  const isWithheld = ({ source, path, isCopy }: Made): boolean => {
    // Looking it up also keeps it from being replaced.
    const file = context.files.find(source, { file: "" }, { quiet: true }).found;
    if (isCopy) return file !== undefined && !mayPublish(file, { file: source }, course, context);
    if (course.edition === "instructor" || !/\.html?$/.test(path)) return false;
    const isMarked = showsMark(readFileSync(join(output, path), "utf8"), course);
    if (isMarked) context.report("secret-in-file", { file: source }, { name: path });
    return isMarked;
  };
  return new Set(made.filter(isWithheld).map(({ path }) => path));
}
