/** Gives Eleventy a course: a template for each page, the layout that they share, and their collections. */
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Environment } from "nunjucks";
import type { CourseFiles } from "../../../model/context.ts";
import { encodePath } from "../../../text/url.ts";
import { type Frame, type Page, type Pages, templateValues } from "../pages.ts";
import type { CollectionItem, EleventyConfig, PageData } from "./api.ts";
import { fillLayout, layoutEnvironment } from "./layout.ts";

export interface Adding {
  files: CourseFiles;
  /** The folder of Eleventy's site in which the course appears. */
  folder?: string;
  /** The site is the course's own, so all its templates get `course`. */
  isOwnSite?: boolean;
  /** The layout adds nothing to a page. */
  bare?: boolean;
  /** Is told of a fault in one of the site's templates, which Eleventy would wrap in errors of its own. */
  onFault?(fault: unknown): void;
}

const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
const isOurs = (inputPath: string): boolean => /(^|\/)lessonpress-\w+\/\d+\.11ty\.js$/.test(inputPath);

/** Which of the pages that were added has this input path, if any. */
export function pageIndex(inputPath: string): number | undefined {
  return isOurs(inputPath) ? Number.parseInt(posix.basename(inputPath), 10) : undefined;
}

/**
 * A lesson's text is what `render` returns, and its front matter stays under `metadata`: as a template or in the data
 * cascade, `{{`, `content` or `date` would break the build (11ty/eleventy#3536, #2635).
 */
function addPage(config: EleventyConfig, inputPath: string, permalink: string, layout: string, page: Page): void {
  const { listing, values } = page;
  const data = {
    permalink,
    dynamicPermalink: false,
    layout,
    title: listing?.title ?? values.title,
    tags: listing?.tags ?? [],
    date: new Date(listing?.date ?? 0),
    metadata: listing?.metadata ?? {},
    eleventyNavigation: listing?.metadata.eleventyNavigation,
    eleventyExcludeFromCollections: !listing,
  };
  config.addTemplate(inputPath, { data, render: () => values.content ?? "" });
}

/** Eleventy sorts by date. Lessons keep the places that this gives them, but take them in the course's order. */
function inCourseOrder(items: CollectionItem[]): CollectionItem[] {
  const lessons = items.filter(({ inputPath }) => isOurs(inputPath));
  lessons.sort((a, b) => (a.inputPath < b.inputPath ? -1 : 1));
  return items.map((item) => (isOurs(item.inputPath) ? (lessons.shift() ?? item) : item));
}

function addCollections(config: EleventyConfig, pages: Page[]): void {
  for (const tag of new Set(pages.flatMap(({ listing }) => listing?.tags ?? []))) {
    if (!(tag in config.getCollections())) config.addCollection(tag, (api) => inCourseOrder(api.getFilteredByTag(tag)));
  }
}

/** The file that a URL of Eleventy's names, from the course's folder in the site. */
function pathOf(url: string | false, prefix: string): string {
  return posix.relative(`/${prefix}`, (url || "/").replace(/\/$/, "/index.html"));
}

/** A template of Eleventy's own that has asked for our frame. */
function guestPage({ page, content, title, description }: PageData, { stylesheets }: Pages, prefix: string): Page {
  const values = { title: textOf(title), description: textOf(description), titled: /<h1[\s>]/i.test(content), content };
  return { path: pathOf(page.url, prefix), template: "lesson", stylesheets, values };
}

/** Pages with `navigation: true` follow the lessons. */
function withGuestsListed(frame: Frame, { collections }: PageData, prefix: string): Frame {
  const guests = (collections.all ?? []).filter(({ data, url }) => data.navigation === true && url);
  if (guests.length === 0) return frame;
  // Eleventy's order goes by the files' dates, which differ from one computer to the next.
  const lessons = guests
    .toSorted((a, b) => (a.inputPath < b.inputPath ? -1 : 1))
    .map(({ data, url }) => ({
      title: textOf(data.title) ?? String(url),
      url: encodePath(pathOf(url, prefix)),
      depth: 0,
      draft: false,
    }));
  return { ...frame, course: { ...frame.course, groups: [...frame.course.groups, { lessons }] } };
}

function addLayout(config: EleventyConfig, name: string, site: Pages, prefix: string, adding: Adding): string {
  const shortcode = name.replace("-", "_");
  const environments = new WeakMap<Environment, Environment>();
  config.addNunjucksAsyncShortcode(shortcode, async function () {
    const data = this.ctx;
    if (adding.bare) return data.content;
    const environment = environments.get(this.env) ?? layoutEnvironment(this.env, adding.files);
    environments.set(this.env, environment);
    const page = site.pages[pageIndex(data.page.inputPath) ?? -1] ?? guestPage(data, site, prefix);
    const values = templateValues(withGuestsListed(site.frame, data, prefix), page);
    const isOutside = page.path.startsWith("../");
    const root = `${posix.relative(posix.dirname(`/${prefix}/${page.path}`), `/${prefix}`)}/`;
    try {
      return await fillLayout(environment, page.template, data, isOutside ? { ...values, root } : values);
    } catch (fault) {
      adding.onFault?.(fault);
      throw fault;
    }
  });
  const { input, includes, layouts } = config.directories;
  const file = `${name}.njk`;
  const fromInput = posix.join(posix.relative(input, layouts ?? includes), file);
  // Eleventy looks for a virtual layout outside its input folder by another path, and also takes it for a page.
  const path = fromInput.startsWith("../") ? posix.join(layouts ?? includes, file) : fromInput;
  config.addTemplate(path, `{% ${shortcode} %}`);
  config.addPreprocessor(name, "njk", ({ page }) => (page.inputPath.endsWith(file) ? false : undefined));
  if (!config.layoutAliases.lessonpress) config.addLayoutAlias("lessonpress", file);
  return file;
}

export function addCourse(host: EleventyConfig, site: Pages, adding: Adding): void {
  const { folder = "", isOwnSite } = adding;
  const prefix = folder.replace(/^\/+|\/+$/g, "");
  // One site may hold several courses.
  const name = `lessonpress-${createHash("sha256").update(prefix).digest("hex").slice(0, 6)}`;
  // A plugin runs once the site's own configuration has settled its folders and collections.
  host.addPlugin((config) => {
    config.addTemplateFormats(["11ty.js"]);
    const layout = addLayout(config, name, site, prefix, adding);
    for (const [index, page] of site.pages.entries()) {
      const inputPath = `${name}/${String(index).padStart(6, "0")}.11ty.js`;
      addPage(config, inputPath, posix.join(prefix, page.path), layout, page);
    }
    addCollections(config, site.pages);
    if (isOwnSite && !("course" in config.globalData)) config.addGlobalData("course", site.frame.course);
  });
}
