/** Finding the lesson and the id that an address means. */
import { posix } from "node:path";
import type { Course, Lesson } from "../model/course.ts";
import { idsOf, plainText } from "../model/nodes.ts";
import type { Anchor } from "../model/tree.ts";
import { walk } from "../model/walk.ts";
import { nearest } from "../text/nearest.ts";

export interface Anchors {
  /** The lesson that is, or includes, a file. */
  ofFile(path: string): Anchor | undefined;
  /** By the address of its page, from another lesson's. */
  ofPage(path: string, from: Lesson): Anchor | undefined;
  /** An id in one lesson, or in any. */
  ofId(id: string, lesson?: string): Anchor | undefined;
  nearestId(id: string, lesson: string): string | undefined;
  nearestFile(path: string): string | undefined;
}

/** Tools make different ids of one heading, but agree on its letters. */
const loose = (id: string): string => id.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The first anchor for a key wins. */
function remember(map: Map<string, Anchor>, key: string, anchor: Anchor): void {
  if (!map.has(key)) map.set(key, anchor);
}

/** The slugs that an address without its extension may mean: from the page that holds it, then from the top. */
function slugsFor(address: string, from: Lesson): string[] {
  const fromTop = posix.join("/", address);
  const fromPage = posix.join("/", posix.dirname(from.slug).toLowerCase(), address);
  const paths = address.startsWith("/") ? [fromTop] : [fromPage, fromTop];
  return paths
    .flatMap((path) => [path.replace(/\/$/, ""), posix.join(path, "index"), path.replace(/\/(index|readme)$/, "")])
    .map((path) => path.slice(1));
}

/** By the letters of each id, and of each heading. Few courses need these. */
function similarAnchors(lessons: Lesson[]): Map<string, Anchor> {
  const similar = new Map<string, Anchor>();
  for (const { path: lesson, body } of lessons) {
    walk(body, (node) => {
      for (const id of idsOf(node)) {
        const forms = node.kind === "heading" ? [loose(id), loose(plainText(node.children))] : [loose(id)];
        for (const scope of [lesson, ""]) {
          for (const form of forms) remember(similar, `${scope}#${form}`, { lesson, id });
        }
      }
    });
  }
  return similar;
}

export function findAnchors({ lessons }: Course): Anchors {
  const exact = new Map<string, Anchor>();
  const files = new Map<string, Anchor>();
  const pages = new Map<string, Anchor>();
  const names = new Map<string, Anchor | undefined>();

  for (const { path: lesson, slug } of lessons) {
    files.set(lesson, { lesson });
    pages.set(slug.toLowerCase(), { lesson });
    const name = posix.basename(slug).toLowerCase();
    names.set(name, names.has(name) ? undefined : { lesson });
  }
  for (const { path: lesson, body, includes = [] } of lessons) {
    walk(body, (node) => {
      if (node.kind === "text") return;
      for (const id of idsOf(node)) {
        for (const scope of [lesson, ""]) remember(exact, `${scope}#${id}`, { lesson, id });
        if (node.kind === "heading" && node.position) remember(files, node.position.file, { lesson, id });
      }
    });
    for (const file of includes) remember(files, file, { lesson });
  }
  let similar: Map<string, Anchor> | undefined;
  return {
    ofFile: (path) => files.get(path),
    ofPage(path, from) {
      const bare = path.toLowerCase().replace(/\.(html?|md|qmd|rmd|markdown)$/, "");
      const found = slugsFor(bare, from)
        .map((slug) => pages.get(slug))
        .find(Boolean);
      // Some tools put every page in one folder, and bookdown names a page after its heading.
      return (
        found ??
        names.get(posix.basename(bare)) ??
        (/^[^/]+\.html$/.test(path) ? exact.get(`#${path.slice(0, -5)}`) : undefined)
      );
    },
    ofId(id, lesson = "") {
      const found = exact.get(`${lesson}#${id}`);
      if (found || !loose(id)) return found;
      similar ??= similarAnchors(lessons);
      return similar.get(`${lesson}#${loose(id)}`);
    },
    nearestId(id, lesson) {
      const own = [...exact.values()].filter((anchor) => anchor.lesson === lesson);
      const ids = own.flatMap((anchor) => anchor.id ?? []);
      return nearest(id, ids);
    },
    nearestFile(path) {
      const fileNames = lessons.map((lesson) => posix.basename(lesson.path));
      return nearest(posix.basename(path), fileNames);
    },
  };
}
