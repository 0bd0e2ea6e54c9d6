/** The configuration file that Eleventy is given: it runs the course's own, and then adds the course. */

import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createJiti } from "jiti";
import { pagesFolder } from "../../../model/course.ts";
import { packageFile } from "../../../package.ts";
import { createFiles } from "../../../read/course/files.ts";
import { addCourse } from "./add-course.ts";
import type { EleventyConfig } from "./api.ts";
import { configureForUs } from "./api.ts";
import type { Job } from "./job.ts";

interface Options {
  dir?: { input?: string; output?: string };
}

interface Module {
  default?: Options | ((config: EleventyConfig) => Options | undefined | Promise<Options | undefined>);
  config?: Options;
}

/** Eleventy imports this file by its name and passes it nothing, so the process leaves its work here. */
export const current: { job?: Job; faults: unknown[]; ignoredInput?: string } = { faults: [] };

async function loadModule(path: string): Promise<Module> {
  // A course need not have these two installed beside it, and must get the very ones that are running.
  const alias = {
    lessonpress: packageFile("dist/src/index.js"),
    "@11ty/eleventy": fileURLToPath(import.meta.resolve("@11ty/eleventy")),
  };
  const loaded = await createJiti(path, { fsCache: false, interopDefault: false, alias }).import<Module>(path);
  // In CommonJS, the function is the module itself.
  return typeof loaded === "function" ? { default: loaded, config: Reflect.get(loaded, "config") } : loaded;
}

export default async function configure(config: EleventyConfig): Promise<Options> {
  const { job, faults } = current;
  if (!job) throw new Error("there is no course to configure Eleventy for");
  configureForUs(config);
  const module = await loadModule(resolve(job.folder, job.configuration));
  const returned = typeof module.default === "function" ? await module.default(config) : module.default;

  // The folders are ours to choose.
  const { input = config.directoryAssignments.input, output: _, ...dir } = { ...returned?.dir, ...module.config?.dir };
  if (input !== undefined && resolve(input) !== resolve(pagesFolder)) current.ignoredInput = input;
  delete config.directoryAssignments.input;
  delete config.directoryAssignments.output;

  const withheld = new Set(job.withheld.map((path) => resolve(path)));
  config.addPreprocessor("lessonpress-withheld", "*", ({ page }) =>
    withheld.has(resolve(page.inputPath).normalize("NFC")) ? false : undefined,
  );

  const files = createFiles(job.folder, () => {});
  files.roots = job.roots;
  const { addressesOnly: bare } = job;
  addCourse(config, job.site, { files, isOwnSite: true, bare, onFault: (fault) => faults.push(fault) });
  return { ...returned, ...module.config, dir };
}
