/** Other tools' projects, each found by its own files. */
import type { CourseFile } from "../../model/context.ts";
import type { Report } from "../../model/report.ts";
import type { Declared, Project } from "../../model/settings.ts";
import { nothing } from "../course/declared.ts";
import type { Entry } from "../course/entries.ts";
import type { CourseFolder } from "../course/files.ts";
import { bookdown } from "./bookdown/layout.ts";
import { jekyll, workbench } from "./carpentries/workbench.ts";
import { mdbook } from "./mdbook/layout.ts";
import { quarto } from "./quarto/layout.ts";

export interface Layout {
  project: Project;
  /** Its settings, under our names. */
  declared: Declared;
  /** Where its paths are looked up, the lessons' folder first. */
  roots?: string[];
  /** Its lessons, if it says which they are. */
  entries?: () => Entry[];
  /** Link definitions that every lesson may use. */
  sharedLinks?: CourseFile;
}

export interface Search {
  files: CourseFolder;
  out: string;
  report: Report;
  /** The first of some files of the course that exists. */
  first(...names: string[]): CourseFile | undefined;
}

export function findLayout(search: Search): Layout {
  for (const adapter of [quarto, mdbook, workbench, jekyll, bookdown]) {
    const layout = adapter(search);
    if (layout) return layout;
  }
  return { project: "plain", declared: nothing };
}
