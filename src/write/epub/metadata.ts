/** What the package document says of the book. */

import { createHash } from "node:crypto";
import type { Course } from "../../model/course.ts";
import { lessonLanguage } from "../../model/lesson-language.ts";
import type { Image } from "../../model/tree.ts";
import { asText } from "../../model/values.ts";
import { collect } from "../../model/walk.ts";
import { isoDate, stampDate } from "../../text/date.ts";

/** ONIX's code list 5. */
const schemes: Record<string, string> = {
  "isbn-10": "02",
  "gtin-13": "03",
  upc: "04",
  doi: "06",
  lccn: "13",
  "isbn-13": "15",
  isbn: "15",
  urn: "22",
  oclc: "23",
};

/** The same for every build and version of one book, so that a reader's notes stay with it. */
function madeIdentifier({ settings: { title, creators, lang }, edition }: Course): string {
  const hash = createHash("sha1")
    .update(JSON.stringify([title, creators.map(({ name }) => name), lang, edition]))
    .digest("hex");
  return `urn:uuid:${hash.slice(0, 8)}-${hash.slice(8, 12)}-5${hash.slice(13, 16)}-a${hash.slice(17, 20)}-${hash.slice(20, 32)}`;
}

interface Features {
  maths: boolean;
  /** It marks the pages of the PDF. */
  pageList: boolean;
}

const when = (holds: boolean, value: string): string[] => (holds ? [value] : []);

function imagesOf({ lessons }: Course): Image[] {
  return lessons.flatMap(({ body }) => collect(body, "image"));
}

/** Only what is true of this book is claimed. */
function accessibility(course: Course, { maths, pageList }: Features): Record<string, string[]> {
  const images = imagesOf(course);
  const described = images.every(({ alt }) => alt.trim());
  const moving = images.some(({ asset }) => /\.(gif|svg)$/i.test(asset ?? ""));
  const hasIndex = course.lessons.some(({ generated }) => generated === "index");
  return {
    accessMode: ["textual", ...when(images.length > 0, "visual")],
    accessModeSufficient: [...when(described, "textual"), ...when(images.length > 0, "textual,visual")],
    accessibilityFeature: [
      "structuralNavigation",
      "tableOfContents",
      "readingOrder",
      "displayTransformability",
      ...when(described && images.length > 0, "alternativeText"),
      ...when(maths, "MathML"),
      ...when(hasIndex, "index"),
      ...when(pageList, "printPageNumbers"),
      ...when(pageList, "pageNavigation"),
    ],
    accessibilityHazard: [moving ? "unknown" : "none"],
  };
}

/** The author's own words, or the same claims in English sentences. */
function accessibilitySummary(course: Course, { maths, pageList }: Features): { text: string; lang: string } {
  const own = asText(course.settings.metadata.accessibilitysummary);
  if (own) return { text: own, lang: course.settings.lang };
  const images = imagesOf(course);
  const undescribed = images.filter(({ alt }) => !alt.trim()).length;
  const sentences = [
    "The text reflows, and has headings and a table of contents.",
    ...when(images.length > 0 && undescribed === 0, "Every image has a description."),
    ...when(undescribed > 0, `Images with no description: ${undescribed} of ${images.length}.`),
    ...when(maths, "Formulas are in MathML."),
    ...when(pageList, "The page numbers of the PDF are marked."),
  ];
  return { text: sentences.join(" "), lang: "en" };
}

/** The languages of its lessons, besides its own. */
function otherLanguages({ lessons, settings }: Course): string[] {
  const languages = new Set(lessons.map((lesson) => lessonLanguage(lesson, settings).lang));
  return [...languages].filter((lang) => lang !== settings.lang);
}

export function packageMetadata(course: Course, features: Features): { id: string; [key: string]: unknown } {
  const { identifier, date, creators, contributors, keywords } = course.settings;
  const scheme = identifier?.scheme?.toLowerCase() ?? "";
  return {
    id: identifier?.text ?? madeIdentifier(course),
    scheme: Object.hasOwn(schemes, scheme) ? schemes[scheme] : undefined,
    otherScheme: identifier?.scheme,
    otherLanguages: otherLanguages(course),
    date: isoDate(date),
    modified: stampDate(date).toISOString().replace(/\.\d+/, ""),
    people: [
      ...creators.map((person) => ({ ...person, tag: "creator" })),
      ...contributors.map((person) => ({ ...person, tag: "contributor" })),
    ],
    keywords: keywords.filter(Boolean),
    accessibility: accessibility(course, features),
    summary: accessibilitySummary(course, features),
  };
}
