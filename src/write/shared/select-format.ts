import { className } from "../../model/class-names.ts";
import { type Course, type Lesson, mapBodies, mapNodes } from "../../model/course.ts";
import { idsWithin, span } from "../../model/nodes.ts";
import { besideSite, publishedUrl } from "../../model/published-url.ts";
import type { Anchor, Format } from "../../model/tree.ts";
import { rewrite } from "../../model/walk.ts";
import { isExternal } from "../../text/url.ts";

const rawFormats: Partial<Record<Format, string[]>> = {
  docx: ["openxml"],
  odt: ["opendocument"],
  rtf: ["rtf"],
  latex: ["latex", "tex"],
};

/**
 * The course as one format has it, with all its lessons or only the `chosen` ones.
 * No conditional is left, and no raw source for another format. Each link's `target` is in the result: a link to
 * anything else goes to the published site, or becomes plain text.
 */
export function selectFormat(course: Course, format: Format, chosen?: Lesson[]): Course {
  const lessons = chosen ?? course.lessons.filter((lesson) => format === "site" || !lesson.siteOnly);
  const shown = mapBodies({ ...course, lessons }, (body) =>
    rewrite(body, (node, inside) => {
      if (node.kind === "conditional") return node.formats.includes(format) ? inside(node.children) : [];
      return node.kind === "raw" && !rawFormats[format]?.includes(node.format) ? [] : undefined;
    }),
  );
  const ids = new Map(shown.lessons.map((lesson) => [lesson.path, new Set(idsWithin(lesson.body))]));
  const slugs = new Map(course.lessons.map((lesson) => [lesson.path, lesson.slug]));
  const holds = ({ lesson, id }: Anchor): boolean => {
    const own = ids.get(lesson);
    return own !== undefined && (!id || own.has(id));
  };
  return mapNodes(shown, "link", (link, lesson) => {
    const { target, alternative } = link;
    // Only `keep-links` leaves a link with a relative address, which holds on the site alone.
    const leadsBesideSite = !target && !link.asset && !isExternal(link.url) && format !== "site";
    const isSound = target ? holds(target) : !leadsBesideSite;
    if (isSound) return link;
    if (alternative && holds(alternative)) return { ...link, target: alternative };
    let url: string | undefined;
    if (!target) url = besideSite(course, lesson, link.url);
    else if (format !== "site") url = publishedUrl(course, `${slugs.get(target.lesson)}.html`, target.id);
    // What is on the web has no page number.
    const classes = link.attributes.classes.filter((name) => name !== className.paged);
    const attributes = { ...link.attributes, classes };
    if (url) return { ...link, url, attributes, target: undefined, alternative: undefined };
    return link.attributes.id ? span(link.children, { id: link.attributes.id }) : link.children;
  });
}
