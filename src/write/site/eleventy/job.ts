/** What passes between a build and the process that runs a course's own configuration. */
import type { OwnPage } from "../../../model/context.ts";
import type { Message } from "../../../model/report.ts";
import type { Pages } from "../pages.ts";

export interface Job {
  /** The course folder, and where paths are looked up in it. */
  folder: string;
  roots: string[];
  /** The configuration file, from the course folder. */
  configuration: string;
  site: Pages;
  /** Templates that this edition must not have, from the course folder. */
  withheld: string[];
  /** An empty folder to work in. The site is written to `site/` in it. */
  scratch: string;
  /** Only the pages' addresses are wanted, so none is laid out. */
  addressesOnly?: boolean;
}

export interface Made extends OwnPage {
  isCopy: boolean;
}

export type Outcome =
  | { fault: Message }
  | {
      /** What the course's own templates and copies gave. */
      made: Made[];
      /** The input folder that the configuration asked for in vain. */
      ignoredInput?: string;
    };

/** Set in that process, where `eleventyPlugin` must not add the course a second time. */
export const runningMark = "LESSONPRESS_RUNS_ELEVENTY";
