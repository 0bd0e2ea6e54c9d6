import { createRequire } from "node:module";
import type { Context } from "../model/context.ts";
import { type Asset, type Course, type Lesson, mapNodes } from "../model/course.ts";
import { span } from "../model/nodes.ts";
import type { Anchor, Link, Node } from "../model/tree.ts";
import { decodeUrl, isExternal } from "../text/url.ts";
import { findAnchors } from "./anchors.ts";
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

export function linkResolver(course: Course, context: Context): LinkResolver {
  const { report, files } = context;
  const anchors = findAnchors(course);
  const assets = new Map(course.assets);
  const isKept = keptLinks(course.settings.keepLinks);

  const resolve = (link: Link, lesson: Lesson): Node | Node[] => {
    if (link.target || link.asset || link.onSite) return link;
    const url = link.url.trim();
    const position = link.position ?? { file: lesson.path };
    const unwrapped = link.attributes.id ? span(link.children, { id: link.attributes.id }) : link.children;
    const refuse = (reason: string): Node | Node[] => {
      report("unusable-link", position, { url, reason });
      return unwrapped;
    };
    const dead = (nearest?: string, instead: Node | Node[] = unwrapped): Node | Node[] => {
      report("dead-link", position, { url, nearest });
      return instead;
    };
    if (/^(file:|[a-z]:[\\/])/i.test(url)) return refuse("leads to a file on one computer");
    if (/^(https?|ftp):/i.test(url) && (!URL.canParse(url) || !/^\w+:\/\/[^\s/]+([/?#]|$)/.test(url)))
      return refuse("is no web address");
    if (isExternal(url)) return { ...link, url: url.replace(/^\/\//, "https://") };
    const [, written = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
    const [path, id] = [decodeUrl(written), decodeUrl(fragment).normalize("NFC")];
    if (path && isKept(path)) return link;
    const to = (target: Anchor): Link => ({ ...link, target });
    const within = (page: Anchor, anywhere: boolean): Node | Node[] => {
      const target = id && (anchors.ofId(id, page.lesson) ?? (anywhere ? anchors.ofId(id) : undefined));
      if (target || !id || id === "top") return to(target || page);
      const close = anchors.nearestId(id, page.lesson);
      return dead(close && `${written}#${close}`, path ? to(page) : unwrapped);
    };
    if (!path) return within({ lesson: lesson.path }, true);

    const names = /\.html?$/i.test(path)
      ? [...sourceExtensions.map((each) => path.replace(/\.\w+$/, each)), path]
      : [path];
    const existing = names
      .map((name) => ({ name, file: files.find(name, position, { quiet: true }).found }))
      .filter(({ file }) => file);
    const source = existing.find(({ file }) => anchors.ofFile(file?.path ?? ""));
    if (source) files.find(source.name, position);
    // A draft, or a page for instructors, is simply not there.
    if (!source && existing.some(({ file }) => course.omitted.includes(file?.path ?? ""))) return unwrapped;
    const isFile = existing.some(({ name }) => name === path);
    const page = anchors.ofFile(source?.file?.path ?? "") ?? (isFile ? undefined : anchors.ofPage(path, lesson));
    if (page) return within(page, path.endsWith(".html"));
    if (course.omitted.some((each) => `/${each}`.replace(/\.\w+$/, "").endsWith(`/${path.replace(/\.\w+$/, "")}`)))
      return unwrapped;

    const lookup = findByAddress(url, position, context);
    if (!lookup.found) {
      const guess = /^www\.|^[\w.-]+\.(org|com|edu|net)\b/.test(path) ? `https://${url}` : undefined;
      return lookup.reason === "outside" ? unwrapped : dead(guess ?? lookup.nearest ?? anchors.nearestFile(path));
    }
    if (!mayPublish(lookup.found, position, course, context)) return unwrapped;
    const asset = sitePath(lookup.found, course);
    if (!assets.has(asset)) assets.set(asset, { path: asset, source: lookup.found.absolute, position });
    return { ...link, asset };
  };
  return { resolve, assets };
}

/** Points each link at a place in the course or at a file, or unwraps it if there is none. */
export function resolveLinks(course: Course, context: Context): Course {
  const { resolve, assets } = linkResolver(course, context);
  return { ...mapNodes(course, "link", resolve), assets };
}
