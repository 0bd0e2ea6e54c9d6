import { expect, test } from "vitest";
import { build, square } from "./support/build.ts";

const both = (built, words) => {
  expect(built.site.text()).toContain(words);
  expect(built.epub.text()).toContain(words);
};

test("two lessons may both use the note label 1", async () => {
  const built = await build({
    "1.md": "# A\n\nSwim.[^1] Again.[^1]\n\n[^1]: About otters.",
    "2.md": "Wade.[^1]\n\n[^1]: About herons.",
  });
  expect(built.epub.notes()).toEqual(["About otters.", "About herons."]);
  expect(built.epub.texts(".note-call")).toEqual(["1", "1", "2"]);
  expect([...built.messages, ...built.epub.faults()]).toEqual([]);
});

test("links between lessons work however they are written", async () => {
  const { site, epub, messages } = await build({
    "a.md": "# A\n\n## Tasks\n\n[md](sub/b.md#tasks) [html](sub/b.html) [bare](#only-there) [own](#tasks) [Only there]",
    "sub/b.md": "# B\n\n## Tasks\n\n## Only there\n\n[top](/a.md)",
  });
  expect(["md", "html", "bare", "own", "top"].map((words) => site.href(words))).toEqual([
    "sub/b.html#tasks",
    "sub/b.html",
    "sub/b.html#only-there",
    "#tasks",
    "../a.html",
  ]);
  expect(["md", "bare", "own"].map((words) => epub.href(words))).toEqual([
    "ch002.xhtml#tasks",
    "ch002.xhtml#only-there",
    "ch001.xhtml#tasks",
  ]);
  expect(messages).toEqual([]);
});

test("a link to a heading stays in the lesson that it means, though an earlier one has the same heading", async () => {
  const { site } = await build({
    "a.md": "# A\n\n## Tasks\n\n[page](b.html#tasks)",
    "b.md": "# B\n\n## Tasks\n\n[own](#tasks)",
  });
  expect([site.href("page"), site.href("own")]).toEqual(["b.html#tasks", "#tasks"]);
});

test("a dead link is reported and unwrapped, unless it is kept", async () => {
  const built = await build({
    "course.yaml": 'keep-links: ["../api/**"]\nurl: https://x.org/c/',
    "a.md": "# A\n\n[gone](b.md)\n[disk](file:///x)\n[api](../api/v1.html) [data](d.csv)",
    "d.csv": "1",
  });
  expect(built.said).toEqual(["a.md:3 dead-link", "a.md:4 unusable-link"]);
  expect(["gone", "api", "data"].map((words) => built.site.href(words))).toEqual([
    undefined,
    "../api/v1.html",
    "d.csv",
  ]);
  expect(["api", "data"].map((words) => built.epub.href(words))).toEqual([
    "https://x.org/api/v1.html",
    "https://x.org/c/d.csv",
  ]);
});

test("things are numbered by chapter, in every spelling", async () => {
  const built = await build({
    "course.yaml": "appendices: [z.md]",
    "1.md":
      "# One\n\n@fig:all, [-@fig-b], [Plate @fig:a], [@tbl:t; @lst:l], \\eqref{second}, @thm-p, @fig:z, @fig:none.",
    "2.md": [
      "# Two",
      "::: {#fig:all}\n![Left](s.svg){#fig:a}\n\n![Right](s.svg){#fig-b}\n\nBoth\n:::",
      "| a |\n|---|\n| 1 |\n\nTable: (\\#tab:t) Dates",
      "```py\nx\n```\n\nListing: Loop {#lst:l}",
      "\\begin{align}\na \\label{first} \\\\\nb \\label{second}\n\\end{align}",
      "::: {#thm-p}\n## Pythagoras\nSquares.\n:::",
    ].join("\n\n"),
    "z.md": "# Extra\n\n![Z](s.svg){#fig:z}",
    "s.svg": square(),
  });
  both(built, "Figure 2.1, 2.1b, Plate 2.1a, Table 2.1 and Listing 2.1, (2.2), Theorem 2.1, Figure A.1, fig:none?.");
  both(built, "(a) Left (b) Right Figure 2.1: Both");
  both(built, "Theorem 2.1 (Pythagoras)");
  expect(built.said).toEqual(["1.md:3 unknown-label"]);
});

test("a reference to a section turns its numbers on, unless the author said no", async () => {
  const files = { "a.md": "# A\n\nSee @sec:b.\n\n## Ink {#sec:b}" };
  both(await build(files), "See Section 1.1. 1.1 Ink");
  both(await build({ ...files, "course.yaml": "number-sections: false" }), "See “Ink”. Ink");
});

test("sections count from 1 in each chapter, and subsections in each section", async () => {
  const built = await build({
    "course.yaml": "number-sections: true",
    "a.md": "# Inks\n\n## Black\n\n### Soot\n\n## Red\n\n### Lead",
    "b.md": "# Pens\n\n## Reed",
  });
  both(built, "1 Inks 1.1 Black 1.1.1 Soot 1.2 Red 1.2.1 Lead 2 Pens 2.1 Reed");
});

