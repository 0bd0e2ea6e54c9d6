/** All that a site holds: pages for Eleventy to lay out, and the files beside them. */

import { posix } from "node:path";
import type { Context, OutputFile, Product } from "../../model/context.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { plainText } from "../../model/nodes.ts";
import { publishedUrl } from "../../model/published-url.ts";
import { pageContents } from "../../model/sections.ts";
import { asText, asTexts } from "../../model/values.ts";
import { packageFile } from "../../package.ts";
import { valuesOf } from "../../read/settings/values.ts";
import { shownDate } from "../../text/date.ts";
import { languageTag, writingDirection } from "../../text/language.ts";
import { encodeFragment, encodePath } from "../../text/url.ts";
import type { Entry } from "../shared/contents.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { selectFormat } from "../shared/select-format.ts";
import { createBundle, ownFolder } from "../theme/bundle.ts";
import { hasMaths } from "../theme/maths.ts";
import { createTemplates, siteStyles } from "../theme/templates.ts";
import { lessonHtml, lessonRenderer, pageBody, pageOf, wholeOf } from "./lesson-html.ts";
import { groupsOf, itemOf, scheduleOf, timingsOf } from "./navigation.ts";
import { searchIndex } from "./search-index.ts";

export interface Page {
  path: string;
  render(): string;
}

export interface Site {
  pages: Page[];
  /** What the pages that were rendered so far need, and the rest of the site. */
  files(): OutputFile[];
}

interface OutlineItem {
  text: string;
  url: string;
  children: OutlineItem[];
}

function outline(entries: Entry[]): OutlineItem[] {
  return entries.map(({ id, number, text, children }) => ({
    text: number ? `${number} ${text}` : text,
    url: `#${encodeFragment(id)}`,
    children: outline(children),
  }));
}

