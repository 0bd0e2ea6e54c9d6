import { relative } from "node:path";
import Eleventy from "@11ty/eleventy";
import type { Writer } from "../../model/context.ts";
import { addPages } from "./pages.ts";
import { planSite } from "./plan.ts";

export const writeSite: Writer = async (course, context) => {
  context.progress("Laying out the site");
  const { pages, files } = await planSite(course, context, context.made);
  // Eleventy would wrap a fault of the author's template in its own errors.
  const faults: unknown[] = [];
  const guarded = pages.map(({ render }, index) => ({
    path: `${index}.html`,
    render(): string {
      try {
        return render();
      } catch (fault) {
        return String(faults.push(fault));
      }
    },
  }));
  // Its input is an empty folder, so that it reads nothing of the course.
  const empty = relative(".", context.scratch());
  const eleventy = new Eleventy(empty, `${empty}/site`, {
    configPath: false,
    quietMode: true,
    config(config) {
      config.setUseGitIgnore(false);
      config.setTemplateFormats(["11ty.js"]);
      addPages(config, guarded);
    },
  });
  eleventy.disableLogger();
  const made = new Map(
    (await eleventy.toJSON()).map(({ outputPath, content }) => [outputPath.replace(/.*\//, ""), content]),
  );
  if (faults.length > 0) throw faults[0];
  return {
    name: "site",
    folder: "site",
    files: [...pages.map(({ path }, index) => ({ path, content: made.get(`${index}.html`) ?? "" })), ...files()],
  };
};
