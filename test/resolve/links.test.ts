import { expect, test } from "vitest";
import { build } from "../support/build.ts";
import { testSetting } from "../support/settings.ts";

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

testSetting("keep-links", "keeps a link to what is published beside the site", {
  value: '["../api/**"]',
  files: { "a.md": "# A\n\nSee [the API](../api/ink.html)." },
  options: { formats: ["site"] },
  read: ({ site }) => site.href("the API", "a.html"),
  gives: "../api/ink.html",
  otherwise: undefined,
});
