import { symlinkSync } from "node:fs";
import { join } from "node:path";
import Eleventy from "@11ty/eleventy";
import { expect, test, vi } from "vitest";
import { serve } from "../../../src/build/serve.ts";
import { eleventyPlugin } from "../../../src/index.ts";
import { packageFile } from "../../../src/package.ts";
import { build, course, write } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";
import { testSetting } from "../../support/settings.ts";

const site = { formats: ["site"] };
const lessons = {
  "course.yaml": "title: Boats\neleventy: own.mjs\nlessons: [week/b.md, a.md]",
  "a.md": "---\ntitle: Oars\ndate: 2020-01-01\ntags: [wood]\nroom: 12\n---\nRow {{ hard }}.",
  "week/b.md": "---\ntitle: Sails\ndate: 2024-01-01\ntags: [wood, wind]\n---\nHoist.",
  "own.mjs": "export default function () {}",
};
const listing =
  "---\npermalink: plan.txt\n---\n{% for l in collections.lessons %}{{ l.data.title }} {{ l.url }} " +
  "{{ l.data.metadata.room }} {{ l.content | striptags }};{% endfor %}" +
  "{% for l in collections.wood %}{{ l.data.title }};{% endfor %}";
const textOf = (built, path) => String(built.all.get(`site/${path}`));

testSetting("eleventy", "runs the configuration that it names, and no other", {
  value: "eleventy.config.cjs",
  files: {
    "a.md": "# A",
    "eleventy.config.cjs": 'module.exports = (e) => { e.addTransform("mark", (html) => html + "Marked"); };',
  },
  options: site,
  read: (built) => textOf(built, "a.html").endsWith("Marked"),
  gives: true,
  otherwise: false,
});

test("neither a lesson nor Pandoc's metadata can have a configuration run", async () => {
  const files = { "a.md": "---\neleventy: x.mjs\n---\n# A", "metadata.yaml": "eleventy: x.mjs", "x.mjs": "throw 1;" };
  expect((await build(files, site)).ok).toBe(true);
});

test("the configuration's filters, shortcodes and data reach our templates, with Eleventy's own page", async () => {
  const built = await build(
    {
      ...lessons,
      "course.yaml": lessons["course.yaml"].replace("own.mjs", "own.ts"),
      "words.ts": "export const shout = (text: string): string => text.toUpperCase();",
      "own.ts": `import { shout } from "./words";
        export default async function (e: Record<string, Function>) {
          e.addFilter("shout", shout);
          e.addAsyncFilter("later", async (text: string) => text + "!");
          e.addShortcode("here", function () { return this.page.url; });
          e.addPairedShortcode("loud", (text: string) => "<b>" + text + "</b>");
          e.addGlobalData("tide", "high");
          e.addPassthroughCopy({ "files/t.csv": "tides.csv" });
        }`,
      "files/t.csv": "6,high",
      "_includes/site/footer.njk":
        "{{ page.title | shout | later }} {% here %} {{ page.url }} {% loud %}{{ tide }}{% endloud %}",
      "pages/plan.njk": listing,
    },
    site,
  );
  expect(built.said).toEqual([]);
  expect(textOf(built, "week/b.html")).toContain("SAILS! /week/b.html week/b.html <b>high</b>");
  expect(textOf(built, "tides.csv")).toBe("6,high");
  expect(textOf(built, "plan.txt")).toBe("Sails /week/b.html  Hoist.;Oars /a.html 12 Row {{ hard }}.;Sails;Oars;");
});

