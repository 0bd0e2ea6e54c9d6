import { expect, test } from "vitest";
import { citing } from "../../support/citing.ts";
import { testMessage } from "../../support/messages.ts";

const dependent = (parent: string, locale = "") => `<style xmlns="http://purl.org/net/xbiblio/csl" ${locale}>
<info><link rel="independent-parent" href="http://www.zotero.org/styles/${parent}"/></info></style>`;

test.each([
  ["PLOS One", /use "plos"\. Name that style, or find it at https:\/\/www\.zotero\.org\/styles/],
  ["journal-of-pond-life", /find it at https:\/\/www\.zotero\.org\/styles, and save its \.csl file/],
])("the journal %s is refused, with the way to get its style", async (name, remedy) => {
  const { built } = await citing(`csl: ${name}`, ["[@reed]"]);
  expect(built.ok).toBe(false);
  expect(built.messages[0].remedy).toMatch(remedy);
});

test("a journal's file gives its parent its own language", async () => {
  const files = { "j.csl": dependent("apa", 'default-locale="de-DE"') };
  expect((await citing("csl: j.csl", ["[@reed, 3]"], files)).paragraphs).toEqual(["(Reed, 2012, S. 3)"]);
});

test("a parent beside the journal's file comes before the collection's", async () => {
  const parent =
    '<style class="in-text" version="1.0"><citation><layout><text value="mine"/></layout></citation></style>';
  const files = { "csl/j.csl": dependent("apa"), "csl/apa.csl": parent };
  expect((await citing("csl: csl/j.csl", ["[@reed]"], files)).paragraphs).toEqual(["mine"]);
});

testMessage("missing-parent-style", "a journal's style whose parent is newer than the collection", {
  files: { "a.md": "# A", "course.yaml": "csl: j.csl", "j.csl": dependent("pond-press") },
  at: "j.csl",
  severity: "error",
  says: /Save https:\/\/www\.zotero\.org\/styles\/pond-press beside it, as pond-press\.csl/,
});
