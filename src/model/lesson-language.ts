/** The language of a lesson, which may differ from that of its course. */

import { isKnownLanguage, languageTag, writingDirection } from "../text/language.ts";
import type { Lesson } from "./course.ts";
import type { Metadata } from "./settings.ts";
import type { Node } from "./tree.ts";
import { asText } from "./values.ts";

export interface Language {
  lang: string;
  dir: "ltr" | "rtl";
}

/** `language` is another name for `lang`, unless it names something else, as in `language: sql`. */
export function declaredLanguage(metadata: Metadata): string | undefined {
  const own = languageTag(asText(metadata.lang) ?? "");
  if (own) return own;
  const other = languageTag(asText(metadata.language) ?? "");
  return other && isKnownLanguage(other) ? other : undefined;
}

export function lessonLanguage({ metadata }: Pick<Lesson, "metadata">, course: Language): Language {
  const lang = declaredLanguage(metadata) ?? course.lang;
  const dir = asText(metadata.dir)?.toLowerCase();
  if (dir === "ltr" || dir === "rtl") return { lang, dir };
  return { lang, dir: lang === course.lang ? course.dir : writingDirection(lang) };
}

export function isSameLanguage(one: Language, other: Language): boolean {
  return one.lang === other.lang && one.dir === other.dir;
}

/** The language that a node itself sets, if any. */
export function ownLanguage(node: Node): Partial<Language> | undefined {
  if (!("attributes" in node)) return undefined;
  const { lang, dir } = node.attributes.pairs;
  const language: Partial<Language> = {};
  if (lang) language.lang = lang;
  if (dir === "ltr" || dir === "rtl") language.dir = dir;
  return language.lang || language.dir ? language : undefined;
}
