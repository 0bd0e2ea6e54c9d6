/** The sample course's own Eleventy configuration, which `eleventy` in content/course.yaml names. */
import { feedPlugin } from "@11ty/eleventy-plugin-rss";
import { eleventyPlugin } from "lessonpress";

interface EleventyConfig {
  addPlugin(plugin: unknown, options?: object): void;
}

export default function configure(eleventy: EleventyConfig): void {
  // A feed of the lessons, for students who follow the course in a feed reader.
  eleventy.addPlugin(feedPlugin, {
    type: "atom",
    outputPath: "/feed.xml",
    collection: { name: "lessons" },
    metadata: {
      title: "Writing in Plain Text",
      subtitle: "Six lessons for students of the humanities",
      language: "en-GB",
      author: { name: "The lessonpress project" },
      // A feed needs whole addresses. The workflow that publishes the site sets SITE_URL.
      base: `${process.env.SITE_URL ?? "https://example.org"}/`,
    },
  });

  // Only Eleventy's own command, `npm run eleventy`, needs the rest.
  eleventy.addPlugin(eleventyPlugin);
}

export const config = { dir: { input: "pages", output: "build/site" } };
