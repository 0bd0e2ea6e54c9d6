/** HTML to take elsewhere: each lesson's body to paste into another site, or the whole course in one file. */
import { readFileSync } from "node:fs";
import type { OutputFile, Writer } from "../../model/context.ts";
import type { Course, Lesson } from "../../model/course.ts";
import { isSameLanguage, lessonLanguage } from "../../model/lesson-language.ts";
import { publishedUrl } from "../../model/published-url.ts";
import { imageType, mediaTypes } from "../../text/image-types.ts";
import { escapeHtml } from "../../text/markup.ts";
import { encodeFragment, relativeUrl } from "../../text/url.ts";
import { renderNotes } from "../html/notes.ts";
import { createRenderer } from "../html/render.ts";
import { planBook } from "../shared/book.ts";
import { bookContents } from "../shared/contents.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { contentOf, type PreparedImage, prepareImages } from "../shared/prepare-images.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { shownImages } from "../shared/shown-images.ts";
import { courseFonts, fontFaces } from "../theme/fonts.ts";
import { hasMaths, mathsFaces, mathsStyle } from "../theme/maths.ts";
import { readStylesheet } from "../theme/stylesheet.ts";
import { createTemplates, readStyle, siteStyles } from "../theme/templates.ts";

/** The page that takes a fragment is assumed to be in the course's language, but to run from the left. */
function withLanguage(html: string, lesson: Lesson, { settings }: Course): string {
  const language = lessonLanguage(lesson, settings);
  if (language.dir === "ltr" && isSameLanguage(language, settings)) return html;
  return `<div lang="${escapeHtml(language.lang)}" dir="${language.dir}">\n${html}</div>\n`;
}

/** A lesson's body, and the files that it needs. `from` is its own path, and `folder` the way from there to them. */
function fragmentOf(
  whole: Course,
  lesson: Lesson,
  images: Map<string, PreparedImage>,
  { from, folder }: { from: string; folder: string },
): { page: OutputFile; companions: OutputFile[] } {
  const course = selectFormat(whole, "fragment", [lesson]);
  const companions: OutputFile[] = [];
  const asset = (key: string, use: "image" | "link"): string | undefined => {
    const source = course.assets.get(key)?.source;
    const original = source && { path: key, content: typeof source === "string" ? { copyOf: source } : source };
    const file = use === "image" ? images.get(key) : original;
    if (!file) return undefined;
    if (course.settings.url) return publishedUrl(course, file.path);
    companions.push({ path: folder + file.path, content: file.content, companion: true });
    return relativeUrl(from, folder + file.path);
  };
  const html = createRenderer({ course, folds: true, asset, href: ({ id }) => `#${encodeFragment(id ?? "")}` });
  const content = html.render(course.lessons[0]?.body ?? []) + renderNotes(html);
  return { page: { path: from, content: withLanguage(content, lesson, course) }, companions };
}

/** With `url`, images and files are those of the published site. Without, they are written beside the fragments. */
export const writeFragments: Writer = async (whole, context) => {
  const images = await prepareImages(shownImages(whole), "web", context);
  const lessons = whole.lessons.filter(
    ({ siteOnly, generated }) => !siteOnly && (!generated || generated === "solutions"),
  );
  const pathOf = ({ slug, generated }: Lesson, folder: string): string => {
    if (!context.beside) return `${slug}.html`;
    return generated ? `${folder}${slug}.html` : "fragment.html";
  };
  const filesWith = (folder: string): OutputFile[] => {
    const pages: OutputFile[] = [];
    const beside = new Map<string, OutputFile>();
    for (const lesson of lessons) {
      const { page, companions } = fragmentOf(whole, lesson, images, { from: pathOf(lesson, folder), folder });
      // With `-o`, the page of solutions goes beside the lesson that was asked for.
      pages.push({ ...page, companion: Boolean(context.beside && lesson.generated) });
      for (const file of companions) beside.set(file.path, file);
    }
    return [...pages, ...beside.values()];
  };
  const usual = filesWith("");
  const folder = context.beside?.(usual.filter(({ companion }) => companion));
  return { name: "fragment", folder: "export", files: folder ? filesWith(folder) : usual };
};

function dataUrl(bytes: Uint8Array): string {
  const type = imageType(bytes);
  return `data:${type ? mediaTypes[type] : "application/octet-stream"};base64,${Buffer.from(bytes).toString("base64")}`;
}

export const writeOneFile: Writer = async (resolved, context) => {
  const { files, report } = context;
  const course = sanitizeHtml(selectFormat(resolved, "html"), report);
  const { page } = course.settings;
  const book = planBook(course, { extension: "html", oneFile: true });
  const images = await prepareImages(shownImages(course), "web", context);
  const html = createRenderer({
    course,
    folds: true,
    href: book.href,
    asset(key) {
      const image = images.get(key);
      return image && dataUrl(contentOf(image));
    },
    nodes: { table: (node, own) => `<div class="table-frame">${own.standard(node)}</div>` },
  });
  const place = (file: string): string => dataUrl(readFileSync(file));
  const fonts = courseFonts(page, course.folder, context);
  const css = [
    hasMaths(course) ? fontFaces(mathsFaces(), place) + mathsStyle(files) : "",
    ...["base.css", "code.css", ...siteStyles].map((name) => readStyle(name, files)),
    fontFaces(fonts.faces, place) + fonts.css,
    ...page.css.map((named) => readStylesheet(named, context, ({ absolute }) => place(absolute))),
  ];
  const isBook = book.chapters.length > 1;
  const values = {
    course: courseMetadata(course),
    labels: course.labels,
    titled: isBook || book.chapters[0]?.title !== course.settings.title,
    contents: (page.toc ?? isBook) ? bookContents(book, page.tocDepth ?? 2) : [],
    css: css.join("\n").replaceAll("</", "<\\/"),
    chapters: book.chapters.map(({ nodes }) => html.render(nodes) + renderNotes(html)),
  };
  return {
    name: "html",
    folder: "export",
    files: [{ path: `${course.slug}.html`, content: createTemplates(files).render("export/page.njk", values) }],
  };
};
