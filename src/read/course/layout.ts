/** What a dialect says of itself: how another tool's project is recognised, ordered and read. */
import type { CourseFile } from "../../model/context.ts";
import type { Report } from "../../model/report.ts";
import type { Declared } from "../../model/settings.ts";
import type { Syntax } from "../markdown/reader.ts";
import type { Entry } from "./entries.ts";
import type { CourseFolder } from "./files.ts";

export interface Search {
  files: CourseFolder;
  /** The absolute path of the output folder. */
  out: string;
  report: Report;
  /** The first of some files of the course that exists. */
  first(...names: string[]): CourseFile | undefined;
}

/** One project of another tool. */
export interface Layout {
  /** Its settings, under our names. */
  declared: Declared;
  /** Where its paths are looked up, the lessons' folder first. */
  roots?: string[];
  /** Its lessons, if it says which they are. */
  entries?: () => Entry[];
  /** Where its author lists a lesson, as a message names that place. */
  listedIn?: string;
  /** Folders that are not searched for lessons that were left out. */
  notLessons?: RegExp;
  /** A file of link definitions that every lesson may use. */
  sharedLinks?: CourseFile;
  /** The tool joins its files before it reads them, so a link that one defines holds in all. */
  joinsFiles?: boolean;
  /** The `title` of its first lesson is that of the whole course. */
  firstTitlesCourse?: boolean;
  /** Its flavour of Markdown, as the setting `from` would give it. */
  from?: string;
  /** The forms that hold in this project only. */
  syntax?: Syntax;
}

export interface Dialect {
  /** Whether a folder above the lessons that a command names is the top of such a project. */
  marksFolder?(has: (name: string) => boolean): boolean;
  /** Gives nothing if the course is not such a project. */
  findLayout?(search: Search): Layout | undefined;
  /** Forms that hold wherever the tool has left its files, whatever layout the course has. */
  findSyntax?(search: Search): Syntax | undefined;
  /** Forms that cannot be taken for anything else, and so hold in every course. */
  everywhere?: Syntax;
}
