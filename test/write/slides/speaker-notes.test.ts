import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

test("a footnote in the speaker's notes stays off the slide", async () => {
  const lesson = "# Boats\n\n## Oars\n\nRow.^[Slowly.]\n\n::: notes\nAsk Bo.^[He capsized.]\n:::";
  const deck = String((await build({ "a.md": lesson }, { formats: ["slides"] })).file(/a\.html/));
  const onSlides = deck.replace(/<aside class="notes">.*?<\/aside>/gs, "");
  expect(deck).toContain("He capsized.");
  expect(onSlides).toContain("Slowly.");
  expect(onSlides).not.toContain("He capsized.");
});
