/** What a lesson's page tells its template, and Eleventy's collections. */
import type { Course, Lesson } from "../../model/course.ts";
import { plainText } from "../../model/nodes.ts";
import type { Report } from "../../model/report.ts";
import { pageContents, type Section } from "../../model/sections.ts";
import type { Node } from "../../model/tree.ts";
import { asText, asTexts } from "../../model/values.ts";
import { type Values, valuesOf } from "../../read/settings/values.ts";
import { isoDate, shownDate, sourceDate } from "../../text/date.ts";
import { languageTag, writingDirection } from "../../text/language.ts";
import { encodeFragment } from "../../text/url.ts";
import { hasMaths } from "../theme/maths.ts";
import { lessonHtml, lessonRenderer, pageBody, pageOf, type Whole } from "./lesson-html.ts";
import { itemOf, timingsOf } from "./navigation.ts";
import type { Listing, Page } from "./pages.ts";

interface OutlineItem {
  text: string;
  url: string;
  children: OutlineItem[];
}

function outline(sections: Section[]): OutlineItem[] {
  return sections.map(({ id, number, text, children }) => ({
    text: number ? `${number} ${text}` : text,
    url: `#${encodeFragment(id)}`,
    children: outline(children),
  }));
}

const hasTopHeading = (nodes: Node[]): boolean => nodes.some((node) => node.kind === "heading" && node.level === 1);
const isSameText = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The first lesson's authors and date are the course's, which the home page shows. */
function detailsOf(lesson: Lesson, course: Course, lang: string, words: Values): string[] {
  const { metadata } = lesson;
  const authors = asTexts(metadata.author).map((name) => words.plain("author", name) ?? "");
  const byline = lesson === course.lessons[0] ? [] : [...authors, shownDate(asText(metadata.date), lang) ?? ""];
  return [...byline, ...timingsOf(lesson, course)].filter((each) => each && !each.startsWith("`r "));
}

/** With no date of its own or of the course's, a lesson has a fixed one, so that every build is the same. */
export function listingOf({ title, metadata, generated }: Lesson, { settings }: Course): Listing {
  const written = isoDate(asText(metadata.date)) ?? isoDate(settings.date);
  const date = written ? new Date(written) : (sourceDate() ?? new Date(0));
  const tags = generated ? [] : ["lessons", ...asTexts(metadata.tags).filter((tag) => tag !== "all")];
  return { title, tags: [...new Set(tags)], date: date.getTime(), metadata };
}

/** `offer` gives the address of a download, if the site has it. */
export function lessonPage(
  lesson: Lesson,
  whole: Whole,
  offer: (path: string) => string | undefined,
  report: Report,
): Page {
  const { course, bundle } = whole;
  const { settings, lessons } = course;
  const { metadata, slug, title } = lesson;
  const words = valuesOf(lesson, report);
  const html = lessonRenderer(lesson, whole);
  const isHome = slug === "index";
  const lang = languageTag(asText(metadata.lang) ?? "") ?? settings.lang;

  const body = pageBody(lesson);
  const [first] = body;
  const opensWithTitle = first?.kind === "heading" && first.level === 1 && isSameText(plainText(first.children), title);
  // On the home page, the course's title stands for a lesson's title that says the same.
  const heading = opensWithTitle && (!isHome || isSameText(title, settings.title)) ? first : undefined;
  const rest = heading ? body.slice(1) : body;
  const topLevel = hasTopHeading(rest) && !(isHome && opensWithTitle) ? 1 : 2;

  const previous = lessons[lessons.indexOf(lesson) - 1];
  const next = lessons[lessons.indexOf(lesson) + 1];
  const values = {
    title,
    id: heading?.attributes.id,
    heading: heading && !isHome ? lessonHtml([heading], lesson, html, whole) : undefined,
    titled: opensWithTitle || (!isHome && !asText(metadata.title) && hasTopHeading(body)),
    content: lessonHtml(rest, lesson, html, whole),
    metadata,
    description: words.plain("description") ?? settings.description,
    subtitle: words.plain("subtitle"),
    details: detailsOf(lesson, course, lang, words),
    part: course.parts[lesson.part ?? -1]?.title,
    draft: itemOf(lesson, course).draft,
    outline: outline(pageContents(rest, topLevel, Math.max(topLevel + 1, settings.page.tocDepth ?? 0))),
    previous: previous && itemOf(previous, course),
    next: next && itemOf(next, course),
    slides: offer(`slides/${slug}.html`),
    handout: offer(`handouts/${slug}.pdf`),
    lang,
    dir: lang === settings.lang ? settings.dir : writingDirection(lang),
  };
  return {
    path: pageOf(lesson),
    template: isHome ? "home" : "lesson",
    stylesheets: bundle.stylesheets(hasMaths({ lessons: [lesson] })),
    values,
    listing: listingOf(lesson, course),
  };
}
