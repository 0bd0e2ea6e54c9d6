import { expect, test } from "vitest";
import { build } from "../../../support/build.ts";

const outline = (built) =>
  built.course.lessons.map(({ slug, matter, part }) =>
    [slug, matter, built.course.parts[part]?.title].filter(Boolean).join(" "),
  );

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
