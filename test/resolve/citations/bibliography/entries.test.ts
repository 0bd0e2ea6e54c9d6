/** From the text of a .bib file to the CSL items that the engine gets. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bibtexSources, emptyDatabase } from "../../../../src/resolve/citations/bibliography/bibtex.ts";
import { toItem } from "../../../../src/resolve/citations/items.ts";

const raw = String.raw;
const kept = (text) => `<span class="nocase">${text}</span>`;

/** The first entry of a file, and the messages that reading it draws. */
function read(bib, { lang = "en", variables = undefined, file = "r.bib" } = {}) {
  const said = [];
  const [source] = bibtexSources(bib, file, emptyDatabase(), (code) => said.push(code));
  const work = source.read();
  return { item: work && toItem("a", work, lang, variables && new Set(variables)), said };
}
const itemOf = (fields, type = "book", options = {}) => read(`@${type}{a, ${fields}}`, options).item;

describe("names", () => {
  test.each([
    ["Ada Reed", { given: "Ada", family: "Reed" }],
    ["D.~E. Knuth", { given: "D. E.", family: "Knuth" }],
    ["Jean de la Fontaine", { given: "Jean", "dropping-particle": "de la", family: "Fontaine" }],
    ["van der Waals, Jo", { given: "Jo", "dropping-particle": "van der", family: "Waals" }],
    ["López de Molina, G.", { given: "G.", family: "López de Molina" }],
    ["King, Jr., Martin", { given: "Martin", family: "King", suffix: "Jr." }],
    ["King, Martin, Jr.", { given: "Martin", family: "King", suffix: "Jr." }],
    ["Martin King, Jr.", { given: "Martin", family: "King", suffix: "Jr." }],
    [raw`{\'E}mile Zola`, { given: "Émile", family: "Zola" }],
    [raw`Nguy\~{\^e}n, Th\d{i}`, { given: "Thị", family: "Nguyễn" }],
    ["{van Gogh}, Theo", { given: "Theo", family: "van Gogh", "parse-names": false }],
    ["{Marsh and Fen, Ltd}", { literal: "Marsh and Fen, Ltd" }],
    [
      "family=Gogh, given=Theo, prefix=van, useprefix=true",
      { given: "Theo", "non-dropping-particle": "van", family: "Gogh" },
    ],
    ['given=Al, "family=Sons, Ltd"', { given: "Al", family: "Sons, Ltd" }],
  ])("%s", (name, expected) => expect(itemOf(`author = {${name}}`).author).toEqual([expected]));

  test.each(["Ash, K. AND others", "K. Ash et al."])("%s ends with others", (list) => {
    expect(itemOf(`author = {${list}}`).author.map(({ family }) => family)).toEqual(["Ash", "others"]);
  });

  test("a prefix stays by the entry's option, by the preamble's, and in a .bibtex file", () => {
    const entry = "@book{a, author = {van Loon, W.}}";
    const prefixes = [
      read("@book{a, author = {van Loon, W.}, options = {useprefix}}"),
      read(raw`@preamble{"\ExecuteBibliographyOptions{useprefix=true}"} ${entry}`),
      read(entry, { file: "r.bibtex" }),
    ].map(({ item }) => item.author[0]["non-dropping-particle"]);
    expect(prefixes).toEqual(["van", "van", "van"]);
  });

  test("editortype gives the role, unless the style would then name nobody", () => {
    const fields = "editor = {Orr, Mo}, editortype = {compiler}";
    expect(itemOf(fields)).toHaveProperty("compiler");
    expect(itemOf(fields, "book", { variables: ["editor"] }).editor).toEqual([{ family: "Orr", given: "Mo" }]);
  });
});

