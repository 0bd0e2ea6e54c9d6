import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("each section is indexed with its blocks and notes in order", async () => {
  const lesson = "# Ink\n\nOne.^[Note.]\n\n::: group\nTwo.\n\n## Gall\n\nThree.\n:::\n\n#### Deep\n\nFour.";
  const { site } = await build({ "a.md": lesson }, { formats: ["site"] });
  expect(JSON.parse(site.html("lessonpress/search.js").replace(/^[^[]*|;\n$/g, ""))).toEqual([
    { url: "a.html", lesson: "Ink", heading: "", text: "One. Note. Two." },
    { url: "a.html#gall", lesson: "Ink", heading: "Gall", text: "Three. Deep Four." },
  ]);
});
