/** Eleventy for a course that has no configuration of its own, which is safe to run in this process. */

import { relative } from "node:path";
import Eleventy from "@11ty/eleventy";
import type { CourseFiles, OutputFile } from "../../../model/context.ts";
import type { Pages } from "../pages.ts";
import { addCourse, pageIndex } from "./add-course.ts";
import { configureForUs } from "./api.ts";

/** `emptyFolder` is Eleventy's input, so that it reads nothing of the course. */
export async function layOutPages(site: Pages, files: CourseFiles, emptyFolder: string): Promise<OutputFile[]> {
  const faults: unknown[] = [];
  const input = relative(".", emptyFolder);
  const eleventy = new Eleventy(input, `${input}/site`, {
    configPath: false,
    quietMode: true,
    config(config) {
      configureForUs(config);
      // Its cache of layouts is one for the whole process, and would keep the pages of every build.
      config.setUseTemplateCache(false);
      config.setTemplateFormats(["11ty.js"]);
      addCourse(config, site, { files, onFault: (fault) => faults.push(fault) });
    },
  });
  eleventy.disableLogger();
  try {
    const results = await eleventy.toJSON();
    const contents = new Map(results.map(({ inputPath, content }) => [pageIndex(inputPath), content]));
    return site.pages.map(({ path }, index) => ({ path, content: contents.get(index) ?? "" }));
  } catch (fault) {
    throw faults[0] ?? fault;
  }
}
