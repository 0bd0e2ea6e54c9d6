import { expect, test } from "vitest";
import { build, square } from "../support/build.ts";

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
