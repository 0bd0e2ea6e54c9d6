/** The files of the course that raw HTML names outside links and images: films, frames, scripts, `srcset`. */

import { posix } from "node:path";
import { isAbsoluteUrl } from "../images/addresses.ts";
import { findByAddress, type Source } from "../images/sources.ts";
import type { Context } from "../model/context.ts";
import type { Asset, Course, Lesson } from "../model/course.ts";
import type { Attributes, Element, Image, Position } from "../model/tree.ts";
import { sitePath } from "./assets.ts";
import { mayPublish } from "./secret-files.ts";

const fileAttributes = new Map([
  ...["audio", "embed", "frame", "iframe", "script", "source", "track", "video"].map((tag) => [tag, "src"] as const),
  ["object", "data"],
  ["link", "href"],
]);

/** The attribute by which an element names a picture, which the books can show too. */
export function pictureAttribute({ tag, namespace, attributes: { pairs } }: Element): string | undefined {
  if (namespace) return tag === "image" ? ("href" in pairs ? "href" : "xlink:href") : undefined;
  if (tag === "video") return "poster";
  if (tag === "img" || tag === "input") return "src";
  const name = tag === "object" ? "data" : tag === "embed" ? "src" : undefined;
  return name && /\.(svg|png|jpe?g|gif)$/i.test(pairs[name] ?? "") ? name : undefined;
}

export interface EmbeddedFiles {
  /** `picture` is what was found for its `pictureAttribute`. */
  element(element: Element, lesson: Lesson, picture?: Source): Element;
  attributes(node: Element | Image, lesson: Lesson): Attributes;
}

export function embeddedFiles(course: Course, context: Context, keep: (asset: Asset) => string): EmbeddedFiles {
  const pages = new Set(course.lessons.map((lesson) => `${lesson.slug}.html`));

  function find(url: string, position: Position): string | undefined {
    const lookup = findByAddress(url, position, context);
    if (lookup.found && !mayPublish(lookup.found, position, course, context)) return undefined;
    if (lookup.found) return keep({ path: sitePath(lookup.found, course), source: lookup.found.absolute, position });
    if (lookup.reason === "missing") {
      context.report("missing-file", position, { what: "embedded file", name: url, nearest: lookup.nearest });
    }
    return undefined;
  }

  /** A `srcset` names several files, so it is rewritten here for the lesson's own page. The books drop it. */
  function attributes({ attributes: given, position }: Element | Image, lesson: Lesson): Attributes {
    const { srcset, ...pairs } = given.pairs;
    if (srcset === undefined) return given;
    const candidates = Array.from(srcset.matchAll(/([^\s,]\S*?)(?:,+(?:\s|$)|$|\s+([^,]*))/g)).flatMap(
      ([, url = "", size = ""]) => {
        if (isAbsoluteUrl(url)) return `${url} ${size}`.trim();
        const key = find(url, position ?? { file: lesson.path });
        const path = key && posix.relative(posix.dirname(`/${lesson.slug}`), `/${key}`);
        return path ? `${path.split("/").map(encodeURIComponent).join("/")} ${size}`.trim() : [];
      },
    );
    return { ...given, pairs: candidates.length > 0 ? { ...pairs, srcset: candidates.join(", ") } : pairs };
  }

  function element(given: Element, lesson: Lesson, picture?: Source): Element {
    const marks = attributes(given, lesson);
    const pairs = { ...marks.pairs };
    const assets = { ...given.assets };
    const settle = (name: string, key: string | undefined): void => {
      if (key) assets[name] = key;
      else delete pairs[name];
    };
    const pictured = picture && pictureAttribute(given);
    if (pictured && picture !== "remote") settle(pictured, typeof picture === "object" ? keep(picture) : undefined);
    const name = given.namespace ? undefined : fileAttributes.get(given.tag);
    const url = name && name !== pictured ? pairs[name] : undefined;
    if (name && url && !isAbsoluteUrl(url) && !/^\s*[#?]/.test(url)) {
      const page = posix.join(posix.dirname(lesson.slug), url.replace(/[?#].*/s, ""));
      if (!pages.has(page)) settle(name, find(url, given.position ?? { file: lesson.path }));
    }
    return { ...given, attributes: { ...marks, pairs }, assets: Object.keys(assets).length > 0 ? assets : undefined };
  }

  return { element, attributes };
}
