import type { Context, OutputFile, Writer } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { anticipateEleventy, layOutOwnSite } from "./eleventy/own-configuration.ts";
import { filesBesidePages, planSite, type Site } from "./plan.ts";

/** Every file of a site. `scratch` is an empty folder. */
export async function layOutSite(site: Site, course: Course, context: Context, scratch: string): Promise<OutputFile[]> {
  const { eleventy } = course.settings;
  const pages = site.allPages();
  const laidOut = eleventy
    ? await layOutOwnSite(eleventy, pages, course, context, scratch)
    : await (await import("./eleventy/in-process.ts")).layOutPages(pages, context.files, scratch);
  const paths = laidOut.map(({ path }) => path);
  return [...laidOut, ...filesBesidePages(site, paths)];
}

/** Loads or starts Eleventy while the course is being resolved. */
export async function anticipateSite({ settings, folder }: Course): Promise<void> {
  if (settings.eleventy) anticipateEleventy(folder);
  else await import("./eleventy/in-process.ts");
}

export const writeSite: Writer = async (course, context) => {
  context.progress("Laying out the site");
  const site = await planSite(course, context, context.made, context.printedPages);
  return { name: "site", folder: "site", files: await layOutSite(site, course, context, context.scratch()) };
};
