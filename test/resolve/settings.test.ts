import { type Built, square } from "../support/build.ts";
import { testSetting } from "../support/settings.ts";

const labelled = `# A

## Ink {#sec:ink}

![A map](map.svg){#fig:map}

| Year |
|---|
| 1066 |

: Dates {#tbl:dates}

$$a + b$$ {#eq:sum}

~~~ {#lst:loop .python caption="A loop"}
pass
~~~
`;
const referringTo = (label: string) => ({ "a.md": `${labelled}\nSee @${label}.`, "map.svg": square() });
const withFloats = { "a.md": labelled, "map.svg": square() };
const withSection = { "a.md": "# A\n\n## Ink\n\nText." };

/** The entries of the list that has this heading. */
function listUnder({ epub }: Built, heading: string): string[] {
  const pages = epub.names.filter((name) => epub.texts("h1", name).includes(heading));
  return pages.flatMap((name) => epub.texts("a", name));
}

testSetting("number-sections", "numbers the headings", {
  value: "true",
  files: withSection,
  read: ({ epub }) => epub.texts("h2"),
  gives: ["1.1 Ink"],
  otherwise: ["Ink"],
});

testSetting("number_sections", "means number-sections", {
  value: "true",
  files: withSection,
  read: ({ epub }) => epub.texts("h2"),
  gives: ["1.1 Ink"],
  otherwise: ["Ink"],
});

testSetting("numbersections", "means number-sections", {
  value: "true",
  files: withSection,
  read: ({ epub }) => epub.texts("h2"),
  gives: ["1.1 Ink"],
  otherwise: ["Ink"],
});

testSetting("lof", "adds a list of figures", {
  value: "true",
  files: withFloats,
  read: (built) => listUnder(built, "List of Figures"),
  gives: ["1.1 A map"],
  otherwise: [],
});

testSetting("lot", "adds a list of tables", {
  value: "true",
  files: withFloats,
  read: (built) => listUnder(built, "List of Tables"),
  gives: ["1.1 Dates"],
  otherwise: [],
});

testSetting("macros", "hold in every formula", {
  value: "'\\newcommand{\\ink}{k}'",
  files: { "a.md": "# A\n\nSo $\\ink$." },
  read: ({ epub }) => epub.texts("mi"),
  gives: ["k"],
  otherwise: [],
});

testSetting("figPrefix", 'takes the place of "Figure"', {
  value: "Plate",
  files: referringTo("fig:map"),
  read: ({ epub }) => epub.texts("a", "ch001.xhtml"),
  gives: ["Plate 1.1"],
  otherwise: ["Figure 1.1"],
});

testSetting("tblPrefix", 'takes the place of "Table"', {
  value: "Chart",
  files: referringTo("tbl:dates"),
  read: ({ epub }) => epub.texts("a", "ch001.xhtml"),
  gives: ["Chart 1.1"],
  otherwise: ["Table 1.1"],
});

testSetting("eqnPrefix", 'takes the place of "Equation"', {
  value: "Formula",
  files: referringTo("eq:sum"),
  read: ({ epub }) => epub.texts("a", "ch001.xhtml"),
  gives: ["Formula 1.1"],
  otherwise: ["Equation 1.1"],
});

testSetting("lstPrefix", 'takes the place of "Listing"', {
  value: "Program",
  files: referringTo("lst:loop"),
  read: ({ epub }) => epub.texts("a", "ch001.xhtml"),
  gives: ["Program 1.1"],
  otherwise: ["Listing 1.1"],
});

testSetting("secPrefix", 'takes the place of "Section"', {
  value: "Unit",
  files: referringTo("sec:ink"),
  read: ({ epub }) => epub.texts("a", "ch001.xhtml"),
  gives: ["Unit 1.1"],
  otherwise: ["Section 1.1"],
});

testSetting("line-numbers", "numbers the lines of coloured code", {
  value: "true",
  files: { "a.md": "# A\n\n```python\na = 1\nb = 2\n```" },
  read: ({ epub }) => epub.html("ch001.xhtml").match(/(?<=data-line=")\d+/g),
  gives: ["1", "2"],
  otherwise: null,
});

testSetting("blocks", "define a kind of block", {
  value: "{ case: { title: Case study, numbered: true } }",
  files: { "a.md": "# A\n\n::: case\nText.\n:::" },
  read: ({ epub }) => epub.text(),
  gives: "A Case study 1.1 Text.",
  otherwise: "A Text.",
});

testSetting("solutions", "instructor takes them from the learner's edition", {
  value: "instructor",
  files: { "a.md": "# A\n\n::: exercise\nHow many?\n\n::: solution\nNine.\n:::\n:::" },
  read: ({ epub }) => epub.text(),
  gives: "A Exercise 1.1 How many?",
  otherwise: "A Exercise 1.1 How many? Solution Nine.",
});

testSetting("solutions", "appendix moves them out of the lesson", {
  value: "appendix",
  files: { "a.md": "# A\n\n::: exercise\nHow many?\n\n::: solution\nNine.\n:::\n:::" },
  read: ({ epub }) => epub.names.filter((name) => epub.html(name).includes("Nine.")),
  gives: ["ch002.xhtml"],
  otherwise: ["ch001.xhtml"],
});
