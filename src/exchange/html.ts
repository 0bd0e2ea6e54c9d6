/** HTML to take elsewhere: each lesson's body to paste into another site, or the whole course in one file. */
import { readFileSync } from "node:fs";
import { planBook } from "../html/book.ts";
import { bookContents } from "../html/contents.ts";
import { factsOf } from "../html/facts.ts";
import { courseFonts, fontFaces } from "../html/fonts.ts";
import { hasMaths, mathsFaces, mathsStyle } from "../html/maths.ts";
import { renderNotes } from "../html/notes.ts";
import { createRenderer } from "../html/render.ts";
import { publishedUrl, selectFormat } from "../html/select-format.ts";
import { readStylesheet } from "../html/stylesheet.ts";
import { tameHtml } from "../html/tame.ts";
import { createTemplates, readStyle, siteStyles } from "../html/templates.ts";
import { contentOf, prepareImages } from "../images/prepare.ts";
import { shownImages } from "../images/shown.ts";
import { imageType, mediaTypes } from "../images/types.ts";
import type { OutputFile, Writer } from "../model/context.ts";
import { encodeFragment, relativeUrl } from "../text/url.ts";

/** With `url`, images and files are those of the published site. Without, they are written beside the fragments. */
export const writeFragments: Writer = async (whole, context) => {
  const images = await prepareImages(shownImages(whole), "web", context);
  const beside = new Map<string, OutputFile["content"]>();
  const pages = whole.lessons.flatMap((lesson) => {
    if (lesson.siteOnly || (lesson.generated && lesson.generated !== "solutions")) return [];
    const [course, path] = [selectFormat(whole, "fragment", [lesson]), `${lesson.slug}.html`];
    const asset = (key: string, use: "image" | "link"): string | undefined => {
      const source = course.assets.get(key)?.source;
      const file =
        use === "image"
          ? images.get(key)
          : source && { path: key, content: typeof source === "string" ? { copyOf: source } : source };
      if (file && !course.settings.url) beside.set(file.path, file.content);
      return file ? (publishedUrl(course, file.path) ?? relativeUrl(path, file.path)) : undefined;
    };
    const html = createRenderer({ course, folds: true, asset, href: ({ id }) => `#${encodeFragment(id ?? "")}` });
    return { path, content: html.render(course.lessons[0]?.body ?? []) + renderNotes(html) };
  });
  return {
    name: "fragment",
    folder: "export",
    files: [...pages, ...[...beside].map(([path, content]) => ({ path, content }))],
  };
};

function dataUrl(bytes: Uint8Array): string {
  const type = imageType(bytes);
  return `data:${type ? mediaTypes[type] : "application/octet-stream"};base64,${Buffer.from(bytes).toString("base64")}`;
}

export const writeOneFile: Writer = async (resolved, context) => {
  const { files, report } = context;
  const course = tameHtml(selectFormat(resolved, "html"), report);
  const { page } = course.settings;
  const book = planBook(course, { extension: "html", oneFile: true });
  const images = await prepareImages(shownImages(course), "web", context);
  const html = createRenderer({
    course,
    folds: true,
    href: book.href,
    asset: (key) => [images.get(key)].map((image) => image && dataUrl(contentOf(image)))[0],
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
    course: factsOf(course),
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
