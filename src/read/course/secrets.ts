/** What a whole course keeps from its learners. */
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { CourseFile } from "../../model/context.ts";
import type { Edition } from "../../model/course.ts";
import type { Report } from "../../model/report.ts";
import type { Declared } from "../../model/settings.ts";
import type { Node } from "../../model/tree.ts";
import { asMetadata } from "../../model/values.ts";
import type { Screen } from "../markdown/reader.ts";
import { hidesAllSolutions, hidesItsSolutions } from "../markdown/secrets/keys.ts";
import { screenText } from "../markdown/secrets/values.ts";
import { type Entry, isIndex } from "./entries.ts";
import { showsNothing } from "./metadata-file.ts";

/** `opening` is front matter that speaks for the course, as an index's does. */
export function courseScreen(settings: Declared, opening: Declared, edition: Edition, report: Report): Screen {
  const byOpening = settings.metadata.solutions === undefined && hidesItsSolutions(opening, report);
  const secrecy = {
    hidesSolutions: byOpening || hidesAllSolutions(settings, report),
    ownNames: Object.keys(asMetadata(settings.metadata.blocks)),
  };
  return { secrecy, withholds: edition === "learner", found: [], report };
}

/** Whether a lesson that had only secrets is left out, title and all. The home page stays: its title is the course's. */
export function isEmptied(body: Node[], file: CourseFile): boolean {
  return showsNothing(body) && !isIndex(posix.basename(file.path));
}

/** The titles that a list gives to lessons and parts. */
export function screenEntries(entries: Entry[], screen: Screen): Entry[] {
  const screened = (title: string | undefined, { file }: Entry): string | undefined =>
    title && screenText(title, { file: file.path }, screen);
  const parts = new Map<Entry["part"], Entry["part"]>();
  return entries.map((entry) => {
    const { part } = entry;
    if (part && !parts.has(part)) parts.set(part, { title: screened(part.title, entry) });
    return { ...entry, title: screened(entry.title, entry) || undefined, part: parts.get(part) };
  });
}

export function digestOf(secrets: string[]): string {
  return secrets.length > 0 ? createHash("sha256").update(JSON.stringify(secrets)).digest("hex").slice(0, 16) : "";
}
