import { expect, test } from "vitest";
import { collect } from "../../../src/model/walk.ts";
import { selectFormat } from "../../../src/write/shared/select-format.ts";
import { build } from "../../support/build.ts";

test("a handout's link to a solution on the site asks for no page number", async () => {
  const files = {
    "course.yaml": "solutions: appendix\nurl: https://example.org/",
    "a.md": "# A\n\n::: exercise\nCount.\n\n::: solution\nNine.\n:::\n:::",
  };
  const { course } = await build(files, { formats: ["site"] });
  const [link] = collect(selectFormat(course, "handout", [course.lessons[0]]).lessons[0].body, "link");
  expect([link.url, link.attributes.classes]).toEqual([
    "https://example.org/solutions.html#solution-2",
    ["solution-link"],
  ]);
});
