/** A site's files for `serve`, which asks for them one at a time. */
import { posix } from "node:path";
import type { Context, OutputFile, Product } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { createTemplates, type Templates } from "../theme/templates.ts";
import { anticipateEleventy } from "./eleventy/own-configuration.ts";
import { layOutSite } from "./index.ts";
import { type Page, templateValues } from "./pages.ts";
import { planSite, type Site } from "./plan.ts";

export type FileAt = (path: string) => OutputFile | undefined;

/** They never change, so they are compiled once. */
let ourTemplates: Templates | undefined;

/** Our own templates use nothing of Eleventy's, so Nunjucks alone gives the same page, without making the others. */
function onDemand(site: Site, course: Course, { files }: Context): FileAt {
  const isFirst = ourTemplates === undefined;
  ourTemplates ??= createTemplates(files);
  const templates = ourTemplates;
  const render = (page: Page): string =>
    templates.render(`site/${page.template}.njk`, templateValues(site.frame, page));
  const fileAt: FileAt = (path) => site.files().find((file) => file.path === path);
  // Making a page makes the stylesheets.
  const [first] = site.pages.values();
  const page = first?.();
  // The first answer need not wait for the templates to be compiled.
  if (page && isFirst) render(page);
  return (path) => {
    const asked = site.pages.get(path)?.();
    const text = asked ? render(asked) : site.indexes.get(path)?.([]);
    if (text !== undefined) return { path, content: text };
    // The site has an image or a linked file once a page that names it has been made.
    if (![...course.assets.keys()].some((key) => path.startsWith(key))) return fileAt(path);
    for (const makePage of site.pages.values()) {
      if (fileAt(path)) break;
      makePage();
    }
    return fileAt(path);
  };
}

function hasOwnTemplates({ files }: Context): boolean {
  return [...files.roots, ""].some((root) => files.list(posix.join(root, "_includes/site")).length > 0);
}

/** `scratch` is an empty folder. */
export async function previewSite(course: Course, context: Context, made: Product[], scratch: string): Promise<FileAt> {
  const site = await planSite(course, context, made);
  if (!course.settings.eleventy && !hasOwnTemplates(context)) return onDemand(site, course, context);
  try {
    const files = new Map((await layOutSite(site, course, context, scratch)).map((file) => [file.path, file]));
    return (path) => files.get(path);
  } finally {
    if (course.settings.eleventy) anticipateEleventy(course.folder);
  }
}