describe("dates", () => {
  const parts = (...ends) => ({ "date-parts": ends });
  test.each([
    ["date = {2005-03-14T10:00:00Z}", parts([2005, 3, 14])],
    ["date = {1988/1992}", parts([1988], [1992])],
    ["date = {1988-03/1992}", parts([1988], [1992])],
    ["date = {2004-06/..}", parts([2004, 6], [0, 0])],
    ["date = {../2006}", { literal: "–2006" }],
    ["date = {1850~}", { ...parts([1850]), circa: true }],
    ["date = {1850?}", { ...parts([1850]), circa: true }],
    ["date = {199X}", parts([1990], [1999])],
    ["date = {-0379}", parts([-380])],
    ["date = {2004-22}", { ...parts([2004]), season: 2 }],
    ["year = {-380}", parts([-380])],
    ["year = {380 BC}", parts([-380])],
    ["year = {1968--90}", parts([1968], [1990])],
    [raw`year = {{\noopsort{1973b}}1973}`, parts([1973])],
    ['year = 2001, month = mar # "~14"', parts([2001, 3, 14])],
    ['year = 2001, month = mar # "/" # apr', parts([2001, 3], [2001, 4])],
    ["year = 2001, month = {Michaelmas}", { ...parts([2001]), season: "Michaelmas" }],
    ["year = 2001, issue = {Spring}", { ...parts([2001]), season: 1 }],
  ])("%s", (fields, expected) => expect(itemOf(fields).issued).toEqual(expected));

  test("a state of publication is in the language of the references", () => {
    expect(itemOf("pubstate = {inpress}", "book", { lang: "de" }).status).toBe("im Druck");
    expect(itemOf("year = {to appear}")).toMatchObject({ status: "forthcoming" });
  });
});

describe("titles", () => {
  test.each([
    ["Marsh Paths: A Guide to A Walk", "Marsh paths: A guide to a walk"],
    ["The DNA of McKay and Vitamin D", "The DNA of McKay and vitamin D"],
    ["A short history of England", "A short history of England"],
    ["On {B}ayesian Walks", `On ${kept("Bayesian")} walks`],
    [raw`On {\"U}ber Stra\ss e`, "On über straße"],
    [raw`Life at {\c{C}atal}`, `Life at ${kept("Çatal")}`],
    [raw`On \emph{Homo sapiens} Today`, `On <i>${kept("Homo sapiens")}</i> today`],
    [raw`On \enquote{Deep Mud}---Again`, "On “Deep mud”—again"],
    [raw`From $5 to $10`, "From $5 to $10"],
    [raw`Bias $\frac{a+1}{2} \le \sqrt{x}$`, `Bias ${kept("(<i>a</i>+1)/2 ≤ √<i>x</i>")}`],
    [raw`Free Ca$^{2+}$ Ions`, `Free ${kept("Ca<sup>2+</sup>")} ions`],
    [raw`The \TeX book`, `The ${kept("TeXbook")}`],
  ])("%s", (title, expected) => {
    expect(read(`@book{a, title = {${title}}}`)).toMatchObject({ item: { title: expected }, said: [] });
  });

  test("other languages keep their capitals", () => {
    expect(itemOf("title = {Die Alte Glut}, langid = {ngerman}").title).toBe("Die Alte Glut");
    expect(itemOf("title = {The Old Fire}, langid = {australian}", "book", { lang: "de" }).title).toBe("The old fire");
  });

  test("a volume's own title is kept in a style that has no place for it", () => {
    const fields = "maintitle = {Works}, title = {Poems}";
    expect(itemOf(fields)).toMatchObject({ title: "Works", "volume-title": "Poems" });
    expect(itemOf(fields, "book", { variables: [] })).toMatchObject({ title: "Works: Poems", "title-short": "Poems" });
  });
});

test.each([
  ["article", "number = 3, issue = {Suppl.}, series = 2", { issue: "3, Suppl.", "collection-title": "2nd series" }],
  ["article", "entrysubtype = {magazine}, eid = {e12}", { type: "article-magazine", page: "e12" }],
  ["book", "series = {Ponds}, number = 4, edition = {Second}", { "collection-number": "4", edition: "2" }],
  ["book", "publisher = {Harper and Row}", { publisher: "Harper and Row" }],
  ["book", "address = {Ely and York}, pages = {3 -- 9}", { "publisher-place": "Ely; York", page: "3-9" }],
  ["thesis", "type = {mathesis}, school = {Ely}", { genre: "Master’s thesis", publisher: "Ely" }],
  ["patent", "type = {patentus}, number = {12}", { genre: "U.S. patent", number: "12" }],
  ["periodical", "title = {Pond Notes}, issuetitle = {Mud}", { title: "Mud", "container-title": "Pond Notes" }],
  ["inbook", "title = {Ponds}, chapter = {Mud}", { title: "Mud", "container-title": "Ponds" }],
  ["jurisdiction", "citation = {347 U.S. 483}", { volume: "347", "container-title": "U.S.", page: "483" }],
  ["misc", "eprint = {1901.01234}", { URL: "https://arxiv.org/abs/1901.01234" }],
  ["misc", "eprint = {77}, eprinttype = {Fen}", { archive: "Fen", archive_location: "77" }],
  ["misc", raw`note = {\url{http://a.org/~b/c--d}}`, { URL: "http://a.org/~b/c--d" }],
  ["misc", raw`url = {http://a.org/{\_}b\%20c\~{}d http://e.org}`, { URL: "http://a.org/_b%20c~d" }],
])("@%s with %s", (type, fields, expected) => expect(itemOf(fields, type)).toMatchObject(expected));

