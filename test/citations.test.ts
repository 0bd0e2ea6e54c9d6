import { expect, test } from "vitest";
import { build, library } from "./support/build.ts";

const cite = (text, settings = "", bib = library) =>
  build({ "a.md": `# A\n\n${text}`, "course.yaml": settings, "r.bib": bib });
const first = async (...given) => (await cite(...given)).site.texts("p", "a.html")[0];

test.each([
  ["[see @ash, pp. 31-4 on *memory*; @bay]", "(see Ash 2001, 31–34 on memory; Bay and Cole 2002)"],
  ["@ash [chap. 2] and [-@bay, 9]", "Ash (2001, chap. 2) and (2002, 9)"],
  ["[@ash{514a-517c}, the cave] [@ash{}, 40 years on]", "(Ash 2001, 514a–517c, the cave) (Ash 2001, 40 years on)"],
  ["[see @ash; @nobody, 3]", "(see Ash 2001) (nobody?, 3)"],
])("%s", async (written, shown) => expect(await first(written)).toBe(shown));

test.each([
  ["apa", "(Bay & Cole, 2002, p. 4)"],
  ["mla", "(Bay and Cole 4)"],
  ["harvard", "(Bay and Cole, 2002, p. 4)"],
  ["ieee", "[1, p. 4]"],
  ["vancouver", "(1)"],
])("the style %s needs no file", async (csl, shown) => expect(await first("[@bay, 4]", `csl: ${csl}`)).toBe(shown));

test("an unknown style stops the build, and suggests the nearest", async () => {
  const built = await cite("[@ash]", "csl: oscolla");
  expect([built.ok, built.messages[0].remedy]).toEqual([false, 'Did you mean "oscola"?']);
});

test("a numeric style names the author in the sentence", async () => {
  expect(await first("@bay say so [@ash].", "csl: ieee")).toBe("Bay and Cole [1] say so [2].");
});

test("a note style makes notes among the author's own, and starts afresh in each chapter", async () => {
  const { epub } = await build({
    "course.yaml": "csl: chicago-fullnote-bibliography-16th-edition",
    "1.md": "# A\n\nOne [@ash, 1]. Two [@ash, 2]. Three.^[Mine, after @bay [7].] Four [@ash, 3].",
    "2.md": "# B\n\nAgain [@ash, 4].",
    "r.bib": library,
  });
  expect(epub.texts("p", "ch001.xhtml")[0]).toBe("One.1 Two.2 Three.3 Four.4");
  expect(epub.notes()).toEqual([
    "Kit Ash, Embers (Ely: Pond Press, 2001), 1.",
    "Ibid., 2.",
    "Mine, after Lu Bay and Mo Cole, Tides of the North (Ely: Pond Press, 2002), 7.",
    "Ash, Embers, 3.",
    "Kit Ash, Embers (Ely: Pond Press, 2001), 4.",
  ]);
});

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

test("BibTeX as reference managers write it", async () => {
  const bib = String.raw`Written by me@example.org
% @book{old, title = {Commented}}
@Comment{jabref-meta: {x};}
@string(pp = "Pond" # " Press")
@collection{whole, editor = {{Fen and Marsh Society}}, title = {All}, publisher = pp, date = {1999/2001}}
@incollection{part, crossref = {whole}, author = {H\aa{}kon Dvo\v{r}{\'\i}k and others}, title = {On {\em Reeds} \& {iPods}\unknown}, doi = {10.1000/a\_b}}`;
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

test("locators and words follow the course's language, and German keeps its capitals", async () => {
  const built = await cite(
    '"Ja" [@de, Kap. 2]',
    "lang: de",
    "@book{de, author = {Ash, K. and Bay, L.}, title = {Die Glut der Asche}, year = 2001}",
  );
  expect(built.site.text("a.html")).toBe(
    "A „Ja“ (Ash und Bay 2001, Kap. 2) Literatur Ash, K., und L. Bay. 2001. Die Glut der Asche.",
  );
});
