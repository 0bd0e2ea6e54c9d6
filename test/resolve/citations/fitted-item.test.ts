import { expect, test } from "vitest";
import { build } from "../../support/build.ts";
import { citing, outcomes } from "../../support/citing.ts";
import { testMessage } from "../../support/messages.ts";

const raw = String.raw;

/** The references of all the entries, as one text. */
async function references(style: string, bib: string): Promise<string> {
  const files = { "course.yaml": `csl: ${style}\nnocite: "@*"`, "a.md": "# A\n\nText.", "r.bib": bib };
  const { site } = await build(files, { formats: ["site"] });
  return site.texts(".csl-entry").join("\n");
}

const volumes = `@book{a, author = {Ash, K.}, maintitle = {Ancient History}, title = {Persia and Greece}, volume = 4, date = 1988}
  @incollection{b, author = {Bay, L.}, title = {Reform}, maintitle = {Ancient History}, booktitle = {Rome and Italy},
    volume = 7, series = {Studies in Greek Law}, date = 1989}`;

test("a volume's title keeps its capitals in a style of title case, and a chapter keeps its volume", async () => {
  const chicago = await references("chicago-notes", volumes);
  expect(chicago).toContain("Vol. 4, Persia and Greece");
  expect(chicago).toContain("Ancient History: Rome and Italy");
  expect(await references("apa", volumes)).toContain("Ancient history: Vol. 7. Rome and italy");
});

test("IEEE keeps a series' capitals, and has no stray stop, hyphen or missing space", async () => {
  const ieee = await references(
    "ieee",
    `${volumes}
    @article{c, title = {{The spindle.}}, journal = {Cell}, pages = {12:1--12:30}, year = {380 BC}}
    @article{d, title = {Mud in the U.S.}, journal = {Cell}, eid = {104321}, year = 2001}`,
  );
  expect(ieee).toContain("Studies in Greek Law, vol. 7, 1989");
  expect(ieee).toContain("“The spindle,” Cell, pp. 12:1–12:30, 380 BC.");
  expect(ieee).toContain("U.S.,” Cell, p. 104321");
});

test("a range of an article's own pages has a dash, and a first page", async () => {
  const bib =
    "@article{a, author = {Ash, K.}, title = {Soot}, journal = {J}, volume = 3, pages = {12:1--12:30}, year = 2012}";
  expect(await references("apa", bib)).toContain("12:1–12:30.");
  expect(await references("oscola", bib)).toMatch(/ 12:1$/);
});

test("Vancouver keeps every initial, and the stop of a number", async () => {
  const bib = `@article{a, author = {Kingma, DP and Ba, Jimmy LR and LI, WEI and Ng, {AJ}}, title = {Adam},
    journal = {J. Prepr. arXiv:1412.6980}, year = 2014}`;
  expect(await references("vancouver", bib)).toContain("Kingma DP, Ba JLR, LI W, Ng A. Adam. J Prepr arXiv:1412.6980.");
});

test("APA names an article's number, and dates a talk by its event", async () => {
  const apa = await references(
    "apa",
    `@article{a, author = {Ito, K.}, title = {Three}, journal = {Cognition}, date = 2020, volume = 4, eid = {104321}}
    @unpublished{b, author = {Abe, M.}, title = {Talk}, eventtitle = {Fair}, eventdate = {2019-08-08/2019-08-11}, date = 2019}`,
  );
  expect(apa).toContain("Cognition, 4, Article 104321.");
  expect(apa).toContain("(2019, August 8–11)");
});

test("a German entry has babel's shorthands, unless its marks are quotation marks", async () => {
  const listed = await references(
    "apa",
    raw`@book{a, title = {"Uber Gr"o"se, Zu"cker und H\"ohe}, langid = {ngerman}}
    @book{b, title = {Der "alte" Mann}, langid = {ngerman}}
    @book{c, title = {Die "Ulysses"-Rezeption}, langid = {ngerman}}`,
  );
  expect(listed).toContain("Über Größe, Zucker und Höhe");
  expect(listed).toMatch(/Der .alte. Mann/);
  expect(listed).toMatch(/Die .Ulysses.-Rezeption/);
});

test('works that a sentence names are joined by its word for "and"', async () => {
  const english = [
    [raw`\citet{reed,one,loon} agree.`, "Reed (2012), Ash (2001) and van Loon et al. (2003) agree."],
    [raw`\citealt{reed,one}`, "Reed 2012; Ash 2001"],
  ];
  expect(await outcomes("lang: en", english)).toEqual(english);
  const german = [[raw`\textcites[3]{reed}[4]{one}`, "Reed (2012, 3) und Ash (2001, 4)"]];
  expect(await outcomes("lang: de", german)).toEqual(german);
});

test("a tie before a reference is a space", async () => {
  const { paragraphs } = await citing("", ["$$x$$ {#eq:e}", raw`Eq.~\ref{eq:e}, Eq.~\eqref{eq:e}, ~5`]);
  expect(paragraphs.at(-1)).toMatch(/^Eq\.\u00a0[\d.]+, Eq\.\u00a0\([\d.]+\), ~5$/);
});

test("an ADS key needs no braces", async () => {
  const bib = "@article{2016A&A...594A..13P, author = {Ade, P.}, title = {Planck}, year = 2016}";
  const written = ["[@2016A&A...594A..13P, 3] and @2016A&A...594A..13P."];
  const { paragraphs } = await citing("", written, { "r.bib": bib });
  expect(paragraphs).toEqual(["(Ade 2016, 3) and Ade (2016)."]);
});

testMessage("unknown-citation", "a key that is cut at its signs", {
  files: { "a.md": "# A\n\n[@ash--01]", "r.bib": "@book{ash--01, title = {Soot}}" },
  at: "a.md:3",
  severity: "warning",
  says: 'write "@{ash--01}"',
  shows: ({ site }) => expect(site.texts("strong")).toEqual(["ash?"]),
});

testMessage("page-not-in-style", "pages in a style that prints none", {
  files: {
    "course.yaml": "csl: vancouver",
    "a.md": "# A\n\n[@a]\n\n[@a, 3]\n\n[@a, 4]",
    "r.bib": "@book{a, title = {Soot}}",
  },
  at: "a.md:5",
  severity: "note",
  says: "prints no pages",
  shows: ({ said }) => expect(said).toEqual(["a.md:5 page-not-in-style"]),
});

testMessage("doubt-not-in-style", "an uncertain date in the default style", {
  files: {
    "a.md": "# A\n\n[@a] [@b]",
    "r.bib": "@book{a, author = {Fry, F.}, year = {c. 1450}}\n@book{b, author = {Gay, F.}, year = {[ca. 1450]}}",
  },
  at: "r.bib:1",
  severity: "note",
  says: "year = {[ca. 1450]}",
  shows: ({ site, said }) => {
    expect(site.texts("p", "a.html")[0]).toBe("(Fry 1450) (Gay [ca. 1450])");
    expect(said).toEqual(["r.bib:1 doubt-not-in-style"]);
  },
});
