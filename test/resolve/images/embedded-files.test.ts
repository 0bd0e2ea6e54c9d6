import { expect, test } from "vitest";
import { build, square } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

const pictures = (...names: string[]) => Object.fromEntries(names.map((name) => [name, square()]));
const lesson = `# Sails

<img src="../i/a.svg" srcset="../i/a.svg 1x,../i/b%20c.svg 2x" sizes="50vw" alt="A sail">

<picture><source srcset="../i/dark.svg"><img src="../i/a.svg" alt=""></picture>

![A film](clip.mp4){poster=../i/poster.svg}

<video src="clip.mp4"><track src="words.vtt"></video>

::: {style="background: URL(../i/ground.svg#top)"}
Text.
:::

<style>@import "extra.css" print; p { background: image-set("../i/set.svg" 1x) }</style>

<iframe src="demo/page.html"></iframe>
`;
const files = {
  "week/a.md": lesson,
  "week/clip.mp4": "film",
  "week/words.vtt": "WEBVTT",
  "week/extra.css": "b { background: url(../i/deep.svg) }",
  "week/demo/page.html": '<link rel=stylesheet href="page.css"><script src="go.js"></script><a href="key.txt">Key</a>',
  "week/demo/page.css": '@import "page.css"; a { background: url(dot.svg) }',
  "week/demo/go.js": "",
  "week/demo/key.txt": "Not needed to show the page.",
  ...pictures("i/a.svg", "i/b c.svg", "i/dark.svg", "i/poster.svg", "i/ground.svg", "i/set.svg", "i/deep.svg"),
  ...pictures("week/demo/dot.svg"),
};

test.each([
  ["site", "site"],
  ["slides", "slides"],
  ["fragment", "export"],
] as const)("every file that a page loads is published with the %s", async (format, folder) => {
  const built = await build(files, { formats: [format] });
  const missing = Object.keys(files).filter((name) => !built.all.has(`${folder}/${name}`));
  expect(missing).toEqual(["week/a.md", "week/demo/key.txt"]);
  const page = String(built.all.get(`${folder}/week/a.html`));
  expect(page).toContain('srcset="../i/a.svg 1x, ../i/b%20c.svg 2x" sizes="50vw"');
  expect(page).toContain('<source srcset="../i/dark.svg"');
  expect(page).toContain("background: url(&quot;../i/ground.svg#top&quot;)");
  expect(page).toContain('@import url("extra.css") print; p { background: image-set(url("../i/set.svg") 1x) }');
  expect(built.messages).toEqual([]);
});

test("a fragment takes its srcset from the published site", async () => {
  const built = await build({ ...files, "course.yaml": "url: https://example.org/c/" }, { formats: ["fragment"] });
  expect(String(built.file(/a\.html$/))).toContain('<source srcset="https://example.org/c/i/dark.svg"');
});

test("a missing candidate is reported and left out, and an image needs no src", async () => {
  const built = await build({ "a.md": '# A\n\n<img srcset="a.svg 1x, gone.svg 2x" alt="">', ...pictures("a.svg") });
  expect(built.said).toEqual(["a.md:3 missing-file"]);
  expect(built.site.html("a.html")).toMatch(/<img src="a.svg"[^>]* srcset="a.svg 1x"/);
});

testMessage("needed-file-left-out", "a linked page cannot publish a lesson's source", {
  files: { "a.md": "# A\n\n[Demo](demo.html)", "demo.html": '<iframe src="a.md"></iframe>' },
  at: "a.md:3",
  severity: "note",
  says: '"demo.html" needs "a.md"',
  shows: (built) => expect(built.all.has("site/a.md")).toBe(false),
});

testMessage("style-file-not-in-book", "a book has no background picture", {
  files: { "a.md": '# A\n\n[Text]{style="color: red; background: url(a.svg)"}', ...pictures("a.svg") },
  at: "a.md:3",
  severity: "note",
  says: 'names "a.svg"',
  shows: (built) => expect(built.epub.html("ch001.xhtml")).toContain('<span style="color: red">'),
});

test("no published name starts with a dot, and no two files share one", async () => {
  const names = [".img/a.svg", "img/a.svg", "_img/a.svg", "img/.a.svg", ".img/.more/a.svg", "files/far.svg"];
  const built = await build({
    "content/a.md": `# A\n\n${names.map((name) => `![x](${name})`).join(" ")} ![x](../far.svg) [Profile](.Rprofile)`,
    ...Object.fromEntries(names.map((name, index) => [`content/${name}`, square(`#00${index}`)])),
    "far.svg": square("#006"),
    "content/.Rprofile": "options()",
  });
  const sources = built.site.select("img", "a.html").map(({ attrs }) => attrs[0].value);
  const colours = sources.map((path) => /#00\d/.exec(built.site.html(path))?.[0]);
  expect(colours).toEqual(["#000", "#001", "#002", "#003", "#004", "#005", "#006"]);
  expect([...built.all.keys()].filter((name) => name.includes("/."))).toEqual(["site/.nojekyll"]);
  expect(built.site.faults()).toEqual([]);
});
