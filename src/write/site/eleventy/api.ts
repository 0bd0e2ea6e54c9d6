/** What we use of Eleventy's own objects. */
import type { Environment } from "nunjucks";

export interface EleventyPage {
  url: string | false;
  inputPath: string;
}

export interface CollectionItem extends EleventyPage {
  data: Record<string, unknown>;
}

/** A page's data, as a layout gets it. */
export interface PageData extends Record<string, unknown> {
  page: EleventyPage;
  content: string;
  collections: Record<string, CollectionItem[] | undefined>;
}

export interface EleventyBuild {
  directories: { output: string };
  outputMode: string;
  /** After the build. */
  results?: { outputPath: string | false }[];
}

export interface EleventyConfig {
  directories: { input: string; includes: string; layouts?: string };
  /** What `setInputDirectory` and its kin were given. */
  directoryAssignments: { input?: string; output?: string };
  benchmarks: { config: { setMinimumThresholdPercent(percent: number): void } };
  layoutAliases: Record<string, string>;
  globalData: Record<string, unknown>;
  addCollection(
    name: string,
    make: (api: { getFilteredByTag(tag: string): CollectionItem[] }) => CollectionItem[],
  ): void;
  addGlobalData(name: string, value: unknown): void;
  addLayoutAlias(name: string, file: string): void;
  addNunjucksAsyncShortcode(name: string, run: (this: { ctx: PageData; env: Environment }) => Promise<string>): void;
  /** A page for which `run` gives false is left out, of the collections too. */
  addPreprocessor(name: string, formats: string, run: (data: PageData) => false | undefined): void;
  addPlugin(plugin: (config: EleventyConfig) => void): void;
  addTemplate(path: string, template: string | { data: object; render(): string }): void;
  addTemplateFormats(formats: string[]): void;
  addWatchTarget(path: string, options: { resetConfig: boolean }): void;
  getCollections(): Record<string, unknown>;
  on(event: "eleventy.before" | "eleventy.after", listener: (build: EleventyBuild) => void): void;
  setTemplateFormats(formats: string[]): void;
  setUseGitIgnore(use: boolean): void;
  setUseTemplateCache(use: boolean): void;
}

/** What holds wherever lessonpress itself runs Eleventy. */
export function configureForUs(config: EleventyConfig): void {
  config.setUseGitIgnore(false);
  // Eleventy would print how long its slowest filters took, even when it is told to be quiet.
  config.benchmarks.config.setMinimumThresholdPercent(Number.MAX_SAFE_INTEGER);
}
