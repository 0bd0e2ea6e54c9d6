import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Eleventy from "@11ty/eleventy";
import { expect, test } from "vitest";
import { eleventyPlugin, mapNodes } from "../src/index.ts";
import { build, course, filesIn, library, run } from "./support/build.ts";

test("a message has its place and a remedy, and the status says what happened", async () => {
  const folder = course({
    "a.md": "# A\n\nSee [@ahs2].",
    "r.bib": library.replace("{ash,", "{ash2,").replace("{bay,", "{ahs1,"),
  });
  const checked = await run(folder, ["check"]);
  expect(checked).toMatchObject({
    status: 0,
    err: 'a.md:3:6: warning: no source has the key "ahs2" [unknown-citation]\n  Did you mean "ahs1" (r.bib:3)?\n',
  });
  const strict = await run(folder, ["site", "--strict", "--json"]);
  expect([strict.status, JSON.parse(strict.out)]).toMatchObject([
    1,
    [{ file: "a.md", line: 3, column: 6, severity: "warning", code: "unknown-citation" }],
  ]);
  expect(existsSync(join(folder, "build"))).toBe(false);
  for (const wrong of [["sight"], ["site", "--edition", "x"], ["export"]])
    expect((await run(folder, wrong)).status).toBe(2);
});

test("Pandoc's flags name files anywhere, and -o names the output", async () => {
  const folder = course({ "b.md": "# B\n\n[@ash]", "a.md": "# A", "../far.bib": library });
  const done = await run(folder, [
    "export",
    "b.md",
    "a.md",
    "--bibliography",
    "../far.bib",
    "--csl",
    "ieee",
    "-M",
    "title=Both",
    "-o",
    "../one.html",
  ]);
  expect([done.status, done.err]).toEqual([0, ""]);
  expect(readFileSync(join(folder, "../one.html"), "utf8")).toMatch(/<title>Both.*>B<\/h1>.*\[1\].*>A<\/h1>/s);
});

test("init starts a course that builds strictly, and will not start it twice", async () => {
  const folder = course({});
  expect((await run(folder, ["init", "My Course"])).status).toBe(0);
  const made = filesIn(join(folder, "My Course"));
  expect(JSON.parse(made.get("package.json").toString())).toMatchObject({
    name: "my-course",
    scripts: { epub: "lessonpress epub" },
  });
  expect(made.has(".github/workflows/pages.yml")).toBe(true);
  expect((await run(folder, ["site", "My Course", "--strict"])).status).toBe(0);
  expect((await run(folder, ["init", "My Course"])).err).toContain("folder-in-use");
});

test("a course overrides one template, and a fault in it is reported at its line", async () => {
  const built = await build({
    "a.md": "---\ntitle: A\nroom: <b>12</b>\n---\nText",
    "_includes/site/footer.njk": "<footer>{{ page.metadata.room }}</footer>",
  });
  expect(built.site.texts("footer", "a.html")).toEqual(["<b>12</b>"]);
  expect((await build({ "a.md": "# A", "_includes/site/footer.njk": "\n{% if %}" })).said).toEqual([
    "_includes/site/footer.njk:2 bad-template",
  ]);
});

test("a transform changes every format, and only course.yaml or a program can name one", async () => {
  const shout = (given) => mapNodes(given, "text", (node) => ({ ...node, text: node.text.toUpperCase() }));
  expect((await build({ "a.md": "# A\n\nquiet" }, { transforms: [shout] })).epub.text()).toBe("A QUIET");
  const module =
    "export default (course) => ({ ...course, lessons: course.lessons.map((lesson) => ({ ...lesson, body: lesson.body.slice(0, 1) })) });";
  expect(
    (await build({ "a.md": "# A\n\nCut.", "t.mjs": module, "course.yaml": "transforms: t.mjs" })).epub.text(),
  ).toBe("A");
  expect((await build({ "a.md": "---\ntransforms: t.mjs\n---\n# A\n\nKept.", "t.mjs": module })).epub.text()).toBe(
    "A Kept.",
  );
});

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
