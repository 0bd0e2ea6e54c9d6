import type { Archive } from "../../pandoc/archive.ts";
import type { Templates } from "../theme/templates.ts";
import type { Page } from "./page.ts";
import type { Place } from "./places.ts";
import type { RunningHeads } from "./running-heads.ts";

/** What it takes to make a manuscript of the Word or OpenDocument file that Pandoc wrote. */
export interface Finishing {
  places: [Place, ...Place[]];
  page: Page;
  heads: RunningHeads;
  /** It has a title page, and each chapter starts a page. */
  isBook: boolean;
  /** The level of the chapters' headings, and the deepest level in the contents. */
  chapterLevel: number;
  contentsLevel: number;
  /** The author's reference document, whose styles and pages are kept. */
  reference?: Archive;
  templates: Templates;
}
