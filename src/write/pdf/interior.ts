/** `--for-print`: the inside of a book, as print-on-demand services take it. */
import { className } from "../../model/class-names.ts";
import { type Course, mapBodies } from "../../model/course.ts";
import { plainText } from "../../model/nodes.ts";
import type { Report } from "../../model/report.ts";
import type { Link, Position } from "../../model/tree.ts";
import { collect, rewrite } from "../../model/walk.ts";
import type { Geometry } from "./layout/geometry.ts";
import { withClasses } from "./layout/nodes/marked.ts";
import type { Pagination } from "./pages/paginate.ts";

/** In millimetres: what the binding takes of the inner margin for each page, and what the trimming needs outside. */
const gutterPerPage = 0.015;
const leastOuterMargin = 8;

const leastDpi = 300;

/** How many millimetres the text moves away from the spine. Its lines and pages stay as they are. */
export function gutterOf({ outer }: Pick<Geometry, "outer">, pageCount: number): number {
  const gutter = Math.min(gutterPerPage * pageCount, Math.max(0, outer - leastOuterMargin));
  return Math.round(gutter * 10) / 10;
}

/** A link that an author made of words, such as "the next lesson". One with a number in it can be followed on paper. */
function needsPage({ target, attributes, children }: Link, { lessons }: Course): boolean {
  const isInBook = lessons.some(({ path, siteOnly }) => path === target?.lesson && !siteOnly);
  return isInBook && attributes.classes.length === 0 && !/\d/.test(plainText(children));
}

/** What `links-as-notes` does for links to the web, this does for those within the book. */
export function withPagesOfLinks(course: Course): Course {
  if (!course.settings.page.linksAsNotes) return course;
  return mapBodies(course, (body, { generated }) => {
    if (generated === "index") return body;
    return rewrite(body, (node) => {
      if (node.kind === "heading" || node.kind === "citation") return node;
      if (node.kind !== "link") return undefined;
      return withClasses(node, { [className.paged]: needsPage(node, course) });
    });
  });
}

/** Where the course shows an image, in the order of the book. */
function usesOf(key: string, { lessons }: Course): (Position | undefined)[] {
  const images = lessons.flatMap(({ body }) => collect(body, "image"));
  return images.filter(({ asset }) => asset === key).map(({ position }) => position);
}

/** `images` gives each of the course's images its name for the typesetter. Each is reported once, at its coarsest. */
export function reportCoarseImages(
  { sections }: Pagination,
  course: Course,
  images: Map<string, string>,
  report: Report,
): void {
  const shown = sections
    .flatMap(({ sheets }) => sheets)
    .flatMap(({ page, folio }) => page.pictures.map((picture) => ({ ...picture, folio })));
  for (const [key, name] of images) {
    const own = shown.filter(({ file }) => file === name);
    const [coarsest] = own.toSorted((a, b) => a.dpi - b.dpi);
    if (!coarsest || coarsest.dpi >= leastDpi) continue;
    const uses = usesOf(key, course);
    const position = uses[own.indexOf(coarsest)] ?? uses[0] ?? course.assets.get(key)?.position;
    const { dpi, folio, pixels } = coarsest;
    const needed = Math.ceil((pixels * leastDpi) / dpi);
    report("low-resolution", position, { name: key, dpi, page: folio, pixels, needed });
  }
}
