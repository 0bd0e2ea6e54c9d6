/** Addresses on the published site, for the formats that are read away from it. */
import { encodeFragment, encodePath } from "../text/url.ts";
import type { Course, Lesson } from "./course.ts";

/** The address of a path of the site on the web, if the course has a `url`. */
export function publishedUrl(course: Course, path: string, id?: string): string | undefined {
  const { url } = course.settings;
  return url && `${url}${encodePath(path)}${id ? `#${encodeFragment(id)}` : ""}`;
}

/** A link that `keep-links` let through leads beside the site, so other formats need the site's address. */
export function besideSite(course: Course, lesson: Lesson, url: string): string | undefined {
  const page = publishedUrl(course, `${lesson.slug}.html`);
  return page && URL.canParse(url, page) ? new URL(url, page).href : undefined;
}
