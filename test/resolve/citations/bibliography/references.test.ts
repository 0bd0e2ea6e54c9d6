import { expect, test } from "vitest";
import { build } from "../../../support/build.ts";
import { testMessage } from "../../../support/messages.ts";

const raw = String.raw;
const citing = (bib, text = "[@a]") => ({ "a.md": `# A\n\n${text}`, "r.bib": bib });

test("an alias and a set cite the works that they stand for, each listed once", async () => {
  const bib = `@book{a, ids = {old}, author = {Ash, K.}, title = {Soot}, date = 2001}
    @book{b, author = {Bay, L.}, title = {Tides}, date = {2002/}}
    @set{both, entryset = {old, b}}`;
  const built = await build({ ...citing(bib, "[@old, 3] [see @both]"), "course.yaml": 'nocite: "@*"' });
  expect(built.site.texts("p", "a.html")[0]).toBe("(Ash 2001, 3) (see Ash 2001; Bay 2002–)");
  expect(built.site.texts(".csl-entry")).toEqual(["Ash, K. 2001. Soot.", "Bay, L. 2002–. Tides."]);
  expect(built.said).toEqual([]);
});

test("an address with brackets is linked whole", async () => {
  const bib = `@book{a, title = {A}, doi = {10.5555/(SICI)1:3<45::AID>3.0.CO;2-#}}
    @book{b, title = {B}, url = {https://example.org/Ely_(city)}}`;
  const { site } = await build(citing(bib, "[@a; @b]"));
  expect(decodeURIComponent(site.href("https://doi.org/10.5555/(SICI)1:3<45::AID>3.0.CO;2-#"))).toMatch(/>3.0.CO;2-#$/);
  expect(site.href("https://example.org/Ely_(city)")).toBe("https://example.org/Ely_(city)");
});

test("a range of seasons keeps both its ends", async () => {
  const issued = "[{year: 1964, season: 1}, {year: 1965, season: 4}]";
  const { site } = await build({
    "a.md": `---\ncsl: apa\nreferences: [{id: a, type: article-magazine, title: Mud, issued: ${issued}}]\n---\n[@a]`,
  });
  expect(site.texts(".csl-entry")[0]).toContain("(1964–1965, Spring–Winter)");
});

testMessage("unknown-tex-in-entry", "commands that nothing defines", {
  files: citing(raw`@article{a, year = 2001, abstract = {\other},
    title = {On \species{Rana}},
    journal = {\pondj}}`),
  at: "r.bib:2",
  severity: "warning",
  says: raw`\newcommand{\species}`,
  shows: ({ site, said }) => {
    expect(site.texts(".csl-entry")).toEqual(["“On Rana.” 2001. pondj."]);
    expect(said).toEqual(["r.bib:2 unknown-tex-in-entry", "r.bib:3 unknown-tex-in-entry"]);
  },
});

testMessage("unknown-entry-type", "a slip in a type", {
  files: citing("@masthersthesis{a, title = {Soot}}"),
  at: "r.bib:1",
  severity: "note",
  says: "Did you mean @mastersthesis?",
});

testMessage("unclear-date", "a day before its month", {
  files: citing("@book{a, author = {Ash, K.},\ndate = {2001-31-03}}"),
  at: "r.bib:2",
  severity: "note",
  says: '"2001-31-03"',
  shows: ({ site }) => expect(site.text("a.html")).toContain("(Ash 2001-31-03)"),
});

testMessage("unclear-name", "commas between people", {
  files: citing("@book{a, author = {Kit Ash, Lu Bay, Mo Cole}, year = 2001}"),
  at: "r.bib:1",
  severity: "note",
  says: 'Put "and" between people',
  shows: ({ site }) => expect(site.text("a.html")).toContain("(Kit Ash, Lu Bay, Mo Cole 2001)"),
});
