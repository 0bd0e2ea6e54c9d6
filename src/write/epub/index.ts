import type { Writer } from "../../model/context.ts";
import { walk } from "../../model/walk.ts";
import { stampDate } from "../../text/date.ts";
import { encodeFragment } from "../../text/url.ts";
import { type Chapter, planBook } from "../shared/book.ts";
import { bookContents, type Entry } from "../shared/contents.ts";
import { courseMetadata, isWholeCover } from "../shared/metadata.ts";
import { contentOf, prepareImages } from "../shared/prepare-images.ts";
import { sanitizeHtml } from "../shared/sanitize/html.ts";
import { selectFormat } from "../shared/select-format.ts";
import { shownImages } from "../shared/shown-images.ts";
import { hasMaths } from "../theme/maths.ts";
import { createTemplates } from "../theme/templates.ts";
import { chapterHtml } from "./chapter.ts";
import { makeCover } from "./cover.ts";
import { packageMetadata } from "./metadata.ts";
import { pack } from "./pack.ts";
import { epubStyle, type Packed } from "./style.ts";

/** An id that XML, and so every old reader, takes. */
const xmlName = (id: string): string => id.replace(/[^\p{L}\p{Nd}_.-]/gu, "-").replace(/^(?=[^\p{L}_])/u, "x");

function semantics({ matter, lessons }: Chapter): { matter: string; type?: string } {
  const generated = lessons[0]?.generated;
  const type =
    generated === "references"
      ? "bibliography"
      : generated === "index"
        ? "index"
        : { main: "chapter", part: "part", appendix: "appendix", front: undefined, back: undefined }[matter];
  return {
    type,
    matter: matter === "front" ? "frontmatter" : matter === "main" || matter === "part" ? "bodymatter" : "backmatter",
  };
}

/** What the manifest must declare of a chapter. */
function properties({ nodes }: Chapter): string {
  const found = new Set<string>();
  walk(nodes, (node) => {
    if (node.kind === "element" && node.namespace) found.add(node.namespace);
    if (node.kind === "formula" && node.mathml) found.add("mathml");
  });
  return [...found].sort().join(" ");
}

export const writeEpub: Writer = async (resolved, context) => {
  context.progress("Packing the EPUB");
  const course = sanitizeHtml(selectFormat(resolved, "epub"), context.report);
  const { labels, settings } = course;
  const templates = createTemplates(context.files);
  const facts = courseMetadata(course);
  const maths = hasMaths(course);
  const book = planBook(course, { extension: "xhtml", spell: xmlName });
  const shown = shownImages(course);
  const coverAsset = course.assets.get(course.cover ?? "");
  const [prepared, given] = await Promise.all([
    prepareImages(shown, "epub", context),
    prepareImages(coverAsset ? [coverAsset] : [], "office", context),
  ]);
  const own = given.get(course.cover ?? "");
  const covering = own && isWholeCover(course) ? own : makeCover(facts, own, templates, context.cache);

  const files = new Map<string, Packed>();
  const images = new Map<string, string>();
  for (const [key, image] of prepared) {
    images.set(key, `images/${images.size + 1}.${image.type}`);
    files.set(images.get(key) ?? "", { mediaType: image.mediaType, bytes: contentOf(image) });
  }
  const shared = { course: facts, labels };
  const chapters = book.chapters.map((chapter): [string, string] => {
    const content = chapterHtml(chapter, book, course, images);
    const values = { labels, course: { ...facts, ...chapter.language }, title: chapter.title, content };
    return [chapter.file, templates.render("epub/chapter.njk", { ...values, ...semantics(chapter) })];
  });
  const cover = await covering;
  const coverPath = `images/cover.${cover.type}`;
  files.set(coverPath, { mediaType: cover.mediaType, bytes: contentOf(cover) });
  const css = await epubStyle(course, maths, context, files);
  const pages = new Map([
    ["cover.xhtml", templates.render("epub/cover.njk", { ...shared, title: labels.cover, cover: coverPath })],
    ["title.xhtml", templates.render("epub/title.njk", { ...shared, title: labels["title-page"] })],
    ...chapters,
  ]);

  let order = 0;
  const listed = (entries: Entry[]): object[] =>
    entries.map(({ id, number, text, chapter, level, language, children }) => ({
      order: ++order,
      language,
      title: [number, text].filter(Boolean).join(" "),
      href: `${chapter?.file}${level > 1 ? `#${encodeFragment(id)}` : ""}`,
      children: listed(children),
    }));
  const entries = listed(bookContents(book, settings.page.tocDepth ?? 3));
  const contents = entries.length > 0 ? entries : [{ order: 1, title: facts.title, href: "title.xhtml", children: [] }];
  const start = book.chapters.find(({ matter }) => matter !== "front") ?? book.chapters[0];
  const landmarks = book.chapters.flatMap((chapter) => {
    const { type } = semantics(chapter);
    const isMark = type === "bibliography";
    return isMark || chapter === start
      ? { type: isMark ? type : "bodymatter", href: chapter.file, title: chapter.title }
      : [];
  });
  const metadata = packageMetadata(course, maths);
  const manifest = {
    chapters: book.chapters.map((chapter) => ({ href: chapter.file, properties: properties(chapter) })),
    files: [...files].map(([href, { mediaType }]) => ({ href, mediaType, isCover: href === coverPath })),
  };
  const values = { ...shared, metadata, manifest, contents, landmarks, title: labels.contents };
  const content = await pack({
    id: metadata.id,
    date: stampDate(settings.date),
    opf: templates.render("epub/package.njk", values),
    ncx: templates.render("epub/ncx.njk", values),
    nav: templates.render("epub/nav.njk", values),
    css,
    pages,
    files: new Map([...files].map(([path, { bytes }]) => [path, bytes])),
  });
  return { name: "epub", folder: "", files: [{ path: `${course.slug}.epub`, content }] };
};
