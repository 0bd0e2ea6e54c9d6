import { join, resolve } from "node:path";
import type { BuildOptions } from "../build/options.ts";
import { prepare } from "../build/prepare.ts";
import { publishFiles } from "../build/publish.ts";
import { createSink, formatMessage } from "../model/report.ts";
import { addPages, type EleventyConfig } from "./pages.ts";

export interface PluginOptions extends Omit<BuildOptions, "formats" | "output" | "browser"> {
  /** The folder of your site in which the course appears. The default is its top. */
  folder?: string;
}

/** Adds a course to an Eleventy site. */
export async function eleventyPlugin(config: EleventyConfig, options: PluginOptions = {}): Promise<void> {
  const sink = createSink();
  const { resolver, context, files } = await prepare(options, sink);
  const course = await resolver.resolve("site");
  const { planSite } = await import("./plan.ts");
  const site = await planSite(course, context, []);
  for (const message of sink.messages) console.error(formatMessage(message));
  if (options.strict && sink.messages.some(({ severity }) => severity !== "note"))
    throw new Error("the course has warnings, and strict allows none");
  addPages(config, site.pages, options.folder);
  // Eleventy takes all that a template gives for text, which would spoil images and fonts.
  config.on("eleventy.after", ({ directories, outputMode }) => {
    const place = (path: string): string => resolve(join(directories.output, options.folder ?? "", path));
    if (outputMode === "fs") publishFiles(new Map(site.files().map((file) => [place(file.path), file])));
  });
  for (const path of files.read.keys()) config.addWatchTarget(path, { resetConfig: true });
}
