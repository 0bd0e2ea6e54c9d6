import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import { type Built, build, library, square } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(`w${index}x`)).join("\n");

const files = {
  "r.bib": library,
  "s.svg": square(),
  "a.md": `# Boats

::: notes
Welcome them.
:::

## Oars {background-color="#123456"}

Row [@ash].^[Slowly.]

. . .

> - Pull

::: notes
Ask Bo.^[He capsized.]
:::

::: instructor
Zanzibar
:::

[Only here.]{.content-visible when-format=pptx} [Any deck.]{.content-visible when-format=slides}

## Sails {background-image="s.svg"}

::: {lang=he}
שלום
:::

So $\\frac{a}{b}$.`,
  "week/b.md": "# Ropes\n\nProse for the book.\n\n::: slide\n## Knots\n\nOnly this.\n:::",
  "c.md": `# Crowded

## Everything

${numbered(30, (word) => `1. list${word}`)}

- item ![](s.svg) pictured

  | nested |
  |---|
  | cell^[cellnote] |

::: note
![captioned^[captionnote]](s.svg)

boxed
:::

| head |
|---|
${numbered(20, (word) => `| row${word} |`)}

:::: columns
${["left", "middle", "right"].map((word) => `::: column\n${word}\n:::`).join("\n")}
::::

:::: columns
::: column
near
:::
::: column
![far](s.svg)
:::
::::

closing`,
};

let built: Built;
beforeAll(async () => {
  built = await build(files, { formats: ["pptx"], strict: true });
});

function partsOf(deck: RegExp, folder: string): string[] {
  const parts = Object.entries(unzipSync(built.file(deck))).filter(([name]) =>
    new RegExp(`^ppt/${folder}/\\w+\\.xml$`).test(name),
  );
  return parts
    .sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }))
    .map(([, bytes]) => strFromU8(bytes));
}
const words = (markup) =>
  markup
    .replace(/<\/a:p>/g, " ")
    .replace(/<p:timing.*|<a:tableStyleId>[^<]*|<[^>]+>/gs, "")
    .replace(/\s+/g, " ")
    .trim();

test("each lesson has a file, with the text of its deck", () => {
  expect([...built.all.keys()]).toEqual(["export/a.pptx", "export/c.pptx", "export/week/b.pptx"]);
  expect(partsOf(/b\.pptx/, "slides").map(words)).toEqual(["Ropes Boats", "Knots Only this."]);
  const [, oars, , references] = partsOf(/a\.pptx/, "slides").map(words);
  expect(oars).toBe("Oars Row (Ash 2001).1 Pull Only here. Any deck. 1 Slowly.");
  expect(references).toContain("Embers");
});

test("the speaker's notes have their own footnotes", () => {
  const [opening, oars] = partsOf(/a\.pptx/, "notesSlides").map(words);
  expect(opening).toContain("Welcome them.");
  expect(oars).toContain("Ask Bo.2 2 He capsized.");
});

test("backgrounds, steps, direction and formulas reach the slides", () => {
  const [, oars, sails] = partsOf(/a\.pptx/, "slides");
  expect(oars).toMatch(/<p:bg>.*123456.*<p:timing>/s);
  expect(sails).toMatch(/<p:bg>.*<a:blip .*rtl="1"[^>]*>((?!<a:pPr).)*שלום.*<m:f>.*<mc:Fallback>.*\\frac\{a\}\{b\}/s);
  expect(oars + sails).not.toContain("lessonpress");
});

test("a slide that is too full goes on under its title, and loses nothing", () => {
  const slides = partsOf(/c\.pptx/, "slides").slice(1);
  const shown = slides.map(words);
  expect(shown.filter((text) => !text.startsWith("Everything"))).toEqual([]);
  const written = files["c.md"].replace(/^:.*|\(s\.svg\)|Crowded/gm, "").match(/[a-z]\w+/gi);
  expect(written.filter((word) => !shown.join(" ").includes(word))).toEqual([]);
  expect(slides.join("").match(/<p:pic>/g)).toHaveLength(3);
  expect(Math.max(...shown.map((text) => text.match(/w\d+x/g)?.length ?? 0))).toBeLessThan(12);
  expect(slides[1]).toContain('startAt="9"');
});

function slidesOf(deck: Built): string[] {
  const parts = unzipSync(deck.file(/pptx$/));
  const count = Object.keys(parts).filter((name) => /^ppt\/slides\/\w+\.xml$/.test(name)).length;
  return Array.from({ length: count }, (_, index) => strFromU8(parts[`ppt/slides/slide${index + 1}.xml`]));
}

test("columns, pictures and tables stay under their titles when they have notes of either kind", async () => {
  const columns = (left, right) => `:::: columns\n::: column\n${left}\n:::\n::: column\n${right}\n:::\n::::`;
  const bodies = [
    columns("Left^[Foot]", "Right"),
    columns("![](s.svg)", "Right^[Foot]"),
    "![Map^[Foot]](s.svg)",
    "![](s.svg)",
    "| Cell^[Foot] |\n|---|\n| Row |",
    "Last",
  ];
  const slides = bodies.map((body, index) => `## S${index}\n\n${body}\n\n::: notes\nSay${index}\n:::`);
  const deck = await build({ "a.md": `# T\n\n${slides.join("\n\n")}`, "s.svg": square() }, { formats: ["pptx"] });
  expect(slidesOf(deck).slice(1).map(words)).toEqual([
    "S0 Left1 1 Foot Right",
    "S1 Right2 2 Foot",
    "S2 3 Foot Map3",
    "S3",
    "S4 Cell4 Row",
    "S4 4 Foot",
    "S5 Last",
  ]);
  const parts = unzipSync(deck.file(/pptx$/));
  const spoken = [2, 3, 4, 5, 6, 7, 8].map((number) => {
    const name = /notesSlides\/\w+\.xml/.exec(strFromU8(parts[`ppt/slides/_rels/slide${number}.xml.rels`]));
    return name && /Say\d/.exec(strFromU8(parts[`ppt/${name[0]}`]))[0];
  });
  expect(spoken).toEqual(["Say0", "Say1", "Say2", "Say3", "Say4", null, "Say5"]);
});

testMessage("not-in-powerpoint", "pauses, a transition and a colour that cannot be read", {
  files: {
    "a.md":
      '# T\n\n## A {background-color="Navy" transition="zoom"}\n\nOne\n\n. . .\n\nTwo\n\n. . .\n\n## B {background-color="nevy"}\n\nThree',
  },
  options: { formats: ["pptx"] },
  at: "a.md:3",
  severity: "note",
  says: 'without transition="zoom"',
  shows(deck) {
    expect(deck.said).toEqual([3, 7, 13].map((line) => `a.md:${line} not-in-powerpoint`));
    expect(slidesOf(deck)[1]).toMatch(/<p:bg>.*"000080".*"FFFFFF"/s);
  },
});
