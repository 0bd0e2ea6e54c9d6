import { expect, test } from "vitest";
import { build, library } from "../../support/build.ts";

const cite = (text, settings = "", bib = library) =>
  build({ "a.md": `# A\n\n${text}`, "course.yaml": settings, "r.bib": bib });

test("references stand under each page, and once in the book, which keeps no empty heading", async () => {
  const { site, epub } = await build({
    "1.md": "# A\n\n[@ash]\n\n## References",
    "2.md": "# B\n\n[@bay]",
    "3.md": "# C\n\nNone.\n\n## References",
    "r.bib": library,
  });
  expect(site.text("1.html")).toBe("A (Ash 2001) References Ash, Kit. 2001. Embers. Ely: Pond Press.");
  expect(site.href("(Ash 2001)")).toBe("#ref-ash");
  expect(epub.text().match(/References/g)).toHaveLength(1);
  expect(epub.href("(Ash 2001)")).toBe("ch004.xhtml#ref-ash");
  expect([...site.faults(), ...epub.faults()]).toEqual([]);
});

test("with references: lesson, each chapter has its own, and no dash stands for an absent author", async () => {
  const bib = `${library}@book{ash2, author = {Ash, Kit}, title = {Soot}, year = {2005}}`;
  const { epub } = await build({
    "course.yaml": "references: lesson",
    "1.md": "# A\n\n[@ash]",
    "2.md": "# B\n\n[@ash2]",
    "r.bib": bib,
  });
  expect(epub.texts(".csl-entry")).toEqual(["Ash, Kit. 2001. Embers. Ely: Pond Press.", "Ash, Kit. 2005. Soot."]);
});

test("each work of a citation links to its own entry", async () => {
  const { site } = await cite("[@bay; @ash]");
  expect([site.href("(Bay and Cole 2002"), site.href("Ash 2001)")]).toEqual(["#ref-bay", "#ref-ash"]);
});

test("a bibliography splits by keyword, and a reference stands whole in a reading list", async () => {
  const { epub } = await build({
    "1.md": "# A\n\n[@bay]{.full} [@ash]",
    "2.md": "# S\n\nP\n\n::: {.bibliography keyword=primary}\n:::\n\nQ\n\n::: {.bibliography not-keyword=primary}\n:::",
    "r.bib": library,
  });
  expect(epub.text()).toMatch(/^A Bay, Lu, and Mo Cole\. 2002\..* S P Ash, Kit\..* Q Bay, Lu.*Pond Press\.$/);
});
