/** What the functions that print nodes are given. */
import type { Course } from "../../../model/course.ts";
import type { Node } from "../../../model/tree.ts";
import type { Book, Chapter } from "../../shared/book.ts";

/** What holds for a whole book or handout. */
export interface Printing {
  course: Course;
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
  /** Inside a block that cannot hold footnotes: the markup of those that must follow it. */
  lateNotes?: string[];
}
