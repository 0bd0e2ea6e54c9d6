import { expect, test } from "vitest";
import { collect } from "../../../src/model/walk.ts";
import { build, expectInSiteAndEpub } from "../../support/build.ts";
import { parse } from "../../support/markdown.ts";

test("a lesson's abstract stands under its title", async () => {
  expectInSiteAndEpub(
    await build({ "a.md": "---\ntitle: Otters\nabstract: They *swim*.\n---\n\nMore." }),
    "Otters They swim. More.",
  );
});

test("a node knows its line and column, inside containers too", () => {
  const { body } = parse("# A\n\n> - one\n>   two [@key] and ![x](y.png)\n");
  expect(collect(body, "citation")[0].items[0].position).toMatchObject({ line: 4, column: 10 });
  expect(collect(body, "image")[0].position).toMatchObject({ line: 4, column: 20 });
});

test("each of the three kinds of front matter is read", () => {
  expect(parse("% Ink\n% Ann; Bo\n% 2020\n\nText").metadata).toEqual({
    title: "Ink",
    author: ["Ann", "Bo"],
    date: "2020",
  });
  expect(parse("\n---\nTitle: Week 1: Ink\nversion: 2.10\n...\nText").metadata).toMatchObject({
    title: "Week 1: Ink",
    version: "2.10",
  });
  expect(parse("Title: Ink\nBase Header Level: 2\n\n# [%title]").html).toBe('<h2 id="ink">Ink</h2>\n');
  expect(parse("Warning: this is prose.\n").html).toBe("<p>Warning: this is prose.</p>\n");
});

test("what the parser cannot show is reported", () => {
  const { messages } = parse("a[^x] \\one{b} \\two{c} <name>\n\n[^y]: Lost.\n\n::: open\n");
  expect(messages.map(({ code, line }) => `${line} ${code}`).sort()).toEqual([
    "1 undefined-note",
    "1 unknown-tag",
    "1 unknown-tex",
    "3 unused-note",
    "5 unclosed-block",
  ]);
});