test("a page in the frame is listed, and lessons link to it by its address or its file", async () => {
  const built = await build({
    ...lessons,
    "course.yaml": "title: Boats\neleventy: own.mjs\nurl: https://example.org/boats/",
    "week/b.md": "# Sails\n\n[one](/crew/index.html#kit) [two](../pages/crew.md) [three](gone.html)",
    "index.md": "# Boats",
    "own.mjs": 'export const config = { dir: { includes: "../_includes" } };',
    "pages/crew.md": "---\ntitle: Crew\nlayout: lessonpress\nnavigation: true\n---\nOf {{ course.title }}.",
  });
  expect(built.said).toEqual(["week/b.md:3 dead-link"]);
  expect(built.course.lessons.map(({ path }) => path)).toEqual(["index.md", "a.md", "week/b.md"]);
  expect(textOf(built, "sitemap.xml")).toContain("https://example.org/boats/crew/index.html");
  expect([...built.all.keys()].filter((path) => path.includes("lessonpress-"))).toEqual([]);
  expect(textOf(built, "crew/index.html")).toMatch(/href="..\/lessonpress\/style.css".*<h1>Crew<.*Of Boats/s);
  expect(textOf(built, "a.html")).toContain('<a href="crew/index.html">Crew</a>');
  expect(textOf(built, "week/b.html")).toContain(
    '<a href="../crew/index.html#kit">one</a> <a href="../crew/index.html">',
  );
  expect([...built.epub.files.values()].map((bytes) => Buffer.from(bytes)).join()).toContain(
    'href="https://example.org/boats/crew/index.html#kit"',
  );
});

test("Eleventy's feed and navigation plugins work, and hold nothing of the instructor's", async () => {
  const folder = course({
    ...lessons,
    "a.md": "---\ntitle: Oars\neleventyNavigation: { key: Rowing }\n---\nRow.\n\n::: instructor\nKeelhaul\n:::",
    "own.mjs": `import { feedPlugin } from "@11ty/eleventy-plugin-rss";
      import navigation from "@11ty/eleventy-navigation";
      export default function (e) {
        e.addPlugin(navigation);
        e.addPlugin(feedPlugin, { outputPath: "/feed.xml", collection: { name: "lessons" },
          metadata: { title: "Boats", base: "https://example.org/", author: { name: "Ada" } } });
        e.addPassthroughCopy("*.md");
      }`,
    "_includes/site/footer.njk": "{{ collections.all | eleventyNavigation | eleventyNavigationToHtml | safe }}",
    "pages/key.md": "---\ntitle: Keelhaul\ntags: wood\nnavigation: true\n---\n::: instructor\nKeelhaul\n:::",
    "pages/plan.njk": listing,
    "pages/more.njk": '{% include "answers.njk" %}',
    "pages/_includes/answers.njk": '<p class="instructor">Keelhaul</p>',
    "pages/open.md": "Open.{% comment %}Keelhaul{% endcomment %}",
  });
  symlinkSync(packageFile("node_modules"), join(folder, "node_modules"), "junction");
  const built = await build(folder, site);
  expect(textOf(built, "feed.xml")).toMatch(/<title>Sails<.*?week\/b.html.*?2024-01-01.*?Hoist/s);
  expect(textOf(built, "week/b.html")).toContain('<a href="/a.html">Rowing</a>');
  expect(textOf(built, "open/index.html")).toContain("Open.");
  expect(built.said.toSorted()).toEqual([
    "a.md secret-in-file",
    "pages/key.md secret-in-file",
    "pages/more.njk secret-in-file",
  ]);
  expect([...built.all].filter(([, bytes]) => bytes.includes("Keelhaul"))).toEqual([]);
});

