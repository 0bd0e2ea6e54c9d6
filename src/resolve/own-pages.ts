/** Links to the pages that a course's own Eleventy makes, by their addresses or by their templates. */
import { posix } from "node:path";
import type { Context, OwnPage } from "../model/context.ts";
import { type Course, type Lesson, mapNodes, pagesFolder } from "../model/course.ts";
import type { Link } from "../model/tree.ts";
import { collect } from "../model/walk.ts";
import { decodeUrl, isExternal, relativeUrl } from "../text/url.ts";

function splitUrl(url: string): { path: string; rest: string } {
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(url.trim()) ?? [];
  return { path: decodeUrl(path), rest };
}

const isTemplate = (file: string): boolean => file.startsWith(`${pagesFolder}/`);

function fileOf(link: Link, lesson: Lesson, { files }: Context): string | undefined {
  const { found } = files.find(splitUrl(link.url).path, link.position ?? { file: lesson.path }, { quiet: true });
  return found?.path;
}

/** The files of the site that a link may mean, the likeliest first. */
function pathsMeant(link: Link, lesson: Lesson): string[] {
  const { path } = splitUrl(link.url);
  const starts = path.startsWith("/") ? ["/"] : [posix.dirname(`/${lesson.slug}`), "/"];
  return starts
    .map((start) => posix.join(start, path).slice(1))
    .flatMap((each) => [each, posix.join(each, "index.html"), `${each}.html`]);
}

/** The links that name neither a file outside the folder of pages, nor the very address of a lesson. */
function candidatesIn(course: Course, context: Context): Set<Link> {
  const lessonPages = new Set(course.lessons.map(({ slug }) => `${slug}.html`));
  const candidates = new Set<Link>();
  for (const lesson of course.lessons) {
    for (const link of collect(lesson.body, "link")) {
      if (link.target || link.asset || isExternal(link.url) || !splitUrl(link.url).path) continue;
      const file = fileOf(link, lesson, context);
      const isKnown = file ? !isTemplate(file) : lessonPages.has(pathsMeant(link, lesson)[0] ?? "");
      if (!isKnown) candidates.add(link);
    }
  }
  return candidates;
}

function pageFor(link: Link, lesson: Lesson, pages: OwnPage[], context: Context): OwnPage | undefined {
  const file = fileOf(link, lesson, context);
  const byAddress = pathsMeant(link, lesson).map((each) => pages.find((page) => page.path === each));
  return pages.find(({ source }) => source === file) ?? byAddress.find(Boolean);
}

export async function linkOwnPages(course: Course, context: Context): Promise<Course> {
  const candidates = course.settings.eleventy ? candidatesIn(course, context) : new Set<Link>();
  if (candidates.size === 0) return course;
  const pages = await context.ownPages(course);
  return mapNodes(course, "link", (link, lesson) => {
    const page = candidates.has(link) ? pageFor(link, lesson, pages, context) : undefined;
    if (!page) return link;
    return { ...link, url: relativeUrl(`${lesson.slug}.html`, page.path) + splitUrl(link.url).rest, onSite: true };
  });
}
