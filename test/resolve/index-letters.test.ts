import { expect, test } from "vitest";
import { build } from "../support/build.ts";

test.each([
  ["fr", ["œuvre", "ode", "été", "ætite"], ["A", "E", "O"]],
  ["da", ["ærø", "abe", "øl"], ["A", "Æ", "Ø"]],
  ["en", ["Łódź", "lake", "Øresund"], ["L", "O"]],
])("in %s, the index files %s under %s", async (lang, words, letters) => {
  const lesson = `# A\n\n${words.map((word) => `[${word}]{.index}`).join(" ")}`;
  const built = await build({ "course.yaml": `lang: ${lang}`, "a.md": lesson }, { formats: ["site"] });
  expect(String(built.file(/book-index\.html/)).match(/(?<="index-letter">)./g)).toEqual(letters);
});