describe("inheritance", () => {
  test("each title goes to its own level, and a child's date is not mixed with its parent's", () => {
    const { item } = read(`@inbook{a, crossref = {b}, title = {Mud}, year = 1991}
      @book{b, crossref = {c}, title = {Essays}, shorttitle = {E}, date = {1990-03}, xdata = {x}}
      @mvbook{main, ids = {c}, title = {Works}, author = {Hale, Ivo}}
      @xdata{x, publisher = {Pond Press}}`);
    expect(item).toEqual({
      id: "a",
      type: "chapter",
      "entry-type": "inbook",
      title: "Mud",
      "volume-title": "Essays",
      "container-title": "Works",
      author: [{ family: "Hale", given: "Ivo" }],
      publisher: "Pond Press",
      issued: { "date-parts": [[1991]] },
    });
  });

  test("entries that name each other come to an end", () => {
    const { item } = read("@book{a, crossref = {b}, xdata = {a,b}} @book{b, crossref = {a}, title = {Mud}}");
    expect(item.title).toBe("Mud");
  });

  test("a review names the work that it reviews", () => {
    const { item } = read("@review{a, related = {b}, relatedtype = {reviewof}} @book{b, title = {Mud}}");
    expect(item["reviewed-title"]).toBe("Mud");
  });
});

test("a @string keeps the space at its end, and a preamble's macros take arguments", () => {
  const { item } = read(raw`@string{of = "Journal of "} @preamble{"\newcommand{\swap}[2]{#2 #1}" # "\def\x{X}"}
    @article{a, journal = of # "\swap{Ponds}{Small} \x"}`);
  expect(item["container-title"]).toBe("Journal of Small Ponds X");
});

test("a macro that never ends costs only its entry", () => {
  expect(read(raw`@preamble{"\def\x{\x\x}"} @book{a, title = {\x}}`)).toEqual({ item: undefined, said: ["bad-entry"] });
});

test("no TeX makes reading fail, or leaves a mark of ours or an open tag", () => {
  const pieces = raw`\emph \em \' \url \foo \href \enquote \\ $ ^ ~ , : and A b 1 / --`.split(" ");
  const { tex } = fc.letrec((tie) => ({
    tex: fc
      .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(" ", ...pieces), tie("group")), { maxLength: 6 })
      .map((all) => all.join("")),
    group: tie("tex").map((inner) => `{${inner}}`),
  }));
  const isSound = (value) => {
    const fields = ["title", "author", "date", "publisher", "pages"].map((name) => `${name} = {${value}}`);
    const json = JSON.stringify(itemOf(fields.join()));
    expect(json).not.toMatch(/[\uE110\uE111]/);
    expect(json.split("<span").length).toBe(json.split("</span>").length);
  };
  fc.assert(fc.property(tex, isSound), { seed: 7, numRuns: 300 });
});

describe("CSL files", () => {
  const csl = (item, markdown) => toItem("a", { format: "csl", item, markdown }, "en");
  test("YAML is Markdown, and JSON is not", () => {
    const title = raw`CO~2~, ^14^C, *Emma*, [pH]{.nocase} and 2\*3\*4`;
    expect(csl({ title }, true).title).toBe(`CO<sub>2</sub>, <sup>14</sup>C, <i>Emma</i>, ${kept("pH")} and 2*3*4`);
    expect(csl({ title }, false).title).toBe(title);
  });

  test("the ends of a range are made equally precise, which the engine needs", () => {
    expect(csl({ issued: { "date-parts": [[2001, 3], [2002]] } }).issued).toEqual({ "date-parts": [[2001], [2002]] });
  });
});
