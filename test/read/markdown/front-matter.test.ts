import { expect, test } from "vitest";
import { build } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

const site = (opening: string) => build({ "a.md": "# A", "b.md": `${opening}\n\nSecret.` }, { formats: ["site"] });

test.each([
  '---\nsummary: "One\ntwo"\ndraft: true\n---',
  "---\nog/title: B\ndraft: true\n---",
  "---\npublished: false\n---",
])("%j is a draft", async (opening) => {
  const built = await site(opening);
  expect([built.said, built.site.names]).toEqual([[], ["a.html", "index.html"]]);
});

test.each([
  "---\ndraft:true\n---",
  "---\ntitle: B\ndraft: true",
  "----\ndraft: true\n----",
  "—\npublished: false\n—",
  "+++\ndraft = true\n+++",
  "---toml\ndraft = true\n---",
  "---\n\ntitle: B\n\ndraft: true",
])("%j stops the build rather than publish a draft", async (opening) => {
  const built = await site(opening);
  expect([built.ok, built.messages.map(({ code }) => code)]).toEqual([false, ["unreadable-settings"]]);
});

test("prose between two rules is no front matter", async () => {
  const built = await site("---\n\nWell, then: a rule.\n\n---");
  expect(built.said).toEqual([]);
  expect(built.site.text("b.html")).toContain("Well, then: a rule.");
});

testMessage("front-matter-not-read", "front matter that is never closed", {
  files: { "a.md": "---\ntitle: Ink\n\nText." },
  at: "a.md:1",
  severity: "warning",
  says: 'no line of "---" closes it',
});
