/** The sample course's own Eleventy configuration, which `eleventy` in content/course.yaml names. */
import rss from "@11ty/eleventy-plugin-rss";
import { eleventyPlugin } from "lessonpress";

interface EleventyConfig {
  addPlugin(plugin: unknown): void;
}

export default function configure(eleventy: EleventyConfig): void {
  // The filters that pages/feed.njk uses.
  eleventy.addPlugin(rss);

  // Only Eleventy's own command, `npm run eleventy`, needs the rest.
  eleventy.addPlugin(eleventyPlugin);
}

export const config = { dir: { input: "pages", output: "build/site" } };
