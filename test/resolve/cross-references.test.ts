import { expect, test } from "vitest";
import { build, expectInSiteAndEpub, square } from "../support/build.ts";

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
  expectInSiteAndEpub(
    built,
    "Figure 2.1, 2.1b, Plate 2.1a, Table 2.1 and Listing 2.1, (2.2), Theorem 2.1, Figure A.1, fig:none?.",
  );
  expectInSiteAndEpub(built, "(a) Left (b) Right Figure 2.1: Both");
  expectInSiteAndEpub(built, "Theorem 2.1 (Pythagoras)");
  expect(built.said).toEqual(["1.md:3 unknown-label"]);
});

test("a reference to a section turns its numbers on, unless the author said no", async () => {
  const files = { "a.md": "# A\n\nSee @sec:b.\n\n## Ink {#sec:b}" };
  expectInSiteAndEpub(await build(files), "See Section 1.1. 1.1 Ink");
  expectInSiteAndEpub(await build({ ...files, "course.yaml": "number-sections: false" }), "See “Ink”. Ink");
});

test("sections count from 1 in each chapter, and subsections in each section", async () => {
  const built = await build({
    "course.yaml": "number-sections: true",
    "a.md": "# Inks\n\n## Black\n\n### Soot\n\n## Red\n\n### Lead",
    "b.md": "# Pens\n\n## Reed",
  });
  expectInSiteAndEpub(built, "1 Inks 1.1 Black 1.1.1 Soot 1.2 Red 1.2.1 Lead 2 Pens 2.1 Reed");
});

test("the word before a cross-reference is not doubled where the author has typed it", async () => {
  const built = await build({
    "a.md": "# A\n\n![A map](map.svg){#fig:map}\n\nSee Figure @fig:map, and again @fig:map.",
    "map.svg": square(),
  });
  expectInSiteAndEpub(built, "See Figure 1.1, and again Figure 1.1.");
});
