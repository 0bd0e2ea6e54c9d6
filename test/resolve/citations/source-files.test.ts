import { expect, test } from "vitest";
import { build, library } from "../../support/build.ts";

const cite = (text, settings = "", bib = library) =>
  build({ "a.md": `# A\n\n${text}`, "course.yaml": settings, "r.bib": bib });

test("BibTeX as reference managers write it", async () => {
  const bib = String.raw`Written by me@example.org
% @book{old, title = {Commented}}
@Comment{jabref-meta: {x};}
@string(pp = "Pond" # " Press")
@collection{whole, editor = {{Fen and Marsh Society}}, title = {All}, publisher = pp, date = {1999/2001}}
@incollection{part, crossref = {whole}, author = {H\aa{}kon Dvo\v{r}{\'\i}k and others}, title = {On {\em Reeds} \& {iPods}\relax}, doi = {10.1000/a\_b}}`;
  const built = await cite("[@part]", "", bib);
  expect(built.site.texts(".csl-entry")).toEqual([
    "Dvořík, Håkon, et al. 1999–2001. “On Reeds & iPods.” In All, edited by Fen and Marsh Society. Pond Press. https://doi.org/10.1000/a_b.",
  ]);
  expect(built.site.href("https://doi.org/10.1000/a_b")).toBe("https://doi.org/10.1000/a_b");
  expect(built.messages).toEqual([]);
});

test("a bad or doubled entry costs only itself", async () => {
  const built = await cite(
    "[@open] [@ash] [@bay]",
    "",
    `@book{open, title = {Never\n${library}@book{ash, title = {Twin}}`,
  );
  expect(built.site.texts("p", "a.html")[0]).toBe("(open?) (Ash 2001) (Bay and Cole 2002)");
  expect(built.said).toEqual(["r.bib:5 duplicate-key", "r.bib:1 bad-entry"]);
});

test("CSL JSON, CSL YAML, RIS and the lesson's own references", async () => {
  const built = await build({
    "a.md":
      "---\nbibliography: [j.json, y.yaml, r.ris]\nreferences:\n- {id: i, author: [{family: Inline}], issued: 2004}\n---\n[@j; @y; @r; @i]",
    "j.json": JSON.stringify([
      { id: "j", type: "book", author: [{ family: "Json" }], issued: { "date-parts": [[2001]] } },
    ]),
    "y.yaml": "references:\n- id: y\n  author: {family: Yaml, given: [A, B]}\n  issued: [{year: 2002}]\n",
    "r.ris": "TY  - BOOK\nID  - r\nAU  - Ris, A.\nPY  - 2003\nER  - \n",
  });
  expect(built.site.text("a.html")).toContain("(Json 2001; Yaml 2002; Ris 2003; Inline 2004)");
});
