/** A site's pages as plain data, which Eleventy lays out in this process or in another. */
import type { Labels } from "../../model/labels.ts";
import type { Metadata } from "../../model/settings.ts";
import { encodePath } from "../../text/url.ts";
import type { Group } from "./navigation.ts";

/** What every page's template gets. */
export interface Frame {
  labels: Labels;
  settings: Metadata;
  course: { title: string; lang: string; dir: string; url?: string; groups: Group[] };
}

/** What a page is in Eleventy's collections. */
export interface Listing {
  title: string;
  tags: string[];
  /** In milliseconds. */
  date: number;
  metadata: Metadata;
}

export interface Page {
  /** From the top of the site. */
  path: string;
  /** Its name in `_includes/site/`. */
  template: "home" | "lesson" | "not-found";
  stylesheets: string[];
  /** The template's `page`. */
  values: { content?: string } & Record<string, unknown>;
  listing?: Listing;
}

export interface Pages {
  frame: Frame;
  pages: Page[];
  /** For a page of the course's own that asks for our frame. */
  stylesheets: string[];
}

export const notFoundPath = "404.html";

export function canonicalUrl(siteUrl: string | undefined, path: string): string | undefined {
  return siteUrl && siteUrl + encodePath(path.replace(/^index\.html$/, ""));
}

/** All the values for a page's template. */
export function templateValues(
  frame: Frame,
  { path, stylesheets, values }: Page,
): Frame & { root: string; stylesheets: string[]; page: object } {
  const { url, lang, dir } = frame.course;
  // A host shows this page in the place of any missing one, so no relative address would hold.
  const isAnywhere = path === notFoundPath && url !== undefined;
  return {
    ...frame,
    root: isAnywhere ? new URL(url).pathname : "../".repeat(path.split("/").length - 1),
    stylesheets,
    page: { url: encodePath(path), canonical: isAnywhere ? undefined : canonicalUrl(url, path), lang, dir, ...values },
  };
}
