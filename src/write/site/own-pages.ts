/** The addresses of the pages that a course's own Eleventy makes, which lessons may link to. */
import type { Context, OwnPage } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { courseMetadata } from "../shared/metadata.ts";
import { runConfiguration } from "./eleventy/own-configuration.ts";
import { pageOf } from "./lesson-html.ts";
import { listingOf } from "./lesson-page.ts";
import { groupsOf } from "./navigation.ts";
import type { Page } from "./pages.ts";

/** Only Eleventy can tell, so it runs on lessons that have their titles and front matter but no text. */
export async function findOwnPages(course: Course, context: Context, scratch: string): Promise<OwnPage[]> {
  const { labels, settings } = course;
  if (!settings.eleventy) return [];
  const pages = course.lessons.map(
    (lesson): Page => ({
      path: pageOf(lesson),
      template: "lesson",
      stylesheets: [],
      values: {},
      listing: listingOf(lesson, course),
    }),
  );
  const shown = { ...courseMetadata(course), groups: groupsOf(course), schedule: [], downloads: [] };
  const site = { frame: { labels, settings: settings.metadata, course: shown }, pages, stylesheets: [] };
  const { made } = await runConfiguration(settings.eleventy, { site, scratch, addressesOnly: true }, course, context);
  return made;
}
