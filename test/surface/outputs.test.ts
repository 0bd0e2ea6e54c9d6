import { beforeAll, expect, test } from "vitest";
import type { ProductName } from "../../src/index.ts";
import { type Built, build, library, square } from "../support/build.ts";
import { listOwn } from "../support/repository.ts";
import { expectPinned, withMembers } from "../support/surface.ts";
import { recordTemplates } from "./templates.ts";

/** A course that gives every value of every template something to hold. */
const files = {
  "course.yaml": `
title: Tide Tables
subtitle: A guide
author: [{ text: Ada Reed, file-as: "Reed, Ada" }]
contributor: [{ role: editor, text: Bo Tarn }]
date: 2024-03-01
version: "2.1"
publisher: Pond Press
rights: CC BY 4.0
identifier: { scheme: ISBN-13, text: "9780000000002" }
description: All about tides.
keywords: [tides]
url: https://example.org/tides/
cover-image: map.svg
logo: map.svg
number-sections: true
toc: true
lessons: [index.md, { part: Waters, lessons: [week/neap.md] }]
`,
  "index.md": "# Tide Tables\n\nWelcome.\n\n## Aims\n\nTo read them.",
  "week/neap.md": `---
subtitle: Small tides
author: Kit Ash
teaching: 20
exercises: 10
---
# Neap^[Of the title.]

## Moon

See [@ash] and ![a map](../map.svg).^[Of the text.]

### Quarters

::: instructor
An index, which would have the book set twice.\\index{moon}
:::`,
  "map.svg": square(),
  "favicon.svg": square(),
  CNAME: "example.org",
  "robots.txt": "",
  "r.bib": library,
};

const withTemplates: ProductName[] = ["site", "epub", "pdf", "handouts", "slides", "html", "docx", "odt", "pptx"];
const withoutTemplates: ProductName[] = ["fragment", "rtf", "latex"];

let learner: Built;
let instructor: Built;
let templateValues: string[];

beforeAll(async () => {
  templateValues = await recordTemplates(async () => {
    learner = await build(files, { formats: [...withTemplates, ...withoutTemplates] });
    instructor = await build(files, { formats: ["site", "epub", "slides", "html"], edition: "instructor" });
    // Only a title in a script that our font lacks has a drawing as its cover.
    await build({ "a.md": "# 潮", "course.yaml": "identifier: { scheme: Shelf, text: T1 }" }, { formats: ["epub"] });
  });
  expect([learner.ok, instructor.ok]).toEqual([true, true]);
});

/** The files in a folder named "lessonpress" are the engine's own, which only its pages refer to. */
function publicPaths({ all }: Built): Set<string> {
  return new Set([...all.keys()].map((path) => path.replace(/(?<=(^|\/)lessonpress\/).*/, "*")));
}

test("the paths of the outputs", () => {
  expectPinned("output-paths", [
    ...withMembers("build/", publicPaths(learner)),
    ...withMembers("build/instructor/", publicPaths(instructor)),
  ]);
});

test("the values that each template gets", () => {
  expectPinned("template-values", templateValues);
});

test("the course above fills every template", () => {
  const unfilled = listOwn("_includes")
    .filter((name) => name.endsWith(".njk"))
    .filter((name) => !templateValues.some((line) => line === name || line.endsWith(`(shared with ${name})`)));
  expect(unfilled).toEqual([]);
});
