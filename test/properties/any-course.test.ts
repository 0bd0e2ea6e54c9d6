/** Seeded, so that a failure repeats. RUNS=50 SEED=7 npx vitest run properties makes a longer search. */
import { cpSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Stop } from "../../src/model/report.ts";
import { bibtexSources, emptyDatabase } from "../../src/resolve/citations/bibliography/bibtex.ts";
import { build, course, library, square, write } from "../support/build.ts";
import { parse } from "../support/markdown.ts";

const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) });
const noise = (pieces, most = 60) =>
  fc
    .array(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: "binary", maxLength: 2 })),
      { maxLength: most, size: "max" },
    )
    .map((list) => list.join(""));
const signs = String.raw`# ## ::: {.a} {#b} {#fig:c} @fig:c [ ] ( ) ![ ^[ [^1] [^1]: [@ash] @bay ; $ $$ \( \) \begin{align} \end{align} \begin{itemize} \item \end{itemize} \emph{ \index{ } { * ** _ ~ ^ ${"`"} ${"```"} " ' | |---| +---+ --- === : - 1. (@) > <div> </div> <table> <td> <a href="#b"> </a> <b> <svg> <li> <h2> <details> <!-- --> & \ {{TOC}} {: note solution tabs glossary {.term} (s.svg) (a.md) (#b) word`;
const markdown = noise([...signs.split(" "), " ", " ", " ", "\n", "\n", "\n\n", "\n\n", "    ", "\t"]);

test("any text parses in any dialect", () => {
  const dialects = fc.constantFrom("markdown", "commonmark_x", "multimarkdown");
  const property = fc.property(markdown, dialects, (source, from) => {
    try {
      expect(parse(source, from).html).not.toMatch(/[\uFDD0\uFDD1]/);
    } catch (fault) {
      if (!(fault instanceof Stop)) throw fault;
    }
  });
  fc.assert(property, runs(1500));
});

test("whatever is broken before it, a good BibTeX entry is found", () => {
  const broken = noise([
    "@book{",
    "@string{",
    "@misc(",
    "k",
    ",",
    "title",
    "=",
    "{",
    "}",
    ")",
    '"',
    "#",
    "\\",
    "%",
    " ",
    "\n",
  ]);
  const property = fc.property(broken, (before) => {
    const sources = bibtexSources(`${before}\n@book{good,\n title = {Fine}}`, "r.bib", emptyDatabase(), () => {});
    expect(sources.map((source) => source.read()?.entry).at(-1)).toEqual({
      type: "book",
      label: "good",
      properties: { title: "Fine" },
    });
  });
  fc.assert(property, runs(1500));
});

test("any course gives well-formed XHTML, unique ids and no dead link", async () => {
  const property = fc.asyncProperty(markdown, markdown, async (a, b) => {
    const built = await build({ "a.md": `# A\n\n${a}`, "b.md": `Text\n\n${b}`, "s.svg": square(), "r.bib": library });
    expect(built.messages.filter(({ severity }) => severity === "error")).toEqual([]);
    expect([...built.site.faults(), ...built.epub.faults()]).toEqual([]);
  });
  await fc.assert(property, runs(20));
});

const shapes = [
  (a, b) => `${a} *${b}*`,
  (a, b) => `## ${a}\n\n> ${b}`,
  (a, b) => `${a}^[${b}]`,
  (a, b) => `- ${a}\n    1. ${b}`,
  (a, b) => `| ${a} |\n|---|\n| x^[${b}] |`,
  (a, b) => `${a}\n:   ${b}`,
  (a, b) => `::: exercise\n## ${a}\n::: solution\n${b}\n:::\n:::`,
  (a, b) => `::: tabs\n### ${a}\n${b}\n:::`,
  (a, b) => `![${a}](s.svg)\n\n\`\`\`py\n${b}\n\`\`\``,
  (a, b) => `<details><summary>${a}</summary><center>${b}</center></details>`,
  (a, b) => `[${a} @ash, ${b}]`,
  (a, b) => `| ${a}\n| \\textbf{${b}}`,
];

test("every word of a lesson reaches every format", async () => {
  const blocks = fc.sample(fc.constantFrom(...shapes), runs(60));
  const text = blocks.map((shape, n) => shape(`Alpha${n}z`, `Beta${n}z`)).join("\n\n");
  const built = await build(
    { "a.md": `# A\n\n${text}`, "s.svg": square(), "r.bib": library },
    { formats: ["site", "epub", "pdf", "slides", "rtf", "html"], strict: true },
  );
  const outputs = [
    built.site.text("a.html"),
    built.epub.text(),
    (await built.pdf()).text,
    ...[/^slides\/a\.html/, /rtf$/, /export\/a\.html/].map((name) => built.file(name).toString()),
  ];
  const words = text.match(/(Alpha|Beta)\d+z/g);
  expect(outputs.map((output) => words.filter((word) => !output.includes(word)))).toEqual(outputs.map(() => []));
});

test("after any edits, a build from the cache equals a cold one", async () => {
  const edits = fc.constantFrom(
    { "a.md": "# A\n\n[@ash] $x$" },
    { "a.md": "# A\n\n[@bay, 2]\n\n```js\nlet a\n```" },
    { "b.md": "# B\n\n![S](s.svg){#fig:s} [@ash]\n\n{{< include _i.md >}}" },
    { "_i.md": "Changed." },
    { "r.bib": library.replace("2001", "1901") },
    { "course.yaml": "csl: ieee" },
    { "course.yaml": "lang: de\ntitle: Neu" },
    { "s.svg": square("blue") },
  );
  const warm = course({ "a.md": "# A", "_i.md": "First.", "s.svg": square(), "r.bib": library });
  for (const edit of fc.sample(edits, runs(8))) {
    write(warm, edit);
    const cold = course({});
    cpSync(warm, cold, { recursive: true, filter: (path) => !path.endsWith("build") });
    const digest = async (folder) =>
      [...(await build(folder)).all].map(([name, bytes]) => `${name} ${bytes.toString("base64")}`);
    expect(await digest(warm)).toEqual(await digest(cold));
  }
});
