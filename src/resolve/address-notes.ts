/** `links-as-notes`, for readers on paper. The notes are made before any citation names a note by its number. */

import type { Context } from "../model/context.ts";
import { type Course, type Lesson, mapBodies } from "../model/course.ts";
import { attributes, paragraph, plainText, text } from "../model/nodes.ts";
import { besideSite, publishedUrl } from "../model/published-url.ts";
import type { Link, Node } from "../model/tree.ts";
import { rewrite } from "../model/walk.ts";
import { pageSettingsOf } from "../read/settings/page.ts";
import { isExternal } from "../text/url.ts";
import { linkResolver } from "./links.ts";

export function printsAddresses(course: Course, lesson: Lesson): boolean {
  if (course.format === "handout") return pageSettingsOf(course, lesson, () => {}).linksAsNotes;
  return course.format === "pdf" && course.settings.page.linksAsNotes;
}

/** Nothing for a link that stays within the book or the handout. */
function addressOf(link: Link, lesson: Lesson, course: Course): string | undefined {
  const { target, asset, url } = link;
  if (target) {
    const other = course.lessons.find(({ path }) => path === target.lesson);
    const leaves = other && other !== lesson && (course.format === "handout" || other.siteOnly);
    return leaves ? publishedUrl(course, `${other.slug}.html`, target.id) : undefined;
  }
  if (asset) return publishedUrl(course, asset);
  if (!isExternal(url)) return besideSite(course, lesson, url);
  return /^(javascript|vbscript|data|blob|about):/i.test(url) ? undefined : url;
}

function showsAddress(link: Link, address: string): boolean {
  const words = plainText(link.children).replace(/\/$/, "");
  return words.endsWith(address.replace(/^\w+:(\/\/)?|\/$/g, ""));
}

function noteWith(url: string): Node {
  return {
    kind: "note",
    children: [paragraph([{ kind: "link", url, children: [text(url)], attributes: attributes() }])],
  };
}

export function addAddressNotes(course: Course, context: Context): Course {
  if (!course.lessons.some((lesson) => printsAddresses(course, lesson))) return course;
  // The links are resolved in earnest, and their faults reported, once the citations have brought theirs.
  const { resolve } = linkResolver(course, { ...context, report: () => {} });
  return mapBodies(course, (body, lesson) => {
    if (!printsAddresses(course, lesson)) return body;
    return rewrite(body, (node) => {
      if (node.kind === "note") return node;
      if (node.kind !== "link") return undefined;
      const resolved = resolve(node, lesson);
      const address = !Array.isArray(resolved) && resolved.kind === "link" && addressOf(resolved, lesson, course);
      return address && !showsAddress(node, address) ? [node, noteWith(address)] : node;
    });
  });
}
