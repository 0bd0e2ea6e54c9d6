/** All that a site holds: pages for Eleventy to lay out, and the files beside them. */

import { posix } from "node:path";
import type { Context, CourseFiles, OutputFile, PrintedPage, Product } from "../../model/context.ts";
import { type Course, pagesFolder } from "../../model/course.ts";
import { packageFile } from "../../package.ts";
import { encodePath } from "../../text/url.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { markPages } from "../shared/page-list.ts";
import { selectFormat } from "../shared/select-format.ts";
import { type Bundle, createBundle, ownFolder } from "../theme/bundle.ts";
import { createTemplates, siteStyles } from "../theme/templates.ts";
import { pageOf, wholeOf } from "./lesson-html.ts";
import { lessonPage } from "./lesson-page.ts";
import { groupsOf, itemOf, scheduleOf } from "./navigation.ts";
import { canonicalUrl, type Frame, notFoundPath, type Page, type Pages } from "./pages.ts";
import { searchIndex } from "./search-index.ts";

/** Each part is made when it is asked for, so that a preview need make only one page. */
export interface Site {
  frame: Frame;
  /** By path. */
  pages: Map<string, () => Page>;
  allPages(): Pages;
  /** The sitemap and the search index, by path. Each is given the paths of all that Eleventy made. */
  indexes: Map<string, (laidOut: string[]) => string>;
  /** What the pages that were made so far need, and the rest of the site. */
  files(): OutputFile[];
}

type Files = Map<string, OutputFile["content"]>;

/** The books, decks and handouts that the site offers, by their paths in it. */
function offered(made: Product[], course: Course): Files {
  const slugs = new Set(course.lessons.map(({ slug }) => slug));
  const files = made.flatMap(({ name, folder, files: own }) => {
    if (name === "epub" || name === "pdf") return own.filter(({ path }) => path === `${course.slug}.${name}`);
    const current = own.filter(({ path }) => !/\.(html|pdf)$/.test(path) || slugs.has(path.replace(/\.\w+$/, "")));
    return folder === "slides" || folder === "handouts"
      ? current.map((file) => ({ ...file, path: posix.join(folder, file.path) }))
      : [];
  });
  return new Map(files.map(({ path, content }) => [path, content]));
}

/** Adds the first of some files of the course to the top of the site, and gives its name there. */
function addFirst(names: string[], extras: Files, files: CourseFiles): string | undefined {
  const file = names.map((name) => files.find(name, { file: "" }, { quiet: true }).found).find(Boolean);
  if (!file) return undefined;
  extras.set(posix.basename(file.path), { copyOf: file.absolute });
  return posix.basename(file.path);
}

function frameOf(course: Course, bundle: Bundle, extras: Files, files: CourseFiles): Frame {
  const cover = course.cover && bundle.asset("index.html", course.cover, "image");
  const start = course.lessons.find(({ slug }) => slug !== "index");
  const books = ["pdf", "epub"].filter((kind) => extras.has(`${course.slug}.${kind}`));
  const shown = {
    ...courseMetadata(course),
    cover: cover && { url: cover, ...course.assets.get(course.cover ?? "")?.image },
    logo: course.logo && bundle.asset("index.html", course.logo, "image"),
    icon: addFirst(["favicon.svg", "favicon.png", "favicon.ico"], extras, files),
    groups: groupsOf(course),
    schedule: scheduleOf(course),
    downloads: books.map((kind) => ({ format: kind.toUpperCase(), url: encodePath(`${course.slug}.${kind}`) })),
    start: start && itemOf(start, course),
  };
  return { labels: course.labels, settings: course.settings.metadata, course: shown };
}

/** Whether the course has a template of its own in the place of a page that we would add. */
function hasOwnPage(name: string, { settings }: Course, files: CourseFiles): boolean {
  const isNamed = ({ path }: { path: string }): boolean => posix.basename(path).startsWith(`${name}.`);
  return settings.eleventy !== undefined && files.list(pagesFolder).some(isNamed);
}

export async function planSite(
  resolved: Course,
  context: Context,
  made: Product[],
  printed: PrintedPage[] = [],
): Promise<Site> {
  const { files, report } = context;
  const course = markPages(selectFormat(resolved, "site"), printed);
  const { labels, settings, lessons } = course;
  const bundle = await createBundle(course, context, siteStyles);
  const whole = wholeOf(course, bundle);
  const extras = offered(made, course);
  const frame = frameOf(course, bundle, extras, files);
  addFirst(["CNAME"], extras, files);
  addFirst(["robots.txt"], extras, files);
  extras.set(".nojekyll", "");
  extras.set(`${ownFolder}/site.js`, { copyOf: packageFile("dist/browser/site.js") });

  const pages: Site["pages"] = new Map();
  const addPage = (path: string, template: Page["template"], values: Page["values"]): void => {
    pages.set(path, () => ({ path, template, values, stylesheets: bundle.stylesheets(false) }));
  };
  if (!lessons.some(({ slug }) => slug === "index") && !hasOwnPage("index", course, files)) {
    addPage("index.html", "home", { title: settings.title, description: settings.description });
  }
  const offer = (path: string): string | undefined => (extras.has(path) ? encodePath(path) : undefined);
  for (const lesson of lessons) pages.set(pageOf(lesson), () => lessonPage(lesson, whole, offer, report));

  const indexes: Site["indexes"] = new Map([[`${ownFolder}/search.js`, () => searchIndex(course, printed)]]);
  if (settings.url && !hasOwnPage("sitemap", course, files)) {
    indexes.set("sitemap.xml", (laidOut) => {
      const paths = new Set([...pages.keys(), ...laidOut.filter((path) => path.endsWith(".html")).sort()]);
      const urls = [...paths].filter((path) => path !== notFoundPath).map((path) => canonicalUrl(settings.url, path));
      return createTemplates(files).render("site/sitemap.njk", { urls });
    });
  }
  if (settings.url && !pages.has(notFoundPath) && !hasOwnPage("404", course, files)) {
    addPage(notFoundPath, "not-found", { title: labels["not-found"] });
  }
  return {
    frame,
    pages,
    indexes,
    allPages: () => ({
      frame,
      pages: [...pages.values()].map((make) => make()),
      stylesheets: bundle.stylesheets(false),
    }),
    files: () =>
      [...new Map([...bundle.files, ...extras])]
        .filter(([path]) => !pages.has(path) && !indexes.has(path))
        .map(([path, content]) => ({ path, content })),
  };
}

/** All that Eleventy has not made: a robots.txt or a sitemap of the course's own takes the place of ours. */
export function filesBesidePages(site: Site, laidOut: string[]): OutputFile[] {
  const indexes = [...site.indexes].map(([path, make]) => ({ path, content: make(laidOut) }));
  const taken = new Set(laidOut);
  return [...indexes, ...site.files()].filter(({ path }) => !taken.has(path));
}
