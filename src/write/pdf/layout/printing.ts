/** What the functions that print nodes are given. */
import type { Course } from "../../../model/course.ts";
import type { Report } from "../../../model/report.ts";
import type { Node, Text } from "../../../model/tree.ts";
import type { Book, Chapter } from "../../shared/book.ts";
import type { Geometry } from "./geometry.ts";
import type { Frames } from "./lines/frames.ts";

/** What holds for a whole book or handout. */
export interface Printing {
  course: Course;
  report: Report;
  geometry: Geometry;
  book: Book;
  images: Map<string, string>;
  /** The width of the text, in ems. */
  measure: number;
  /** How many pages a joined PDF has, by the id of its place. */
  joined: Map<string, number>;
  /** The printed page of a link's target. Only an index has it, which is laid out after the rest. */
  pageOf?: (href: string) => string | undefined;
}

/** Where the node that is being printed stands. */
export interface Scope extends Printing {
  /** None in a handout or the contents. */
  chapter: Chapter | undefined;
  /** The file's outermost nodes. */
  topNodes: Node[];
  /** The width that is left inside the lists, boxes and quotations round the node, in ems. */
  room: number;
  /** The paragraphs whose line breaks we choose. */
  frames: Frames;
  /** Text that must get no more places to break. */
  settled: Set<Text>;
  /** The ids of the notes that must start on the page of their call. */
  keptAtCall: Set<string | undefined>;
  /** Inside a block that cannot hold footnotes: the markup of those that must follow it. */
  lateNotes?: string[];
}
