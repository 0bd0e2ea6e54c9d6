import { expect, test } from "vitest";
import { build } from "../support/build.ts";

test("a course defines its own kinds of block, and code is coloured", async () => {
  const { site } = await build({
    "course.yaml": "blocks: {case: {title: Case study, numbered: true, color: teal}}",
    "a.md": "# A\n\n::: case\nText.\n:::\n\n```python\ndef f(): pass # c\n```",
  });
  expect(site.texts(".box-case")).toEqual(["Case study 1.1 Text."]);
  expect([site.texts(".tok-keyword"), site.texts(".tok-comment")]).toEqual([["def", "pass"], ["# c"]]);
});
