/** Links to the pages that a course's own Eleventy makes, by their addresses or by their templates. */
import { posix } from "node:path";
import type { Context, OwnPage } from "../model/context.ts";
import { type Course, type Lesson, mapNodes, pagesFolder } from "../model/course.ts";
import type { Link } from "../model/tree.ts";
import { collect } from "../model/walk.ts";
import { decodeUrl, isExternal, relativeUrl } from "../text/url.ts";
import { linkResolver } from "./links.ts";

function splitUrl(url: string): { path: string; rest: string } {
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(url.trim()) ?? [];
  return { path: decodeUrl(path), rest };
}

function templateOf(link: Link, lesson: Lesson, { files }: Context): string | undefined {
  const { found } = files.find(splitUrl(link.url).path, link.position ?? { file: lesson.path }, { quiet: true });
  return found?.path.startsWith(`${pagesFolder}/`) ? found.path : undefined;
}

/** The links that lead into the folder of pages, or to nothing that we know of. */
function candidatesIn(course: Course, context: Context): Set<Link> {
  const { resolve } = linkResolver(course, { ...context, report: () => {} });
  const candidates = new Set<Link>();
  for (const lesson of course.lessons) {
    for (const link of collect(lesson.body, "link")) {
      if (link.target || link.asset || isExternal(link.url) || !splitUrl(link.url).path) continue;
      const resolved = resolve(link, lesson);
      const isDead = Array.isArray(resolved) || resolved.kind !== "link";
      if (isDead || templateOf(link, lesson, context)) candidates.add(link);
    }
  }
  return candidates;
}

function pageFor(link: Link, lesson: Lesson, pages: OwnPage[], context: Context): OwnPage | undefined {
  const template = templateOf(link, lesson, context);
  const { path } = splitUrl(link.url);
  const starts = path.startsWith("/") ? ["/"] : [posix.dirname(`/${lesson.slug}`), "/"];
  const paths = starts
    .map((start) => posix.join(start, path).slice(1))
    .flatMap((each) => [each, posix.join(each, "index.html"), `${each}.html`]);
  const byAddress = paths.map((each) => pages.find((page) => page.path === each)).find(Boolean);
  return pages.find(({ source }) => source === template) ?? byAddress;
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
