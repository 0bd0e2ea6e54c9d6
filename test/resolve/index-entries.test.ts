import { expect, test } from "vitest";
import { build } from "../support/build.ts";

test("the index sorts as the language does", async () => {
  const text =
    "# A\n\nx\\index{Zink}\\index{Ära}\\index{ink!gall}\\index{Iliad@\\emph{The Iliad}}\\index{dye|see{ink}} [Apfel]{.index}";
  const entries = async (lang) =>
    (await build({ "course.yaml": `lang: ${lang}\nlabels: {see: see}`, "a.md": text })).site.texts(".book-index")[0];
  expect(await entries("de")).toBe("A Apfel, A Ära, A D dye, see ink I The Iliad, A ink gall, A Z Zink, A");
  expect(await entries("sv")).toMatch(/Z Zink, A Ä Ära, A$/);
});
