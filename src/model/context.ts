/** What passes and writers are given, and what writers give back. */
import type { Course } from "./course.ts";
import type { Report } from "./report.ts";
import type { Position } from "./tree.ts";

export interface CourseFile {
  /** Relative to the course folder, with forward slashes: the `file` of a `Position`. */
  path: string;
  absolute: string;
}

export type Lookup =
  | { found: CourseFile }
  /** `nearest` is the most similar name that exists. */
  | { found?: undefined; reason: "missing"; nearest?: string }
  /** This has been reported already. */
  | { found?: undefined; reason: "outside" };

/** The only way to the author's files. It keeps every read inside the course folder. */
export interface CourseFiles {
  /** Where paths are looked up after the file that names them, the lessons' folder first. */
  roots: string[];
  /**
   * Looks a name up from the file that names it, then the lessons' folder, then the course folder.
   * It reports a name in the wrong letter case (and finds the file) and one outside the course, unless `quiet`.
   * The caller reports a missing file. The name is a path: undo any percent-encoding first, or use `findUrl`.
   */
  find(name: string, from: Position, options?: { quiet?: boolean }): Lookup;
  /** The same for a URL's path, with or without percent-encoding. The caller strips any query and fragment. */
  findUrl(path: string, from: Position, options?: { quiet?: boolean }): Lookup;
  /** Decoded, in NFC, with "\n" line ends. Stops the build past `limit` bytes. */
  readText(file: CourseFile, limit?: number): string;
  /** The files of one folder of the course (not its subfolders), in natural order; none if it is absent. */
  list(folder: string): CourseFile[];
  /**
   * The absolute path of every file that was found, read or named on the command line. No command changes these.
   * A file that was only listed is not among them: take it with `readText` or `find`.
   */
  inputs: ReadonlySet<string>;
}

/** Disposable, checked against damage, and never shared between versions of lessonpress. */
export interface Cache {
  /** The absolute path of `DIR/.cache`, which may not exist yet. */
  folder: string;
  /** `key` must cover everything that the value depends on. */
  get(kind: string, key: (string | Uint8Array)[]): Uint8Array | undefined;
  set(kind: string, key: (string | Uint8Array)[], value: Uint8Array | string): void;
}

/** Something that a course's own Eleventy puts in the site. */
export interface OwnPage {
  /** Its template or original, from the course folder. */
  source: string;
  /** From the top of the site. */
  path: string;
}

export interface Context {
  report: Report;
  files: CourseFiles;
  cache: Cache;
  /** `--fetch`: remote images may be downloaded. */
  fetch: boolean;
  /** Says what long work is under way. */
  progress(activity: string): void;
  /** Runs the course's own Eleventy, which takes time. */
  ownPages(course: Course): Promise<OwnPage[]>;
}

/** One step of resolving a course. A user's transform is one too. */
export type Pass = (course: Course, context: Context) => Course | Promise<Course>;

/** One build, or all the builds of a watch. */
export interface Session {
  /** A new empty folder that lasts as long. */
  scratch(): string;
  /** Later steps are taken first. */
  onEnd(step: () => void): void;
}

/** A page of the PDF book. */
export interface PrintedPage {
  /** Its number as it is printed: "vi", "41". */
  label: string;
  /** The paths of the lessons in its chapter. */
  lessons: string[];
  /** Without header, footer and footnotes. */
  text: string;
}

export interface WriterContext extends Context {
  /** With `page-list`, the pages whose starts are to be marked. */
  printedPages?: PrintedPage[];
  session: Session;
  /** The absolute path of the output folder. Writers only look there; the build writes. */
  out: string;
  /** What this build and earlier ones have made of the same edition. */
  made: Product[];
  /** A new empty folder, removed on every exit that can be caught. */
  scratch(): string;
  /** `--browser`. */
  browser?: string;
  /** `--for-print`. */
  forPrint?: boolean;
  /** For `check`: a writer gives all its messages, but need not typeset or return files. */
  checkOnly?: boolean;
  /**
   * Present with `-o`, whose file stands in a folder of the author's, whatever folder its lesson is in. Given the
   * companions at their usual paths, it says what to put before those paths: "", or a folder such as "talk-files/".
   */
  beside?: (companions: OutputFile[]) => string;
}

export interface OutputFile {
  /** Relative to the product's folder, with forward slashes. */
  path: string;
  content: string | Uint8Array | { copyOf: string };
  /** It only serves another file of the product, as an image or a stylesheet does, so `-o` never names it. */
  companion?: boolean;
}

/** Writers return their files, and the build puts them in place only once all of it has succeeded. */
export interface Product {
  /** "site", "epub", "docx": a rebuild of the same input removes what the last product of this name had and this one lacks. */
  name: string;
  /** Relative to the output folder: "site", "handouts", or "" for the folder itself. */
  folder: string;
  files: OutputFile[];
  /** The PDF book has these, with `page-list`. */
  printedPages?: PrintedPage[];
}

export type Writer = (course: Course, context: WriterContext) => Promise<Product>;
