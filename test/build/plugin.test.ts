import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import Eleventy from "@11ty/eleventy";
import { expect, test } from "vitest";
import { eleventyPlugin } from "../../src/index.ts";
import { build, course, filesIn } from "../support/build.ts";

test("the plugin adds a course to another Eleventy site", async () => {
  const [folder, site] = [course({ "a.md": "# A\n\n{{ braces }}" }), course({ "own.md": "Own" })];
  const config = (eleventy) => eleventy.addPlugin(eleventyPlugin, { input: folder, folder: "course" });
  const pages = await new Eleventy(site, join(site, "out"), { configPath: false, quietMode: true, config }).toJSON();
  expect(pages.map(({ url }) => url)).toEqual(expect.arrayContaining(["/own/", "/course/a.html"]));
  expect(pages.find(({ url }) => url === "/course/a.html").content).toContain("{{ braces }}");
});

test("Eleventy's own command builds the same site as ours", async () => {
  const ours = await build(course({}), { input: process.cwd(), out: "out", formats: ["site"] });
  const theirs = join(ours.folder, "theirs");
  execFileSync(process.execPath, [
    "--import",
    "tsx",
    "node_modules/@11ty/eleventy/cmd.cjs",
    "--config=.eleventy.ts",
    `--output=${theirs}`,
    "--quiet",
  ]);
  const digests = (files: Map<string, Uint8Array>) =>
    [...files].map(([name, bytes]) => `${name} ${createHash("sha256").update(bytes).digest("hex")}`);
  expect(ours.site.names).toEqual(expect.arrayContaining(["index.html", "1-encoding.html"]));
  expect(digests(filesIn(theirs))).toEqual(digests(ours.site.files));
});
