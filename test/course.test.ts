import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { english } from "../src/model/labels.ts";
import { translation } from "../src/read/settings/labels.ts";
import { build, course, library, square } from "./support/build.ts";

const outline = (built) =>
  built.course.lessons.map(({ slug, matter, part }) =>
    [slug, matter, built.course.parts[part]?.title].filter(Boolean).join(" "),
  );

test("lessons come in natural order after the index, without the repository's own files", async () => {
  const built = await build({
    "10-c.md": "# C",
    "2-b.MD": "# B",
    "index.md": "# I",
    "LICENSE.md": "MIT",
    "_x.md": "x",
    "inc.md": "Part",
    "3.md": "# D\n\n{{< include inc.md >}}",
  });
  expect(outline(built)).toEqual(["index front", "2-b main", "3 main", "10-c main"]);
});

test("with no index, a README is the home page and in no book", async () => {
  const built = await build({ "README.md": "# About\n\nRead me.", "a.md": "# A\n\nLesson." });
  expect(built.site.text("index.html")).toContain("Read me.");
  expect(built.epub.text()).toBe("A Lesson.");
  expect(built.course.settings.title).toBe("A");
});

test("a file that opens below level 1 goes on with the chapter before it", async () => {
  const { epub, site } = await build({ "1.md": "# A\n\nOne.", "2.md": "## More\n\nTwo." });
  expect(epub.text("ch001.xhtml")).toBe("A One. More Two.");
  expect(site.texts("h1", "2.html")).toEqual(["More"]);
});

test("flags beat course.yaml, which beats Pandoc's metadata and the first lesson", async () => {
  const files = {
    "course.yaml": "subtitle: Own\nversion: 2.10\n",
    "metadata.yaml":
      "title: [{type: main, text: Ink}, {type: subtitle, text: Other}]\ncreator: [{role: editor, text: Bo Tarn}]\npublisher: Filed\n",
    "a.md": "---\ntitle: First\nlang: fr\npapersize: a3\n---\nText",
  };
  const { settings } = (await build(files, { settings: { publisher: "Flagged" } })).course;
  expect(settings).toMatchObject({
    title: "Ink",
    subtitle: "Own",
    version: "2.10",
    lang: "fr",
    publisher: "Flagged",
    creators: [{ name: "Bo Tarn", role: "edt" }],
  });
  expect(settings.page.paper).toBeUndefined();
});

test("a mistyped or impossible setting is reported at its line", async () => {
  const built = await build({ "course.yaml": "title: A\nbibliograhy: x\ncolumns: many\n", "a.md": "# A" });
  expect(built.said).toEqual(["course.yaml:2 unknown-setting", "course.yaml:3 bad-setting"]);
  expect(built.messages[0].remedy).toBe('Did you mean "bibliography"?');
});

const accented = "# Café\n\nNaïve “reader” [@ash].\n";
const windows = (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1");
test.each([
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16 with a mark", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16, big end first, with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", windows],
  ["decomposed accents and old Mac line ends", (text) => Buffer.from(text.normalize("NFD").replaceAll("\n", "\r"))],
])("files saved as %s read like clean ones", async (_, save) => {
  const built = await build(
    { "a.md": save(accented), "course.yaml": save("title: Été\n"), "r.bib": save(library.replace("Ash,", "Äsh,")) },
    { strict: true },
  );
  expect(built.site.text("a.html")).toContain("Café Naïve “reader” (Äsh 2001).");
  expect(built.course.settings.title).toBe("Été");
});

test("another code page is not guessed in silence", async () => {
  const built = await build({ "a.md": Buffer.from("# A\n\n\xf0\xe5\xea\xe0\n", "latin1") });
  expect(built.said).toEqual(["a.md:3 doubtful-encoding"]);
});

test("a name in the wrong case is found and reported", async () => {
  const built = await build({ "a.md": "# A\n\n![x](fig/map.svg)", "Fig/Map.svg": square() });
  expect(built.said).toEqual(["a.md:3 wrong-case"]);
  expect(built.site.faults()).toEqual([]);
});

test("no lesson reads outside the course, or its repository's secrets", async () => {
  const folder = course({
    "../secret.md": "Zanzibar",
    ".git/config": "Zanzibar",
    "a.md": "# A\n\n[a](../secret.md) [b](link.txt) [c](.git/config)\n\n{{< include ../secret.md >}}",
  });
  symlinkSync("../secret.md", join(folder, "link.txt"));
  const built = await build(folder);
  expect(new Set(built.messages.map(({ code }) => code))).toEqual(new Set(["outside-course"]));
  expect([...built.all].filter(([, bytes]) => bytes.includes("Zanzibar"))).toEqual([]);
});

