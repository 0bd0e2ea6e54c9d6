/** How a format divides the text. A note's number, and "ibid.", hold only within what a reader has in hand. */
import type { Passage } from "./chapters.ts";
import type { Format } from "./tree.ts";

type Unit = "chapter" | "lesson";

interface Divisions {
  /** Where notes count from 1 again. */
  notes: Unit[];
  /** Where no citation may lean on an earlier one. */
  citations: Unit[];
}

const book: Divisions = { notes: ["chapter"], citations: ["chapter"] };
const lessonAlone: Divisions = { notes: ["lesson"], citations: ["lesson"] };
/** Word processors and TeX number the notes themselves, straight through. */
const manuscript: Divisions = { notes: [], citations: ["chapter"] };

const divisions: Record<Format, Divisions> = {
  site: { notes: ["chapter"], citations: ["chapter", "lesson"] },
  epub: book,
  pdf: book,
  html: book,
  handout: lessonAlone,
  slides: lessonAlone,
  pptx: lessonAlone,
  fragment: lessonAlone,
  docx: manuscript,
  odt: manuscript,
  rtf: manuscript,
  latex: manuscript,
};

export function isDeck(format: Format | undefined): boolean {
  return format === "slides" || format === "pptx";
}

/** Whether the notes, or the citations, start afresh with a passage. */
export function startsAfresh(
  what: keyof Divisions,
  format: Format,
  passage: Passage,
  previous: Passage | undefined,
): boolean {
  if (!previous) return true;
  const opens: Record<Unit, boolean> = {
    chapter: passage.chapter !== previous.chapter,
    lesson: passage.lesson !== previous.lesson,
  };
  return divisions[format][what].some((unit) => opens[unit]);
}

/** A format that numbers notes itself has no second call of one: it gets the note again. */
export function sharesNotes(format: Format): boolean {
  return divisions[format] !== manuscript;
}
