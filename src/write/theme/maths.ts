import { readFileSync } from "node:fs";
import type { CourseFiles } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { walk } from "../../model/walk.ts";
import { type Face, installedFile } from "./fonts.ts";
import { readStyle } from "./templates.ts";

export function hasMaths(course: Pick<Course, "lessons">): boolean {
  let found = false;
  for (const { body } of course.lessons) {
    walk(body, (node) => {
      found ||= node.kind === "formula" || (node.kind === "element" && node.tag === "math");
    });
  }
  return found;
}

/**
 * Without a MATH table, a browser drops radical signs and stretches no bracket. Despite the "latin" in its name, the
 * first file is the whole of STIX Two Math. The second has Temml's script capitals and primes.
 */
export function mathsFaces(): Face[] {
  const face = (family: string, path: string): Face => ({
    family,
    file: installedFile(path),
    weight: "400",
    style: "normal",
  });
  return [
    face("Lessonpress Math", "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"),
    face("Temml", "temml/dist/Temml.woff2"),
  ];
}

/** Temml's own corrections for each browser, then ours. */
export function mathsStyle(files: CourseFiles): string {
  const temml = readFileSync(installedFile("temml/dist/Temml-Local.css"), "utf8").replace(
    /@font-face\s*\{[^}]*\}/g,
    "",
  );
  return `${temml}\n${readStyle("maths.css", files)}`;
}
