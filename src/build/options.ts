import type { Pass } from "../model/context.ts";
import type { Edition } from "../model/course.ts";
import type { Metadata } from "../model/settings.ts";

export const productNames = [
  "site",
  "epub",
  "pdf",
  "handouts",
  "slides",
  "docx",
  "odt",
  "rtf",
  "latex",
  "pptx",
  "fragment",
  "html",
] as const;
export type ProductName = (typeof productNames)[number];

export interface BuildOptions {
  /** A course folder, or lesson files in order. The default is the current folder. */
  input?: string | string[];
  /** What to make. The default is the site, the EPUB and the PDF; with none, the course is only checked. */
  formats?: ProductName[];
  /** The output folder. The default is `build/` in the course, or `build/instructor/`. */
  out?: string;
  /** The file to write, where one file is made. */
  output?: string;
  edition?: Edition;
  /** Make the PDF the inside of a book, as printers take it, in `TITLE-interior.pdf`. */
  forPrint?: boolean;
  /** Warnings fail the build. */
  strict?: boolean;
  /** Download remote images. */
  fetch?: boolean;
  /** Take lessons that have `draft: true`. */
  drafts?: boolean;
  /** Settings that beat every file. A file that one names is looked up from `cwd` first. */
  settings?: Metadata;
  /** Files of settings, below `settings` and above the course's own. */
  metadataFiles?: string[];
  /** Each changes the course after it is read, and before anything is resolved. */
  transforms?: Pass[];
  /** The browser that typesets. */
  browser?: string;
  /** What relative paths start from. */
  cwd?: string;
  /** Is told what long work is under way. */
  progress?: (activity: string) => void;
}
