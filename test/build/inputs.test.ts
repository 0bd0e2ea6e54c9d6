import { linkSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import Eleventy from "@11ty/eleventy";
import { expect, test } from "vitest";
import { importLesson } from "../../src/build/import.ts";
import { eleventyPlugin } from "../../src/index.ts";
import { build, course, filesIn, library, square, write } from "../support/build.ts";

const sources = {
  "course.yaml": [
    "title: Boats",
    "lessons: [a.md, old.html]",
    "css: [mine.css]",
    "reference-doc: house.docx",
    "append: [extra.pdf]",
    "fonts: { body: mine.otf }",
  ].join("\n"),
  "a.md": "# Oars\n\n![An oar](oar.svg)\n\n[Tides](tides.csv)\n\n{{< include _part.txt >}}",
  "unlisted.md": "# Not yet",
  "old.html": "<h1>Old</h1>",
  "_part.txt": "Included.",
  "oar.svg": square(),
  "tides.csv": "high,low",
  "r.bib": library,
  "mine.css": "@import 'more.css';",
  "more.css": "p { color: red }",
  "mine.otf": "A font",
  "house.docx": "House style",
  "extra.pdf": "More pages",
  "_includes/export/page.njk": "{{ chapters }}",
};

test.each(Object.keys(sources))("-o does not replace %s", async (output) => {
  const folder = course(sources);
  const before = filesIn(folder);
  const built = await build(folder, { formats: ["html"], output });
  expect(built.said).toContain("output-holds-sources");
  expect(filesIn(folder)).toEqual(before);
});

test("a file that only the command line names is safe too", async () => {
  const folder = course({ "a.md": "# Oars", "../far.yaml": "title: Far", "../far.css": "p { color: red }" });
  for (const output of ["../far.yaml", "../far.css"]) {
    const options = { metadataFiles: ["../far.yaml"], settings: { css: "../far.css" } };
    const built = await build(folder, { ...options, formats: ["fragment"], output });
    expect(built.said).toEqual(["output-holds-sources"]);
  }
});

test.runIf(process.platform !== "win32")("a source is known under its other names", async () => {
  const folder = course({ "a.md": "# Oars\n\n![An oar](linked.svg)", "img/oar.svg": square() });
  symlinkSync("img/oar.svg", join(folder, "linked.svg"));
  symlinkSync("course/img", join(folder, "../pictures"));
  linkSync(join(folder, "img/oar.svg"), join(folder, "../hard.html"));
  for (const output of ["img/oar.svg", "linked.svg", "../pictures/oar.svg", "../hard.html"])
    expect((await build(folder, { formats: ["html"], output })).said).toEqual(["output-holds-sources"]);
  expect(readFileSync(join(folder, "linked.svg"), "utf8")).toBe(square());
});

test("an earlier output that has become an input is neither replaced nor removed", async () => {
  const first = await build({ "a.md": "# Oars\n\nRow." }, { formats: ["html"] });
  const page = first.file(/oars\.html/);
  write(first.folder, { "a.md": "# Oars\n\n[Last year](build/export/oars.html)" });
  expect((await build(first.folder, { formats: ["html"] })).said).toContain("output-holds-sources");
  write(first.folder, { "course.yaml": "title: Boats" });
  const renamed = await build(first.folder, { formats: ["html"] });
  expect([...renamed.all.keys()]).toEqual(["export/boats.html", "export/oars.html"]);
  expect(renamed.file(/oars\.html/)).toEqual(page);
});

test("import --force keeps its source and the images that it read", async () => {
  const folder = course({
    "page.html": '<h1>Oars</h1><p><img src="l-images/2.svg" alt="Blue"><img src="l-images/1.svg" alt="Red"></p>',
    "l-images/1.svg": square("red"),
    "l-images/2.svg": square("blue"),
  });
  linkSync(join(folder, "page.html"), join(folder, "twin.md"));
  const before = filesIn(folder);
  for (const output of ["l.md", "twin.md"]) {
    const result = await importLesson(join(folder, "page.html"), { output: join(folder, output), force: true });
    expect(result.messages.map(({ code }) => code)).toEqual(["output-holds-sources"]);
  }
  expect(filesIn(folder)).toEqual(before);
});

test("the plugin does not let Eleventy write a page over a lesson", async () => {
  const folder = course({ "course.yaml": "lessons: [old.html]", "old.html": "<h1>Old</h1>", "../own/own.md": "Own" });
  const config = (eleventy) => eleventy.addPlugin(eleventyPlugin, { input: folder });
  const eleventy = new Eleventy(join(folder, "../own"), folder, { configPath: false, quietMode: true, config });
  eleventy.disableLogger();
  await expect(eleventy.write()).rejects.toThrow("output-holds-sources");
  expect(readFileSync(join(folder, "old.html"), "utf8")).toBe("<h1>Old</h1>");
});
