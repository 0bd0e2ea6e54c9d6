/** What an author may have overlooked about the course as a whole. */
import { note } from "./wording.ts";

export type Omission = "unlisted" | "outside" | "underscore" | "translation" | "notebook" | "document" | "otherMarkup";

export interface LeftOut {
  reason: Omission;
  /** The files of one folder that are left out for this reason. */
  paths: string[];
  /** What lists the lessons, as in "course.yaml". */
  list: string;
  lessonsFolder: string;
}

function explain({ reason, list, lessonsFolder }: LeftOut): [why: string, remedy: string] {
  switch (reason) {
    case "unlisted":
      return [`not listed in ${list}`, `List each lesson there. To keep a file out, start its name with "_".`];
    case "outside":
      return [`not in ${lessonsFolder}/`, `Move each lesson there. To keep a file out, start its name with "_".`];
    case "underscore":
      return [
        'in a folder whose name starts with "_"',
        'Rename the folder, or name each lesson under "lessons:" in course.yaml.',
      ];
    case "translation":
      return ["named as a translation", 'Build each language with a "lessons:" list and a "lang" of its own.'];
    case "notebook":
      return [
        "in a notebook's format, which is not read",
        'Save each as Markdown, as with "jupyter nbconvert --to markdown", or link to it as a download.',
      ];
    case "document":
      return ["not Markdown", 'Convert each with "lessonpress import FILE -o LESSON.md", or link to it as a download.'];
    case "otherMarkup":
      return ["not named as Markdown", 'Save each as Markdown, with a name that ends in ".md".'];
  }
}

function namesOf(paths: string[]): string {
  const shown = paths
    .slice(0, 5)
    .map((path) => path.replace(/.*\//, ""))
    .join(", ");
  return paths.length > 5 ? `${shown} and ${paths.length - 5} more` : shown;
}

export const oversightMessages = {
  "lesson-left-out": (details: LeftOut) => {
    const { paths } = details;
    const [why, remedy] = explain(details);
    const text =
      paths.length === 1
        ? `this file looks like a lesson, but is left out: it is ${why}`
        : `${paths.length} files in this folder look like lessons, but are left out, since each is ${why}: ${namesOf(paths)}`;
    return note(text, remedy);
  },
  "other-script": (found: { whole: "course" | "lesson"; script: string; lang: string; likely: string }) =>
    note(
      `this ${found.whole} is mostly in ${found.script} script, but its language is "${found.lang}"`,
      `Put "lang: ${found.likely}", or the tag of its language, in ${found.whole === "course" ? "course.yaml" : "its front matter"}.`,
    ),
};
