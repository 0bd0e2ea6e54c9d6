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
  ["audio", "src"],
  ["embed", "src"],
  ["frame", "src"],
  ["iframe", "src"],
  ["script", "src"],
  ["source", "src"],
  ["track", "src"],
  ["video", "src"],
  ["object", "data"],
  ["link", "href"],
]);

/** SVG 2 has a plain `href`, which wins over the older form. */
function svgLinkAttribute(pairs: Record<string, string>): string {
  return "href" in pairs ? "href" : "xlink:href";
}

/** The attribute by which an element names a picture, which the books can show too. */
export function pictureAttribute({ tag, namespace, attributes: { pairs } }: Element): string | undefined {
  if (namespace) return tag === "image" ? svgLinkAttribute(pairs) : undefined;
  if (tag === "video") return "poster";
  if (tag === "img" || tag === "input") return "src";
  if (tag !== "object" && tag !== "embed") return undefined;
  const name = tag === "object" ? "data" : "src";
  return /\.(svg|png|jpe?g|gif)$/i.test(pairs[name] ?? "") ? name : undefined;
}

/** The attribute by which an element names any other file. */
function fileAttribute({ tag, namespace, attributes: { pairs } }: Element): string | undefined {
  if (!namespace) return fileAttributes.get(tag);
  if (!/^(use|feImage|script)$/.test(tag)) return undefined;
  return svgLinkAttribute(pairs);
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
