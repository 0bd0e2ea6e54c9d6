import { createRequire } from "node:module";
import type { Context } from "../model/context.ts";
import { type Asset, type Course, type Lesson, mapNodes } from "../model/course.ts";
import { span } from "../model/nodes.ts";
import type { Anchor, Link, Node, Position } from "../model/tree.ts";
import { decodeUrl, isExternal } from "../text/url.ts";
import { type Anchors, findAnchors } from "./anchors.ts";
import { sitePath } from "./assets.ts";
import { findByAddress } from "./images/sources.ts";
import { mayPublish } from "./secret-files.ts";

const sourceExtensions = [".md", ".qmd", ".Rmd", ".markdown"];

function keptLinks(patterns: string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const picomatch: typeof import("picomatch") = createRequire(import.meta.url)("picomatch");
  const matches = picomatch(patterns, { dot: true });
  return (path) => matches(path) || matches(`${path}index.html`) || matches(path.replace(/^(\.\.\/)+/, "../"));
}

export interface LinkResolver {
  resolve(link: Link, lesson: Lesson): Node | Node[];
  /** The course's assets, and the files that the links resolved so far lead to. */
  assets: Map<string, Asset>;
}

/** What all the links of a course are resolved against. */
interface Targets {
  course: Course;
  context: Context;
  anchors: Anchors;
  assets: Map<string, Asset>;
  isKept(path: string): boolean;
}

/** One link, with its address taken apart. */
interface Address {
  link: Link;
  lesson: Lesson;
  position: Position;
  url: string;
  /** The path as it is written, and decoded. */
  written: string;
  path: string;
  id: string;
}

function addressOf(link: Link, lesson: Lesson): Address {
  const url = link.url.trim();
  const [, written = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  const position = link.position ?? { file: lesson.path };
  return { link, lesson, position, url, written, path: decodeUrl(written), id: decodeUrl(fragment).normalize("NFC") };
}

function unwrapped({ children, attributes: { id } }: Link): Node | Node[] {
  return id ? span(children, { id }) : children;
}

function whyUnusable(url: string): string | undefined {
  if (/^(file:|[a-z]:[\\/])/i.test(url)) return "leads to a file on one computer";
  const isWellFormed = URL.canParse(url) && /^\w+:\/\/[^\s/]+([/?#]|$)/.test(url);
  return /^(https?|ftp):/i.test(url) && !isWellFormed ? "is no web address" : undefined;
}

/** With `anywhere`, an id that the page lacks may be in another lesson. */
function linkToPage(address: Address, page: Anchor, anywhere: boolean, { anchors, context }: Targets): Node | Node[] {
  const { link, position, url, written, path, id } = address;
  const target = id && (anchors.ofId(id, page.lesson) ?? (anywhere ? anchors.ofId(id) : undefined));
  if (target || !id || id === "top") return { ...link, target: target || page };
  const close = anchors.nearestId(id, page.lesson);
  context.report("dead-link", position, { url, nearest: close && `${written}#${close}` });
  return path ? { ...link, target: page } : unwrapped(link);
}

/** A draft, or a page for instructors, is "omitted": it is simply not there. */
function findPage({ path, position, lesson }: Address, targets: Targets): Anchor | "omitted" | undefined {
  const { course, context, anchors } = targets;
  const sources = /\.html?$/i.test(path) ? sourceExtensions.map((each) => path.replace(/\.\w+$/, each)) : [];
  const existing = [...sources, path].flatMap((name) => {
    const { found } = context.files.find(name, position, { quiet: true });
    return found ? [{ name, file: found.path }] : [];
  });
  const source = existing.find(({ file }) => anchors.ofFile(file));
  if (source) {
    // This reports a name in the wrong letter case.
    context.files.find(source.name, position);
    return anchors.ofFile(source.file);
  }
  if (existing.some(({ file }) => course.omitted.includes(file))) return "omitted";
  const page = existing.some(({ name }) => name === path) ? undefined : anchors.ofPage(path, lesson);
  const stemOf = (name: string): string => `/${name.replace(/\.\w+$/, "")}`;
  return page ?? (course.omitted.some((each) => stemOf(each).endsWith(stemOf(path))) ? "omitted" : undefined);
}

function linkToFile({ link, url, path, position }: Address, targets: Targets): Node | Node[] {
  const { course, context, anchors, assets } = targets;
  const lookup = findByAddress(url, position, context);
  if (!lookup.found) {
    if (lookup.reason === "outside") return unwrapped(link);
    const guess = /^www\.|^[\w.-]+\.(org|com|edu|net)\b/.test(path) ? `https://${url}` : undefined;
    context.report("dead-link", position, { url, nearest: guess ?? lookup.nearest ?? anchors.nearestFile(path) });
    return unwrapped(link);
  }
  if (!mayPublish(lookup.found, position, course, context)) return unwrapped(link);
  const asset = sitePath(lookup.found, course);
  if (!assets.has(asset)) assets.set(asset, { path: asset, source: lookup.found.absolute, position });
  return { ...link, asset };
}

function resolveLink(link: Link, lesson: Lesson, targets: Targets): Node | Node[] {
  if (link.target || link.asset || link.onSite) return link;
  const address = addressOf(link, lesson);
  const { url, path, position } = address;
  const reason = whyUnusable(url);
  if (reason) {
    targets.context.report("unusable-link", position, { url, reason });
    return unwrapped(link);
  }
  if (isExternal(url)) return { ...link, url: url.replace(/^\/\//, "https://") };
  if (!path) return linkToPage(address, { lesson: lesson.path }, true, targets);
  if (targets.isKept(path)) return link;
  const page = findPage(address, targets);
  if (page === "omitted") return unwrapped(link);
  return page ? linkToPage(address, page, path.endsWith(".html"), targets) : linkToFile(address, targets);
}

export function linkResolver(course: Course, context: Context): LinkResolver {
  const assets = new Map(course.assets);
  const targets = {
    course,
    context,
    anchors: findAnchors(course),
    assets,
    isKept: keptLinks(course.settings.keepLinks),
  };
  return { resolve: (link, lesson) => resolveLink(link, lesson, targets), assets };
}

/** Points each link at a place in the course or at a file, or unwraps it if there is none. */
export function resolveLinks(course: Course, context: Context): Course {
  const { resolve, assets } = linkResolver(course, context);
  return { ...mapNodes(course, "link", resolve), assets };
}
