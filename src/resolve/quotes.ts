import { type Course, mapBodies } from "../model/course.ts";
import { lessonLanguage } from "../model/lesson-language.ts";
import { text } from "../model/nodes.ts";
import type { Node } from "../model/tree.ts";
import { changeInside, rewrite } from "../model/walk.ts";
import { baseLanguage, languageTag } from "../text/language.ts";

/** Opening and closing marks for what is typed with double ones, then with single ones. */
const marksByLanguages: Record<string, string[]> = {
  "de cs sk bg sl is lt et": ["„", "“", "‚", "‘"],
  fr: ["«\u00a0", "\u00a0»", "“", "”"],
  "de-CH fr-CH nb no": ["«", "»", "‹", "›"],
  "es it pt-PT ca el ar fa": ["«", "»", "“", "”"],
  "ru uk": ["«", "»", "„", "“"],
  "pl hu ro": ["„", "”", "«", "»"],
  "sv fi": ["”", "”", "’", "’"],
  da: ["»", "«", "›", "‹"],
  "ja zh-TW zh-Hant": ["「", "」", "『", "』"],
};
const marks = new Map<string, string[]>();
for (const [languages, signs] of Object.entries(marksByLanguages)) {
  for (const lang of languages.split(" ")) marks.set(lang, signs);
}

function inLanguage(nodes: Node[], lang: string): Node[] {
  const signs = marks.get(lang) ?? marks.get(baseLanguage(lang)) ?? ["“", "”", "‘", "’"];
  return rewrite(nodes, (node, inside) => {
    const own = "attributes" in node ? node.attributes.pairs.lang : undefined;
    if (own) return changeInside(node, (list) => inLanguage(list, languageTag(own) ?? own));
    if (node.kind !== "quoted") return undefined;
    const [open = "", close = ""] = signs.slice(node.marks === "double" ? 0 : 2);
    return [text(open), ...inside(node.children), text(close)];
  });
}

/** Quotation marks follow the language of the course, the lesson or the span. */
export function resolveQuotes(course: Course): Course {
  return mapBodies(course, (body, lesson) => inLanguage(body, lessonLanguage(lesson, course.settings).lang));
}
