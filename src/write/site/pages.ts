/** What we use of Eleventy's configuration object. */
export interface EleventyConfig {
  addTemplate(path: string, template: { data: object; render(): string }): void;
  addWatchTarget(path: string, options: { resetConfig: boolean }): void;
  on(event: "eleventy.after", listener: (build: { directories: { output: string }; outputMode: string }) => void): void;
  setTemplateFormats(formats: string[]): void;
  setUseGitIgnore(use: boolean): void;
}

/**
 * Gives Eleventy one virtual template for each page. A lesson's text and metadata stay inside `render`: as a template
 * or in the data cascade, `{{`, `content` or `date` would break the build (11ty/eleventy#3536, #2635).
 */
export function addPages(config: EleventyConfig, pages: { path: string; render(): string }[], folder = ""): void {
  const prefix = folder.replace(/^\/+|\/+$/g, "");
  pages.forEach(({ path, render }, index) => {
    const data = {
      permalink: prefix ? `${prefix}/${path}` : path,
      dynamicPermalink: false,
      layout: false,
      date: new Date(0),
      eleventyExcludeFromCollections: true,
    };
    config.addTemplate(`lessonpress/${prefix}/${index}.11ty.js`.replace("//", "/"), { data, render });
  });
}