test("lists of figures, in the course's own words", async () => {
  const built = await build({
    "course.yaml": "lof: true\nlang: fr\nlabels: {figure: Planche}",
    "a.md": "# A\n\n![Carte](s.svg){#fig:a}",
    "s.svg": square(),
  });
  expect(built.epub.text()).toBe("Liste des figures 1.1 Carte A Planche 1.1 : Carte");
});

test("maths takes macros from earlier lessons and older TeX, and a bad formula shows its source", async () => {
  const built = await build({
    "1.md": "# A\n\n\\newcommand{\\pair}[2][7]{(#1,#2)}\n\n$\\DeclareMathOperator{\\rk}{rank}$",
    "2.md":
      "# B\n\n$\\rk\\pair{8}$\n\n$$\\pmatrix{1 & 2 \\cr 3 & 4} \\mbox{ok}$$\n\n$\\nosuch$\n\n\\def\\x{\\x\\x} $\\x$",
  });
  expect(built.epub.texts("math").map((words) => words.replace(/[\u2061\s]/g, ""))).toEqual(["rank(7,8)", "(1234)ok"]);
  expect(built.epub.texts(".bad-formula")).toEqual(["\\nosuch", "\\x"]);
  expect(built.said).toEqual(["2.md:7 bad-formula", "2.md:9 bad-formula"]);
});

test("the index sorts as the language does", async () => {
  const text =
    "# A\n\nx\\index{Zink}\\index{Ära}\\index{ink!gall}\\index{Iliad@\\emph{The Iliad}}\\index{dye|see{ink}} [Apfel]{.index}";
  const entries = async (lang) =>
    (await build({ "course.yaml": `lang: ${lang}\nlabels: {see: see}`, "a.md": text })).site.texts(".book-index")[0];
  expect(await entries("de")).toBe("A Apfel, A Ära, A D dye, see ink I The Iliad, A ink gall, A Z Zink, A");
  expect(await entries("sv")).toMatch(/Z Zink, A Ä Ära, A$/);
});

test("a term links to its definition", async () => {
  const built = await build({
    "1.md": "# A\n\n[Quires]{.term} [codices]{.term key=codex} [quill]{.term}",
    "2.md": "# G\n\n::: glossary\nCodex\n: A book.\n\nQuire\n: Sheets.\n:::",
  });
  expect([built.site.href("Quires"), built.site.href("codices")]).toEqual(["2.html#term-quire", "2.html#term-codex"]);
  expect(built.said).toEqual(["1.md:3 unknown-term"]);
});

const exercise = "# A\n\n::: exercise\nCount.\n\n::: solution\nZanzibar.^[Why.]\n:::\n:::";

test("solutions fold on the site, or move to an appendix", async () => {
  expect((await build({ "a.md": exercise })).site.texts("details")).toEqual(["Solution Zanzibar.1 Why."]);
  const { epub } = await build({ "a.md": exercise, "course.yaml": "solutions: appendix" });
  expect(epub.text()).toBe("A Exercise 1.1 Count. Solution Solutions A Solution: Exercise 1.1 Zanzibar.1 Why.");
  expect(epub.faults()).toEqual([]);
});

test("the learner's edition holds no byte of what is the instructor's, and neither overwrites the other", async () => {
  const files = {
    "course.yaml": "solutions: instructor",
    "a.md": `${exercise}\n\n[source](_raw.md) [draft](d.md) [Zanzibar]{.instructor} <!-- Zanzibar -->\n\n## Zanzibar {.instructor}\n\n![k](k.svg)\\index{Zanzibar}\n\n## Open`,
    "_raw.md": "::: instructor\nZanzibar\n:::",
    "d.md": "---\ndraft: true\n---\nZanzibar",
    "k.svg": square("Zanzibar"),
  };
  const learner = await build(files);
  expect(
    [...learner.site.files, ...learner.epub.files]
      .filter(([, bytes]) => /zanzibar/i.test(Buffer.from(bytes).toString()))
      .map(([name]) => name),
  ).toEqual([]);
  expect(learner.site.text("a.html")).toContain("Open");
  expect((await build(learner.folder, { edition: "instructor" })).site.text("a.html")).toContain("Solution Zanzibar.");
  expect(learner.site.text("a.html")).not.toContain("Zanzibar");
});

test("a course defines its own kinds of block, and code is coloured", async () => {
  const { site } = await build({
    "course.yaml": "blocks: {case: {title: Case study, numbered: true, color: teal}}",
    "a.md": "# A\n\n::: case\nText.\n:::\n\n```python\ndef f(): pass # c\n```",
  });
  expect(site.texts(".box-case")).toEqual(["Case study 1.1 Text."]);
  expect([site.texts(".tok-keyword"), site.texts(".tok-comment")]).toEqual([["def", "pass"], ["# c"]]);
});

test("the word before a cross-reference is not doubled where the author has typed it", async () => {
  const built = await build({
    "a.md": "# A\n\n![A map](map.svg){#fig:map}\n\nSee Figure @fig:map, and again @fig:map.",
    "map.svg": square(),
  });
  both(built, "See Figure 1.1, and again Figure 1.1.");
});

test("a lesson's abstract stands under its title", async () => {
  both(await build({ "a.md": "---\ntitle: Otters\nabstract: They *swim*.\n---\n\nMore." }), "Otters They swim. More.");
});
