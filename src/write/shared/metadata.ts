/** What title pages, covers and the site say of the course. */

import type { Course, Lesson } from "../../model/course.ts";
import { fill } from "../../model/labels.ts";
import { lessonLanguage } from "../../model/lesson-language.ts";
import type { Creator, Settings } from "../../model/settings.ts";
import { readSettings } from "../../read/settings/index.ts";
import { shownDate } from "../../text/date.ts";

export interface ShownMetadata {
  title: string;
  subtitle?: string;
  /** The authors, as one phrase. */
  authors: string;
  /** "Edited by Bo Tarn". */
  credits: string[];
  date?: string;
  /** "Version 2.1". */
  version?: string;
  /** "Instructor edition". */
  edition?: string;
  publisher?: string;
  rights?: string;
  identifier?: string;
  description?: string;
  url?: string;
  lang: string;
  dir: string;
}

/** "Ann, Bo and Cy". */
function listOfNames(people: Creator[], lang: string): string {
  return new Intl.ListFormat([lang, "en"]).format(people.map(({ name }) => name));
}

function creditsOf({ settings, labels }: Course): string[] {
  const people = [...settings.creators, ...settings.contributors];
  const labelOfRole = { edt: labels["edited-by"], trl: labels["translated-by"] };
  const credits: string[] = [];
  for (const [role, label] of Object.entries(labelOfRole)) {
    const inRole = people.filter((person) => person.role === role);
    const name = listOfNames(inRole, settings.lang);
    if (name) credits.push(fill(label, { name }));
  }
  return credits;
}

/** "ISBN 978…", unless the text names its scheme itself. */
function shownIdentifier({ text, scheme = "" }: { text: string; scheme?: string }): string {
  const name = scheme.replace(/-1[03]$/, "");
  return text.toLowerCase().includes(name.toLowerCase()) ? text : `${name} ${text}`;
}

export function authorsAmong(creators: Creator[]): Creator[] {
  return creators.filter(({ role }) => role !== "edt" && role !== "trl");
}

export function courseMetadata(course: Course): ShownMetadata {
  const { settings, labels, edition } = course;
  const { title, subtitle, publisher, rights, description, url, lang, dir, version, identifier } = settings;
  return {
    title,
    subtitle,
    publisher,
    rights,
    description,
    url,
    lang,
    dir,
    authors: listOfNames(authorsAmong(settings.creators), lang),
    credits: creditsOf(course),
    date: shownDate(settings.date, lang),
    version: version && fill(labels.version, { version }),
    edition: edition === "instructor" ? labels["instructor-edition"] : undefined,
    identifier: identifier && shownIdentifier(identifier),
  };
}

/** An image of a book's shape is the whole cover. Any other stands on a cover that has the title too. */
export function isWholeCover({ cover, assets }: Course): boolean {
  const size = assets.get(cover ?? "")?.image;
  return !!size && size.height / size.width > 1.2 && size.height / size.width < 1.8;
}

/** For a lesson on its own, whose front matter beats the course's settings. */
export function lessonSettings({ settings }: Course, { title, metadata, positions }: Lesson): Settings {
  const given = ["subtitle", "author", "date", "version"].map((key) => [key, metadata[key]]);
  const own = readSettings({ metadata: Object.fromEntries(given), positions }, () => {});
  const language = lessonLanguage({ metadata }, settings);
  const creators = own.creators.length > 0 ? own.creators : settings.creators;
  return {
    ...settings,
    ...language,
    title,
    subtitle: own.subtitle,
    creators,
    date: own.date ?? settings.date,
    version: own.version ?? settings.version,
  };
}

export function lessonMetadata(course: Course, lesson: Lesson): ShownMetadata {
  return courseMetadata({ ...course, settings: lessonSettings(course, lesson) });
}
