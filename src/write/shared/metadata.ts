/** What title pages, covers and the site say of the course. */

import type { Course, Lesson } from "../../model/course.ts";
import { fill } from "../../model/labels.ts";
import { lessonLanguage } from "../../model/lesson-language.ts";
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

export function courseMetadata({ settings, labels, edition }: Course): ShownMetadata {
  const { title, subtitle, publisher, rights, description, url, lang, dir, version, identifier } = settings;
  const people = [...settings.creators, ...settings.contributors];
  const names = (keep: (role: string) => boolean, among = people): string =>
    new Intl.ListFormat([lang, "en"]).format(among.filter(({ role }) => keep(role)).map(({ name }) => name));
  const credit = (role: string, label: string): string[] =>
    [names((each) => each === role)].filter(Boolean).map((name) => fill(label, { name }));
  const scheme = identifier?.scheme?.replace(/-1[03]$/, "");
  return {
    ...{ title, subtitle, publisher, rights, description, url, lang, dir },
    authors: names((role) => role !== "edt" && role !== "trl", settings.creators),
    credits: [...credit("edt", labels["edited-by"]), ...credit("trl", labels["translated-by"])],
    date: shownDate(settings.date, lang),
    version: version && fill(labels.version, { version }),
    edition: edition === "instructor" ? labels["instructor-edition"] : undefined,
    identifier:
      identifier &&
      (scheme && !identifier.text.toLowerCase().includes(scheme.toLowerCase())
        ? `${scheme} ${identifier.text}`
        : identifier.text),
  };
}

/** An image of a book's shape is the whole cover. Any other stands on a cover that has the title too. */
export function isWholeCover({ cover, assets }: Course): boolean {
  const size = assets.get(cover ?? "")?.image;
  return !!size && size.height / size.width > 1.2 && size.height / size.width < 1.8;
}

/** The same for a lesson on its own, whose front matter beats the course's settings. */
export function lessonMetadata(course: Course, { title, metadata, positions }: Lesson): ShownMetadata {
  const { settings } = course;
  const given = ["subtitle", "author", "date", "version"].map((key) => [key, metadata[key]]);
  const own = readSettings({ metadata: Object.fromEntries(given), positions }, () => {});
  const language = lessonLanguage({ metadata }, settings);
  const creators = own.creators.length > 0 ? own.creators : settings.creators;
  const merged = {
    ...settings,
    ...language,
    title,
    subtitle: own.subtitle,
    creators,
    date: own.date ?? settings.date,
    version: own.version ?? settings.version,
  };
  return courseMetadata({ ...course, settings: merged });
}
