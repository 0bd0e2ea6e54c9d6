import { expect, test } from "vitest";
import { build, square } from "../support/build.ts";

test("lists of figures, in the course's own words", async () => {
  const built = await build({
    "course.yaml": "lof: true\nlang: fr\nlabels: {figure: Planche}",
    "a.md": "# A\n\n![Carte](s.svg){#fig:a}",
    "s.svg": square(),
  });
  expect(built.epub.text()).toBe("Liste des figures 1.1 Carte A Planche 1.1 : Carte");
});
