import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("appendices that start inside a lesson go on in the next, also after a division at its head", async () => {
  const files = { "a.md": "\\mainmatter\n\n# Oars\n\n\\appendix\n\n# Tables\n\nTides.", "b.md": "# Knots" };
  const { course } = await build(files, { formats: ["site"] });
  expect(course.lessons.map(({ matter }) => matter)).toEqual(["main", "appendix"]);
});
