import { expect, test } from "vitest";
import type { BuildOptions } from "../../../src/index.ts";
import { build, type Files } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

const lesson = "# Oars\n\nRow.\n";
const listed = { "course.yaml": "lessons: [week-1.md]", "week-1.md": lesson };

async function leftOut(files: Files, options: BuildOptions = {}) {
  const { messages } = await build(files, { formats: [], ...options });
  return messages.filter(({ code }) => code === "lesson-left-out").map(({ file, text }) => `${file}: ${text}`);
}

testMessage("lesson-left-out", "a lesson that is not listed", {
  files: { ...listed, "week-2.md": lesson },
  at: "week-2.md",
  severity: "note",
  says: 'not listed in "lessons" in course.yaml',
});

const told: [string, Files, RegExp][] = [
  ["Quarto", { "_quarto.yml": "book:\n  chapters: [a.qmd]", "a.qmd": lesson, "b.qmd": lesson }, /^b.qmd.*_quarto.yml/],
  ["mdBook", { "src/SUMMARY.md": "- [A](a.md)", "src/a.md": lesson, "src/b.md": lesson }, /^src.b.md.*SUMMARY.md/],
  ["bookdown", { "_bookdown.yml": "rmd_files: [a.Rmd]", "a.Rmd": lesson, "b.Rmd": lesson }, /^b.Rmd.*_bookdown.yml/],
  [
    "the Workbench",
    { "config.yaml": "episodes:\n- a.md", "episodes/a.md": lesson, "episodes/b.md": lesson },
    /^episodes.b.md.*config.yaml/,
  ],
  ["beside content/", { "content/a.md": lesson, "b.md": lesson }, /^b.md.*not in content/],
  ["a _folder", { "a.md": lesson, "_weeks/b.md": lesson, "_weeks/security.md": lesson }, /2 files.*b.md, security.md/],
  ["a notebook", { "a.md": lesson, "b.ipynb": "{}" }, /^b.ipynb.*notebook/],
  ["notebooks and no lesson", { "b.ipynb": "{}" }, /^b.ipynb.*notebook/],
  ["Notepad's ending", { "a.md": lesson, "b.md.txt": lesson }, /^b.md.txt.*not named as Markdown/],
  ["Word, among numbered lessons", { "week-1.md": lesson, "week-2.docx": "x" }, /^week-2.docx.*not Markdown/],
  ["a translation", { ...listed, "week-1.fr.md": lesson }, /^week-1.fr.md.*translation/],
];

test.for(told)("one note: %s", async ([, files, says]) => {
  expect(await leftOut(files)).toEqual([expect.stringMatching(says)]);
});

const quiet: [string, Files][] = [
  ["included", { "week-1.md": `${lesson}\n{{< include part.md >}}`, "part.md": lesson }],
  ["linked", { "week-1.md": `${lesson}\n[Lab](my%20lab.ipynb)`, "my lab.ipynb": "{}" }],
  ["a draft", { "week-2.md": `---\ndraft: true\n---\n${lesson}`, "drafts/a.md": lesson, "_week-3.md": lesson }],
  [
    "included by a draft",
    {
      "course.yaml": "lessons: [week-1.md, d.md]",
      "d.md": "---\ndraft: true\n---\n{{< include p.md >}}",
      "p.md": lesson,
    },
  ],
  ["commented out", { "course.yaml": "lessons:\n  - week-1.md\n  # - week-2.md", "week-2.md": lesson }],
  [
    "about the repository",
    { "CHANGELOG.md": lesson, "NEWS.md": lesson, "README.fr.md": lesson, "x/README.md": lesson },
  ],
  [
    "design and output",
    { "_includes/a.md": lesson, "styles/a.md": lesson, "build/a.md": lesson, "_site/a.md": lesson },
  ],
  ["Eleventy's pages", { "course.yaml": "lessons: [week-1.md]\neleventy: e.js", "pages/a.md": lesson }],
  ["another course", { "other/course.yaml": "title: Other", "other/a.md": lesson }],
  ["a lesson's source, and data", { "week-1.ipynb": "{}", "house.docx": "x", "words.txt": "x", "empty.md": "" }],
];

test.for(quiet)("no note: %s", async ([, files]) => {
  expect(await leftOut({ ...listed, ...files })).toEqual([]);
});

test("no note when the command line names the lessons", async () => {
  expect(await leftOut({ ...listed, "week-2.md": lesson }, { input: ["week-1.md"] })).toEqual([]);
});

test("a file that is left out draws no other message, however broken", async () => {
  const broken = Buffer.from("---\ntitle: [\xe9\x81\n---\n", "latin1");
  expect((await build({ ...listed, "week-2.md": broken })).said).toEqual(["week-2.md lesson-left-out"]);
});
