import { join, resolve } from "node:path";
import { createSink, formatMessage } from "../model/report.ts";
import { addPages, type EleventyConfig } from "../write/site/pages.ts";
import type { BuildOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import { protectInputs, publishFiles } from "./publish.ts";

export interface PluginOptions extends Omit<BuildOptions, "formats" | "output" | "browser"> {
  /** The folder of your site in which the course appears. The default is its top. */
  folder?: string;
}

interface EleventyBuild {
  directories: { output: string };
  outputMode: string;
}

interface EleventyHost extends EleventyConfig {
  on(event: "eleventy.before" | "eleventy.after", listener: (build: EleventyBuild) => void): void;
}

/** Adds a course to an Eleventy site. */
export async function eleventyPlugin(config: EleventyHost, options: PluginOptions = {}): Promise<void> {
  const sink = createSink();
  const { resolver, context, files } = await prepare(options, sink);
  const course = await resolver.resolve("site");
  const { planSite } = await import("../write/site/plan.ts");
  const site = await planSite(course, context, []);
  for (const message of sink.messages) console.error(formatMessage(message));
  if (options.strict && sink.messages.some(({ severity }) => severity !== "note"))
    throw new Error("the course has warnings, and strict allows none");
  addPages(config, site.pages, options.folder);
  const place = ({ directories }: EleventyBuild, path: string): string =>
    resolve(join(directories.output, options.folder ?? "", path));
  // Eleventy writes the pages itself, so they pass the guard before it starts.
  config.on("eleventy.before", (build) => {
    if (build.outputMode !== "fs") return;
    const pages = new Map(site.pages.map((page) => [place(build, page.path), () => Buffer.from(page.render())]));
    protectInputs(pages, files.inputs);
  });
  // Eleventy takes all that a template gives for text, which would spoil images and fonts.
  config.on("eleventy.after", (build) => {
    if (build.outputMode !== "fs") return;
    publishFiles(new Map(site.files().map((file) => [place(build, file.path), file])), files.inputs);
  });
  for (const path of files.read.keys()) config.addWatchTarget(path, { resetConfig: true });
}
