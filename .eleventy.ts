/** Lets Eleventy's own command build the sample course: `npm run eleventy`. */

import { eleventyPlugin } from "./src/build/plugin.ts";
import type { EleventyConfig } from "./src/write/site/pages.ts";

export default async function configure(eleventy: EleventyConfig): Promise<void> {
  // The lessons reach Eleventy through the plugin, never as templates.
  eleventy.setTemplateFormats(["11ty.js"]);
  await eleventyPlugin(eleventy);
}

export const config = { dir: { input: "content", output: "build/site" } };
