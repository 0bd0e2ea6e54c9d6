import { expect, test } from "vitest";
import { build, library, square } from "../../support/build.ts";

const oars = "# Oars\n\n![An oar](s.svg){#fig:oar} \n\n$\\N$";

test("a first file that is only metadata is no chapter, and its sources and macros hold", async () => {
  const built = await build({
    "0.md": "---\ntitle: Boats\nbibliography: x/r.bib\nnocite: '@ash'\nheader-includes: \\newcommand{\\N}{n}\n---\n",
    "1.md": oars,
    "s.svg": square(),
    "x/r.bib": library,
  });
  expect(built.said).toEqual([]);
  expect(built.epub.text()).toBe("Oars Figure 1.1: An oar n References Ash, Kit. 2001. Embers. Ely: Pond Press.");
});

test("an index that is only metadata is the home page, and no empty page of the book", async () => {
  const built = await build({ "index.md": "---\ntitle: Boats\n---\n", "1.md": "# Oars" });
  expect([built.site.names, built.epub.text()]).toEqual([["1.html", "index.html"], "Oars"]);
});

test("a lesson that has only its title so far stays a lesson", async () => {
  const built = await build({ "course.yaml": "title: Boats", "1.md": "---\ntitle: Oars\n---\n", "2.md": "# Sails" });
  expect(built.epub.text()).toBe("Oars Sails");
});

test("a title may be written as a line block", async () => {
  const lines = "|\n  | Boats\n  | and *Harbours*\n";
  const built = await build({ "a.md": `---\ntitle: ${lines}subtitle: ${lines}---\nText.`, "b.md": "# B" });
  expect(built.course.settings.title).toBe("Boats and Harbours");
  expect(built.site.texts("header", "a.html").at(-1)).toBe("Boats and Harbours Boats and Harbours");
});
