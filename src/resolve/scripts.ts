/** A note for text whose letters do not fit its `lang`, which decides direction, hyphens and how it is read aloud. */
import type { Context } from "../model/context.ts";
import type { Course, Lesson } from "../model/course.ts";
import { asText } from "../model/values.ts";
import { collect, walk } from "../model/walk.ts";
import { languageTag } from "../text/language.ts";
import { likelyLanguage, scriptOf, scriptsOfLanguage } from "../text/script.ts";

/** How often each letter occurs. All of A to Z count as "a". */
type Letters = Map<string, number>;

/** A heading or a formula's worth of letters says little. Latin turns up in every language, so it takes more. */
const leastLetters = 20;
const leastLatinLetters = 200;

function add(counts: Map<string, number>, key: string, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

function countLetters(text: string, letters: Letters): void {
  let plain = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 127) add(letters, text.charAt(index), 1);
    else if ((unit >= 65 && unit <= 90) || (unit >= 97 && unit <= 122)) plain++;
  }
  add(letters, "a", plain);
}

/** Code and maths are no text nodes. Citation keys, addresses and what has a `lang` of its own are left out too. */
function lettersOf(lesson: Lesson): Letters {
  const letters: Letters = new Map();
  walk(lesson.body, (node) => {
    if (node.kind === "text" && !/^https?:\S+$/.test(node.text)) countLetters(node.text, letters);
    const isCode = node.kind === "element" && (node.namespace || /^(script|style|pre|code|kbd|samp)$/.test(node.tag));
    const hasLanguage = "attributes" in node && node.attributes.pairs.lang;
    return isCode || hasLanguage || node.kind === "citation" ? "skip" : undefined;
  });
  return letters;
}

/** The script that has more than half of the letters, if it is not one of the language's. */
function misfit(letters: Letters, lang: string): { script: string; lang: string; likely: string } | undefined {
  const own = scriptsOfLanguage(lang);
  const scripts = new Map<string, number>();
  for (const [letter, count] of letters) {
    const script = scriptOf(letter);
    if (script) add(scripts, script.name, count * script.weight);
  }
  const total = [...scripts.values()].reduce((sum, count) => sum + count, 0);
  const [script, count = 0] = [...scripts].find(([, each]) => each > total / 2) ?? [];
  if (!script || own.length === 0 || own.includes(script)) return undefined;
  if (count < (script === "Latin" ? leastLatinLetters : leastLetters)) return undefined;
  // Technical prose in any script is full of Latin names, so Latin must nearly have the text to itself.
  if (script === "Latin" && count < total * 0.9) return undefined;
  return { script, lang, likely: likelyLanguage(script, letters) };
}

/** Most courses are so, and then nothing need be counted. */
function isAllLatin({ lessons, settings }: Course): boolean {
  const languages = new Set(lessons.map(({ metadata }) => languageTag(asText(metadata.lang) ?? "") ?? settings.lang));
  if (![...languages].every((lang) => scriptsOfLanguage(lang).includes("Latin"))) return false;
  const beyondLatin = /[\u0370-\u1dff\u1f00-\u1fff\u2c00-\uffff]/;
  return lessons.every(({ body }) => !collect(body, "text").some(({ text }) => beyondLatin.test(text)));
}

export function checkScripts(course: Course, { report }: Context): Course {
  if (isAllLatin(course)) return course;
  const { lang, positions } = course.settings;
  const counted = course.lessons.map((lesson) => {
    const own = languageTag(asText(lesson.metadata.lang) ?? "");
    return { lesson, lang: own ?? lang, letters: lettersOf(lesson) };
  });
  const inherit = counted.filter((each) => each.lang === lang);
  const all: Letters = new Map();
  for (const { letters } of inherit) for (const [letter, count] of letters) add(all, letter, count);
  const first = inherit.find(({ lesson }) => !lesson.siteOnly);
  const whole = misfit(all, lang);
  if (whole)
    report("other-script", positions.lang ?? { file: first?.lesson.path ?? "" }, { whole: "course", ...whole });
  for (const each of counted) {
    const found = whole && each.lang === lang ? undefined : misfit(each.letters, each.lang);
    const position = each.lesson.positions.lang ?? { file: each.lesson.path };
    if (found) report("other-script", position, { whole: "lesson", ...found });
  }
  return course;
}
