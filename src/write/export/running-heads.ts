/** The header and footer of a manuscript, from the settings that the PDF follows. */
import type { Course } from "../../model/course.ts";
import type { Report } from "../../model/report.ts";
import type { Margins } from "../../model/settings.ts";
import { valueNamed } from "../../model/values.ts";
import { collect } from "../../model/walk.ts";
import type { Book } from "../shared/book.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { isArticle } from "./front-pages.ts";

/** Words, or something that the word processor fills in: a number, or the latest heading of a level. */
interface Piece {
  text?: string;
  field?: "page" | "pages" | "heading";
  level?: number;
}

export interface RunningHead {
  /** "tabs" if it has more than one part. They are then left, centre and right, with a tab between them. */
  align: "left" | "center" | "right" | "tabs";
  parts: Piece[][];
}

export interface RunningHeads {
  header: RunningHead;
  footer: RunningHead;
}

/** Word prints an error in place of a heading that the document lacks. */
function latestHeading(level: number, otherwise: string, book: Book, { settings }: Course): Piece {
  const exists = book.chapters.some(({ nodes }) => collect(nodes, "heading").some((node) => node.level === level));
  return exists ? { field: "heading", level: level + settings.headingShift } : { text: otherwise };
}

function hasLessons(book: Book): boolean {
  return book.chapters.length > 1 && !isArticle(book);
}

function pieceNamed(name: string, book: Book, course: Course): Piece | undefined {
  const { title, authors, date } = courseMetadata(course);
  const [first] = book.chapters;
  if (name === "page" || name === "pages") return { field: name };
  if (name === "section") return latestHeading(2, "", book, course);
  if (name === "lesson")
    return hasLessons(book) ? latestHeading(1, title, book, course) : { text: first?.lessons[0]?.title ?? title };
  if (name === "title") return { text: title };
  if (name === "author") return { text: authors };
  if (name === "date") return { text: date ?? "" };
  const metadata = hasLessons(book) ? {} : (first?.lessons[0]?.metadata ?? {});
  const text = valueNamed(name, { metadata, variables: course.settings.metadata });
  return text === undefined ? undefined : { text };
}

export function runningHeads(book: Book, course: Course, report: Report): RunningHeads {
  const { page, positions } = course.settings;
  const piecesOf = (template: string, setting: string): Piece[] =>
    template.split(/\{([\w. -]+)\}/).flatMap((part, index) => {
      if (index % 2 === 0) return part ? { text: part } : [];
      const piece = pieceNamed(part, book, course);
      if (!piece) report("unknown-variable", positions[setting], { name: part });
      return piece ?? [];
    });
  const headOf = (margins: Margins, setting: string): RunningHead => {
    const sides = ["left", "center", "right"] as const;
    const [only = "center", another] = sides.filter((side) => margins[side]);
    const shown = another ? sides : [only];
    return { align: another ? "tabs" : only, parts: shown.map((side) => piecesOf(margins[side] ?? "", setting)) };
  };
  return {
    header: headOf(page.header ?? (hasLessons(book) ? { center: "{title}" } : {}), "header"),
    footer: headOf(page.footer ?? { center: "{page}" }, "footer"),
  };
}
