import type { Writer } from "../../model/context.ts";
import type { Matter } from "../../model/course.ts";
import { walk } from "../../model/walk.ts";
import { stampDate } from "../../text/date.ts";
import { encodeFragment } from "../../text/url.ts";
import type { Book } from "../shared/book.ts";
import { type Chapter, planBook } from "../shared/book.ts";
import { bookContents, type Entry } from "../shared/contents.ts";
import { courseMetadata, isWholeCover } from "../shared/metadata.ts";
import { markPages, pageMarksIn } from "../shared/page-list.ts";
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

/** A chapter's `epub:type`s: that of its body, and that of its section. */
interface Semantics {
  matter: string;
  type?: string;
}

const semanticsOfMatter: Record<Matter, Semantics> = {
  front: { matter: "frontmatter", type: undefined },
  main: { matter: "bodymatter", type: "chapter" },
  part: { matter: "bodymatter", type: "part" },
  appendix: { matter: "backmatter", type: "appendix" },
  back: { matter: "backmatter", type: undefined },
};

function semantics({ matter, lessons }: Chapter): Semantics {
  const usual = semanticsOfMatter[matter];
  const generated = lessons[0]?.generated;
  if (generated === "references") return { ...usual, type: "bibliography" };
  if (generated === "index") return { ...usual, type: "index" };
  return usual;
}

/** The contents as the templates take them. `order` counts the entries at all levels, as the NCX wants. */
function navigationEntries(entries: Entry[], counter = { order: 0 }): object[] {
  return entries.map(({ id, number, text, chapter, level, language, children }) => {
    counter.order++;
    const fragment = level > 1 ? `#${encodeFragment(id)}` : "";
    return {
      order: counter.order,
      language,
      title: [number, text].filter(Boolean).join(" "),
      href: `${chapter?.file}${fragment}`,
      children: navigationEntries(children, counter),
    };
  });
}

/** Where the text starts, and the bibliography. */
function landmarksOf({ chapters }: Book): object[] {
  const start = chapters.find(({ matter }) => matter !== "front") ?? chapters[0];
  return chapters.flatMap((chapter) => {
    const place = { href: chapter.file, title: chapter.title };
    if (semantics(chapter).type === "bibliography") return [{ type: "bibliography", ...place }];
    return chapter === start ? [{ type: "bodymatter", ...place }] : [];
  });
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
  const course = markPages(sanitizeHtml(selectFormat(resolved, "epub"), context.report), context.printedPages);
  const { labels, settings } = course;
  const templates = createTemplates(context.files);
  const shownMetadata = courseMetadata(course);
  const maths = hasMaths(course);
  const book = planBook(course, { extension: "xhtml", spell: xmlName });
  const shown = shownImages(course);
  const coverAsset = course.assets.get(course.cover ?? "");
  const [prepared, given] = await Promise.all([
    prepareImages(shown, settings.epubDrawings === "png" ? "kindle" : "epub", context),
    prepareImages(coverAsset ? [coverAsset] : [], "office", context),
  ]);
  const own = given.get(course.cover ?? "");
  const pendingCover = own && isWholeCover(course) ? own : makeCover(shownMetadata, own, templates, context.cache);

  const files = new Map<string, Packed>();
  const images = new Map<string, string>();
  for (const [key, image] of prepared) {
    const path = `images/${images.size + 1}.${image.type}`;
    images.set(key, path);
    files.set(path, { mediaType: image.mediaType, bytes: contentOf(image) });
  }
  const shared = { course: shownMetadata, labels };
  const chapters = book.chapters.map((chapter): [string, string] => {
    const content = chapterHtml(chapter, book, course, images);
    const values = { labels, course: { ...shownMetadata, ...chapter.language }, title: chapter.title, content };
    return [chapter.file, templates.render("epub/chapter.njk", { ...values, ...semantics(chapter) })];
  });
  const cover = await pendingCover;
  const coverPath = `images/cover.${cover.type}`;
  files.set(coverPath, { mediaType: cover.mediaType, bytes: contentOf(cover) });
  const css = await epubStyle(course, maths, context, files);
  const pages = new Map([
    ["cover.xhtml", templates.render("epub/cover.njk", { ...shared, title: labels.cover, cover: coverPath })],
    ["title.xhtml", templates.render("epub/title.njk", { ...shared, title: labels["title-page"] })],
    ...chapters,
  ]);

  const entries = navigationEntries(bookContents(book, settings.page.tocDepth ?? 3));
  const contents =
    entries.length > 0 ? entries : [{ order: 1, title: shownMetadata.title, href: "title.xhtml", children: [] }];
  const landmarks = landmarksOf(book);
  const pageList = book.chapters.flatMap(({ file, nodes }) =>
    pageMarksIn(nodes).map(({ id, label }) => ({ label, href: `${file}#${id}` })),
  );
  const metadata = packageMetadata(course, { maths, pageList: pageList.length > 0 });
  const manifest = {
    hasFonts: [...files.values()].some(({ mediaType }) => mediaType.includes("font")),
    chapters: book.chapters.map((chapter) => ({ href: chapter.file, properties: properties(chapter) })),
    files: [...files].map(([href, { mediaType }]) => ({ href, mediaType, isCover: href === coverPath })),
  };
  const values = { ...shared, metadata, manifest, contents, landmarks, pageList, title: labels.contents };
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
