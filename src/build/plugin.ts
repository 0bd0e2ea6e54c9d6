import { join, resolve } from "node:path";
import { createSink, formatMessage, stop } from "../model/report.ts";
import { isWithin } from "../read/course/files.ts";
import type { EleventyBuild, EleventyConfig } from "../write/site/eleventy/api.ts";
import { runningMark } from "../write/site/eleventy/job.ts";
import { amongFiles, wayFrom } from "./file-identity.ts";
import { write } from "./index.ts";
import type { BuildOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import { earlierProducts, publishFiles } from "./publish.ts";

export interface PluginOptions extends Omit<BuildOptions, "formats" | "output" | "browser"> {
  /** The folder of your site in which the course appears. The default is its top. */
  folder?: string;
}

/** Adds a course to an Eleventy site. */
export async function eleventyPlugin(config: EleventyConfig, options: PluginOptions = {}): Promise<void> {
  // A course's own configuration may name this plugin for Eleventy's own command. Under ours, the course is there.
  if (process.env[runningMark] && !options.folder) return;
  const { addCourse } = await import("../write/site/eleventy/add-course.ts");
  const { filesBesidePages, planSite } = await import("../write/site/plan.ts");
  const sink = createSink();
  const prepared = await prepare(options, sink);
  const { resolver, context, files, out } = prepared;
  const course = await resolver.resolve("site");
  const isOwnSite = course.settings.eleventy !== undefined && !options.folder;
  const [book] = course.settings.pageList ? await write(["pdf"], prepared, options) : [];
  const site = await planSite(course, context, isOwnSite ? earlierProducts(out, course) : [], book?.printedPages);
  const pages = site.allPages();
  for (const message of sink.messages) console.error(formatMessage(message));
  if (options.strict && sink.messages.some(({ severity }) => severity !== "note")) {
    throw new Error("the course has warnings, and strict allows none");
  }
  addCourse(config, pages, { files, folder: options.folder, isOwnSite });

  const place = ({ directories }: EleventyBuild, path: string): string =>
    resolve(join(directories.output, options.folder ?? "", path));
  // Eleventy writes the pages itself, so their places pass the guard before it starts.
  config.on("eleventy.before", (build) => {
    if (build.outputMode !== "fs") return;
    const isInput = amongFiles(files.inputs);
    const clash = pages.pages.map(({ path }) => place(build, path)).find((path) => isInput(path));
    if (clash) stop("output-holds-sources", undefined, { out: clash });
  });
  // Eleventy takes all that a template gives for text, which would spoil images and fonts.
  config.on("eleventy.after", (build) => {
    if (build.outputMode !== "fs") return;
    const top = place(build, "");
    const written = (build.results ?? []).flatMap(({ outputPath }) => (outputPath ? resolve(outputPath) : []));
    const laidOut = written.filter((path) => isWithin(top, path)).map((path) => wayFrom(top, path));
    const others = filesBesidePages(site, laidOut);
    publishFiles(new Map(others.map((file) => [place(build, file.path), file])), files.inputs);
  });
  for (const path of files.read.keys()) config.addWatchTarget(path, { resetConfig: true });
}