test("a Quarto book keeps its order, parts, callouts and conditions", async () => {
  const built = await build({
    "_quarto.yml":
      "book:\n  title: Q\n  chapters:\n    - index.qmd\n    - part: Early\n      chapters: [z.qmd]\n  appendices: [a.qmd]\n",
    "index.qmd": "# Preface {-}",
    "z.qmd":
      '# Z\n\n::: {.callout-tip}\n## Try\n{{< meta title >}}\n:::\n\n::: {.content-visible when-format="epub"}\nBook only.\n:::\n\n```{r}\n#| label: fig-p\n#| fig-cap: A plot\nplot(1)\n```\n\n@fig-p',
    "a.qmd": "# Extra",
  });
  expect(outline(built)).toEqual(["index front", "z main Early", "a appendix"]);
  expect(built.site.text("z.html")).toBe("Early 1 Z Try Q plot(1) Figure 1.1: A plot Figure 1.1");
  expect(built.epub.text()).toContain("Book only.");
  expect(built.said).toEqual(["z.qmd:12 code-not-run"]);
});

test("a bookdown project sorts by plain name, and has its parts in headings", async () => {
  const built = await build({
    "_bookdown.yml": "book_filename: x",
    "index.Rmd": "---\ntitle: B\n---\n# Preface {-}",
    "10.Rmd": "# (PART) Origins {-}\n\n# Ten\n\n::: {.exercise #scan name=Scansion}\nDo.\n:::",
    "2.Rmd": "# (APPENDIX) Extras {-}\n\n# Two\n\nSee \\@ref(exr:scan) in \\@ref(ten).",
  });
  expect(outline(built)).toEqual(["index front", "10 main Origins", "2 appendix"]);
  expect(built.site.text("2.html")).toBe("A Two See 1.1 in 1.");
});

test("a Workbench lesson has shared links, a schedule, and pages for instructors only", async () => {
  const files = {
    "config.yaml": "carpentry: swc\ntitle: W\nepisodes:\n- b.md\n- a.md\n",
    "index.md": "Welcome, and see the [notes](instructors/notes.md).",
    "links.md": "[shared]: https://example.org/",
    "episodes/b.md": "---\ntitle: B\nteaching: 50\nexercises: 20\n---\n[It][shared] :smile: [setup](setup.md)",
    "episodes/a.md": "---\ntitle: A\nteaching: 5\n---\nText",
    "learners/setup.md": "# Setup",
    "instructors/notes.md": "# Notes",
  };
  const built = await build(files, { strict: true });
  expect(outline(built)).toEqual(["index front", "episodes/b main", "episodes/a main", "learners/setup appendix"]);
  expect([built.site.href("It"), built.site.href("setup")]).toEqual(["https://example.org/", "../learners/setup.html"]);
  expect(built.site.text("index.html")).toContain("0:00 B 70 min 1:10 A 5 min");
  expect(outline(await build(files, { edition: "instructor" }))).toContain("instructors/notes appendix");
});

test("an old Jekyll lesson has its lists as boxes, and its Liquid paths filled in", async () => {
  const built = await build(
    {
      "_episodes/a.md":
        '---\ntitle: A\nquestions:\n- "Why?"\n---\n![m]({{ page.root }}/fig/m.svg)\n\n{% include links.md %}',
      "_includes/links.md": "Shared.",
      "fig/m.svg": square(),
    },
    { strict: true },
  );
  expect(built.site.text("a.html")).toBe("A Questions Why? Shared.");
});

test("an mdBook nests by its summary, and includes by line and by anchor", async () => {
  const built = await build({
    "book.toml": '[book]\ntitle = "M"',
    "src/SUMMARY.md": "# Summary\n\n[Pre](pre.md)\n\n# Print\n\n- [One](one.md)\n  - [Sub](sub.md)\n- [Later]()",
    "src/pre.md": "# Pre",
    "src/one.md": "# One\n\n```\n{{#include ../a.py:2}}\n{{#include ../a.py:set}}\n```",
    "src/sub.md": "# Sub",
    "a.py": "first\nsecond\n# ANCHOR: set\nthird\n# ANCHOR_END: set\n",
  });
  expect(outline(built)).toEqual(["pre front", "one main Print", "sub main Print"]);
  expect(built.epub.texts("pre")).toEqual(["second third"]);
  expect(built.epub.texts("h2")).toEqual(["Sub"]);
});

test("an HTML file is a lesson when it is named", async () => {
  const built = await build(
    { "a.html": "<TITLE>Old</TITLE><META name=author content=Ann><CENTER>Hello<P>there" },
    { input: "a.html" },
  );
  expect(built.course.settings).toMatchObject({ title: "Old", creators: [{ name: "Ann" }] });
  expect(built.epub.text()).toBe("Old Hello there");
});

test("every language has every label, with the same slots", () => {
  const slots = (labels) =>
    Object.entries(labels).map(([key, words]) => [
      key,
      String(words)
        .match(/\{\w+\}/g)
        ?.sort(),
    ]);
  const languages = readdirSync("labels").map((name) => name.replace(".yaml", ""));
  expect(languages).toEqual(["ar", "de", "es", "fr", "it", "ja", "nl", "pt", "zh"]);
  for (const language of languages) expect(slots(translation(language))).toEqual(slots(english));
});

test("the manual lists every message and every label", async () => {
  const { messageCodes } = await import("../src/model/report.ts");
  const [messages, languages] = ["messages", "languages"].map((name) => readFileSync(`docs/${name}.md`, "utf8"));
  expect(messageCodes.filter((code) => !messages.includes(`\`${code}\``))).toEqual([]);
  expect(Object.keys(english).filter((key) => !languages.includes(`\`${key}\``))).toEqual([]);
});
