/** The record of what builds have written in an output folder, and from which input. */
import { existsSync, readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { recordName } from "../read/course/entries.ts";
import { isWithin } from "../read/course/files.ts";

/** What a build was made from. Its paths start at the output folder. */
export interface Origin {
  edition: string;
  /** A digest of what the edition withholds. */
  secrets: string;
  /** The course folder, or the lessons that the command line named, one on a line. */
  input: string;
  /** Whether the command line named lessons, not a folder. */
  partial: boolean;
  lessons: string[];
}

/** One product of one input. */
export interface Entry extends Omit<Origin, "input"> {
  name: string;
  /** Absent in a record of an earlier release. */
  input?: string;
  folder: string;
  /** From `folder`. */
  paths: string[];
  /** Those of `paths` that only serve the others. Several entries may share one. */
  companions: string[];
}

/** An earlier release kept only these, under the product's name and, for some lessons, their files. */
type Stored = Pick<Entry, "edition" | "folder" | "paths"> & Partial<Entry>;

function entryOf(key: string, stored: Stored): Entry {
  const [name = key, ...files] = key.split(" ");
  return { name, secrets: "", partial: files.length > 0, lessons: [], companions: [], ...stored };
}

export function readRecord(out: string): Entry[] {
  try {
    const stored: Record<string, Stored> = JSON.parse(readFileSync(join(out, recordName), "utf8"));
    const entries = Object.entries(stored).map(([key, each]) => entryOf(key, each));
    const isSound = entries.flatMap(pathsOf).every((path) => isWithin(out, join(out, path)));
    return isSound ? entries : [];
  } catch {
    return [];
  }
}

export function recordText(entries: Entry[]): string {
  return JSON.stringify(Object.fromEntries(entries.map((entry, index) => [`${entry.name} ${index}`, entry])));
}

/** From the output folder. */
export function pathsOf({ folder, paths }: Pick<Entry, "folder" | "paths">): string[] {
  return paths.map((path) => posix.join(folder, path));
}

export function hasSameInput(entry: Entry, origin: Origin): boolean {
  if (entry.input === undefined) return !entry.partial && !origin.partial;
  return entry.input === origin.input;
}

export function withholdsTheSame(entry: Entry, origin: Pick<Origin, "edition" | "secrets">): boolean {
  return entry.edition === origin.edition && entry.secrets === origin.secrets;
}

/** Whether a build has all the lessons of an earlier one that still exist, as when `week-*.md` finds one more. */
export function covers(origin: Origin, entry: Entry, out: string): boolean {
  return entry.lessons.every((lesson) => origin.lessons.includes(lesson) || !existsSync(resolve(out, lesson)));
}

/** The products that are one file, named after the course's title. */
export function isNamedByTitle(name: string): boolean {
  return !["site", "handouts", "slides", "pptx", "fragment"].includes(name);
}

/** For a message: "a.md and b.md", or "a whole course". */
export function describeInput({ partial, lessons }: Entry): string {
  if (!partial) return "a whole course";
  // Many courses call every lesson the same, each in a folder of its own.
  const nameOf = (lesson: string): string =>
    lesson
      .split("/")
      .slice(-2)
      .join("/")
      .replace(/^\.\.\//, "");
  const names = lessons.map(nameOf);
  return names.length > 2 ? `${names[0]} and ${names.length - 1} other lessons` : names.join(" and ");
}
