/** The files of the course that raw HTML names outside links and images: films, frames, `srcset`, styles. */

import { posix } from "node:path";
import type { Context } from "../../model/context.ts";
import type { Asset, Course, Lesson } from "../../model/course.ts";
import type { Element, Node, Position } from "../../model/tree.ts";
import { assetAddress, isAbsoluteUrl } from "../../text/addresses.ts";
import { sitePath } from "../assets.ts";
import { mayPublish } from "../secret-files.ts";
import { mapNodeAddresses } from "./node-addresses.ts";
import { findByAddress, type Source } from "./sources.ts";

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

/** The attribute by which an element names any other file. */
function fileAttribute({ tag, namespace, attributes: { pairs } }: Element): string | undefined {
  if (!namespace) return fileAttributes.get(tag);
  if (!/^(use|feImage|script)$/.test(tag)) return undefined;
  return "href" in pairs ? "href" : "xlink:href";
}

function namesFile(url: string): boolean {
  return !isAbsoluteUrl(url) && !/^\s*([#?]|$)/.test(url);
}

export interface EmbeddedFiles {
  /** `picture` is what was found for its `pictureAttribute`. */
  element(element: Element, lesson: Lesson, picture?: Source): Element;
  /** Resolves the files in the `srcset` and the styles of any node. */
  addresses<T extends Node>(node: T, lesson: Lesson): T;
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

  function addresses<T extends Node>(node: T, lesson: Lesson): T {
    return mapNodeAddresses(node, (url) => {
      if (!namesFile(url)) return url;
      const key = find(url, node.position ?? { file: lesson.path });
      return key && assetAddress(key, /#.*/s.exec(url)?.[0]);
    });
  }

  function element(given: Element, lesson: Lesson, picture?: Source): Element {
    const marks = given.attributes;
    const pairs = { ...marks.pairs };
    const assets = { ...given.assets };
    const settle = (name: string, key: string | undefined): void => {
      if (key) assets[name] = key;
      else delete pairs[name];
    };
    const pictured = picture && pictureAttribute(given);
    if (pictured && picture !== "remote") settle(pictured, typeof picture === "object" ? keep(picture) : undefined);
    const name = fileAttribute(given);
    const url = name && name !== pictured ? pairs[name] : undefined;
    if (name && url && namesFile(url)) {
      const page = posix.join(posix.dirname(lesson.slug), url.replace(/[?#].*/s, ""));
      if (!pages.has(page)) settle(name, find(url, given.position ?? { file: lesson.path }));
    }
    return { ...given, attributes: { ...marks, pairs }, assets: Object.keys(assets).length > 0 ? assets : undefined };
  }

  return { element, addresses };
}