for (const [title, files, at, says] of [
  [
    "a configuration that throws",
    { "own.mjs": 'export default () => {\n  throw new Error("no harbour");\n};' },
    "own.mjs:2",
    "no harbour",
  ],
  [
    "one that cannot be read",
    { "own.mjs": "export default () => {\n\n  const = 1;\n};" },
    "own.mjs:3",
    "Unexpected token",
  ],
  [
    "a plugin that is not installed",
    { "own.mjs": 'import x from "no-such";\nexport default x;' },
    "own.mjs:1",
    "npm install",
  ],
  ["one that ends the process", { "own.mjs": "process.exit(3);" }, "own.mjs", "ended before"],
  ["one that is not there", { "course.yaml": "title: A\neleventy: gone.js" }, "course.yaml:2", "gone.js"],
  ["a page with a fault", { "pages/p.njk": "---\ntitle: P\n---\nFine.\n{% fro x %}" }, "pages/p.njk:5", "fro"],
  [
    "a page in a lesson's place",
    { "pages/p.njk": "---\npermalink: a.html\n---\n" },
    "pages/p.njk",
    "the course's a.html",
  ],
  ["an unknown filter", { "pages/p.njk": "Fine.\n{{ 1 | shuot }}" }, "pages/p.njk:2", "shuot"],
  [
    "a filter that throws",
    { "own.mjs": 'export default (e) => {\n  e.addFilter("f", (x) => x.y.z);\n};', "pages/p.njk": "{{ 1 | f }}" },
    "own.mjs:2",
    "reading 'z'",
  ],
]) {
  testMessage("eleventy-failed", title, {
    files: { ...lessons, ...files },
    options: site,
    at,
    says,
    severity: "error",
  });
}

testMessage("eleventy-input", "another input folder", {
  files: { ...lessons, "own.mjs": 'export const config = { dir: { input: "src", output: "_site" } };' },
  options: site,
  at: "own.mjs",
  severity: "note",
  says: '"src"',
  shows: (built) => expect(textOf(built, "a.html")).toContain("Row"),
});

test("in someone else's site, two courses give the same collections", async () => {
  const first = course({ ...lessons, "course.yaml": "lessons: [week/b.md, a.md]" });
  const second = course({ "c.md": "# Keels" });
  const host = course({ "plan.njk": listing, "me.md": "---\nlayout: lessonpress\n---\nMine." });
  const config = (eleventy) => {
    eleventy.addPlugin(eleventyPlugin, { input: first, folder: "one" });
    eleventy.addPlugin(eleventyPlugin, { input: second, folder: "two" });
  };
  const pages = await new Eleventy(host, join(host, "out"), { configPath: false, quietMode: true, config }).toJSON();
  const at = (wanted) => pages.find(({ url }) => url === wanted).content;
  expect(at("/plan.txt")).toContain("Sails /one/week/b.html  Hoist.;Oars /one/a.html 12 Row {{ hard }}.;");
  expect(at("/plan.txt")).toContain("Keels /two/c.html");
  expect(at("/me/")).toContain('href="../one/lessonpress/style.css"');
});

test.each([
  ["no configuration", { ...lessons, "course.yaml": "title: Boats" }],
  ["a configuration", { ...lessons, "pages/plan.njk": listing }],
])("with %s, the preview has the site's very pages", async (_, files) => {
  const built = await build(files, site);
  const preview = await serve({ cwd: built.folder, port: 0 });
  try {
    for (const [path, bytes] of [...built.all].filter(([name]) => /\.(html|txt|css)$/.test(name))) {
      const served = await (await fetch(preview.url + path.slice("site/".length))).text();
      expect(served.replace(/<script src="\/lessonpress\/live.js".*/, ""), path).toBe(String(bytes));
    }
  } finally {
    await preview.close();
  }
});

test("the preview follows the configuration, what it imports, and the pages", async () => {
  const folder = course({
    ...lessons,
    "course.yaml": "eleventy: .eleventy.mjs",
    ".eleventy.mjs": 'import tide from "./tide.mjs";\nexport default (e) => e.addGlobalData("tide", tide);',
    "tide.mjs": 'export default "high";',
    "pages/t.njk": "{{ tide }}",
  });
  const preview = await serve({ cwd: folder, port: 0 });
  const shows = (text) =>
    vi.waitFor(async () => expect(await (await fetch(`${preview.url}t`)).text()).toContain(text), { timeout: 60_000 });
  try {
    await shows("high");
    write(folder, { "tide.mjs": 'export default "low";' });
    await shows("low");
    write(folder, { "pages/t.njk": "Tide: {{ tide }}" });
    await shows("Tide: low");
    write(folder, { ".eleventy.mjs": 'export default (e) => e.addGlobalData("tide", "neap");' });
    await shows("Tide: neap");
  } finally {
    await preview.close();
  }
});