/** The books, decks and handouts that the site offers, by their paths in it. */
function offered(made: Product[], course: Course): Map<string, OutputFile["content"]> {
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

export async function planSite(resolved: Course, context: Context, made: Product[]): Promise<Site> {
  const course = selectFormat(resolved, "site");
  const { labels, settings, lessons } = course;
  const bundle = await createBundle(course, context, siteStyles);
  const whole = wholeOf(course, bundle);
  const templates = createTemplates(context.files);
  const extras = offered(made, course);
  const beside = (names: string[]): string | undefined => {
    const file = names.map((name) => context.files.find(name, { file: "" }, { quiet: true }).found).find(Boolean);
    if (file) extras.set(posix.basename(file.path), { copyOf: file.absolute });
    return file && posix.basename(file.path);
  };
  const offer = (path: string): string | undefined => (extras.has(path) ? encodePath(path) : undefined);
  const cover = course.cover && bundle.asset("index.html", course.cover, "image");
  const shared = {
    labels,
    settings: settings.metadata,
    course: {
      ...courseMetadata(course),
      cover: cover && { url: cover, ...course.assets.get(course.cover ?? "")?.image },
      logo: course.logo && bundle.asset("index.html", course.logo, "image"),
      icon: beside(["favicon.svg", "favicon.png", "favicon.ico"]),
      groups: groupsOf(course),
      schedule: scheduleOf(course),
      downloads: ["pdf", "epub"].flatMap((kind) =>
        [offer(`${course.slug}.${kind}`)].flatMap((url) => (url ? { format: kind.toUpperCase(), url } : [])),
      ),
      start: lessons.filter(({ slug }) => slug !== "index").map((lesson) => itemOf(lesson, course))[0],
    },
  };
  const fillIn = (path: string, template: string, own: object, maths = false): string => {
    const root = path === "404.html" ? new URL(settings.url ?? "").pathname : "../".repeat(path.split("/").length - 1);
    const canonical = path === "404.html" ? undefined : publishedUrl(course, path.replace(/^index\.html$/, ""));
    const values = {
      ...shared,
      root,
      stylesheets: bundle.stylesheets(maths),
      page: { url: encodePath(path), canonical, lang: settings.lang, dir: settings.dir, ...own },
    };
    return templates.render(`site/${template}.njk`, values);
  };
  const page = (path: string, template: string, own: object): Page => ({
    path,
    render: () => fillIn(path, template, own),
  });

  const lessonPage = (lesson: Lesson, index: number): string => {
    const { metadata, slug, title } = lesson;
    const words = valuesOf(lesson, context.report);
    const html = lessonRenderer(lesson, whole);
    const body = pageBody(lesson);
    const [first] = body;
    const opens =
      first?.kind === "heading" && first.level === 1 && plainText(first.children).toLowerCase() === title.toLowerCase();
    const isHome = slug === "index";
    // On the home page, the course's title stands for a lesson's title that says the same.
    const heads = opens && !(isHome && title.toLowerCase() !== settings.title.toLowerCase());
    const rest = heads ? body.slice(1) : body;
    const top = rest.some((node) => node.kind === "heading" && node.level === 1) && !(isHome && opens) ? 1 : 2;
    const lang = languageTag(asText(metadata.lang) ?? "") ?? settings.lang;
    const neighbour = (at: number) => [lessons[at]].map((each) => each && itemOf(each, course))[0];
    const own = {
      title,
      id: heads ? first.attributes.id : undefined,
      heading: heads && !isHome ? lessonHtml([first], lesson, html, whole) : undefined,
      titled:
        opens ||
        (!isHome && !asText(metadata.title) && body.some((node) => node.kind === "heading" && node.level === 1)),
      content: lessonHtml(rest, lesson, html, whole),
      metadata,
      description: words.plain("description") ?? settings.description,
      subtitle: words.plain("subtitle"),
      details: [
        ...(index > 0
          ? [
              ...asTexts(metadata.author).map((name) => words.plain("author", name) ?? ""),
              shownDate(asText(metadata.date), lang) ?? "",
            ]
          : []),
        ...timingsOf(lesson, course),
      ].filter((each) => each && !each.startsWith("`r ")),
      part: course.parts[lesson.part ?? -1]?.title,
      draft: itemOf(lesson, course).draft,
      outline: outline(pageContents(rest, top, Math.max(top + 1, settings.page.tocDepth ?? 0))),
      previous: neighbour(index - 1),
      next: neighbour(index + 1),
      slides: offer(`slides/${slug}.html`),
      handout: offer(`handouts/${slug}.pdf`),
      lang,
      dir: lang === settings.lang ? settings.dir : writingDirection(lang),
    };
    return fillIn(pageOf(lesson), isHome ? "home" : "lesson", own, hasMaths({ lessons: [lesson] }));
  };

  const pages = lessons.map(
    (lesson, index): Page => ({ path: pageOf(lesson), render: () => lessonPage(lesson, index) }),
  );
  if (!pages.some(({ path }) => path === "index.html"))
    pages.unshift(page("index.html", "home", { title: settings.title, description: settings.description }));
  if (settings.url) {
    const urls = pages.map(({ path }) => publishedUrl(course, path.replace(/^index\.html$/, "")));
    pages.push(page("404.html", "not-found", { title: labels["not-found"] }), {
      path: "sitemap.xml",
      render: () => templates.render("site/sitemap.njk", { urls }),
    });
  }
  beside(["CNAME"]);
  beside(["robots.txt"]);
  extras.set(".nojekyll", "");
  extras.set(`${ownFolder}/site.js`, { copyOf: packageFile("dist/browser/site.js") });
  const taken = new Set(pages.map(({ path }) => path));
  const files = (): OutputFile[] =>
    [...new Map([...bundle.files, ...extras])].flatMap(([path, content]) => (taken.has(path) ? [] : { path, content }));
  return { pages: [...pages, { path: `${ownFolder}/search.js`, render: () => searchIndex(course) }], files };
}
