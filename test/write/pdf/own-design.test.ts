import { PDFName, PDFRawStream } from "pdf-lib";
import { expect, test } from "vitest";
import { inflated } from "../../../src/write/pdf/file/objects.ts";
import { build, course } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

const longTable = (rows: number) => `| Plot | Yield |\n|---|--:|\n${"| North | 12 |\n".repeat(rows)}`;

const folder = course({
  "course.yaml": `title: Plots
author: [Ann Reed, Bo Tarn]
lot: true
page-list: true
css: own.css
footer: { left: "Week {week}", right: "{page} of {pages}" }`,
  "own.css": `@page { size: A5 }
@page :left { margin-left: 3cm }
#hidden { display: none }
a.far::after { content: " on " target-counter(attr(href), page) }
.narrow { width: 5em }`,
  "1.md": `---
week: 7
---
# Yields

See [the secret](#hidden){.far}.

[الثاني]{lang=ar}

::: {#hidden}
Hidden.
:::

::: narrow
An incomprehensibility.
:::

${longTable(30)}
: Upright {#tbl:upright}

::: landscape
${longTable(40)}
: Turned {#tbl:turned}
:::`,
});
const options = { formats: ["pdf" as const], forPrint: true };
const interior = async () => (await build(folder, options)).pdf(/interior/);

testMessage("page-not-found", "a link to something that the stylesheet hides", {
  files: () => folder,
  options,
  at: "",
  severity: "warning",
  says: 'page 1 of "Plots" has "??" for the page of "#hidden"',
});

testMessage("page-rule-not-read", "a margin for left pages only", {
  files: () => folder,
  options,
  at: "course.yaml:5",
  severity: "note",
  says: "@page :left { margin-left: 3cm }",
});

testMessage("links-not-printed", "an interior with a page list", {
  files: () => folder,
  options,
  at: "course.yaml:4",
  severity: "note",
  says: "links-as-notes: true",
});

test("a table that runs over a page is listed with its first", async () => {
  expect((await interior()).text).toMatch(/Upright 1 .*Turned 3/);
});

test("only a lesson's pages have its key in their footer", async () => {
  const built = await build(folder, options);
  expect(built.said.filter((each) => each.endsWith("unknown-variable"))).toEqual([]);
  expect(new Set((await built.pdf(/interior/)).text.match(/Week( 7)?/g))).toEqual(new Set(["Week 7"]));
});

test("the count of pages includes the blank one at the end", async () => {
  const { pages, text } = await interior();
  expect(pages.at(-1)).toBe("");
  expect(text).toContain(`1 of ${pages.length}`);
});

test("a word is split with a hyphen that can be told from the author's", async () => {
  expect((await interior()).text).toContain("An incomprehensibility.");
});

test("an Arabic word is not split at its dots", async () => {
  expect((await interior()).text).toContain("الثاني");
});

test("each author has an entry in the metadata", async () => {
  const xmp = (await interior()).document.catalog.lookup(PDFName.of("Metadata"));
  const text = xmp instanceof PDFRawStream ? inflated(xmp).toString() : "";
  expect(text).toContain("<rdf:li>Ann Reed</rdf:li><rdf:li>Bo Tarn</rdf:li>");
});
