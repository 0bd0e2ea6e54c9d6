import { PDFiumLibrary } from "@hyzyla/pdfium";
import { describe, expect, test } from "vitest";
import { build } from "../../../support/build.ts";
import { testMessage } from "../../../support/messages.ts";

function table(columns: number, cell: string): string {
  const row = (words: string) => `|${` ${words} |`.repeat(columns)}\n`;
  return row("h") + row("--") + row(cell);
}

const sum = (terms: number) => Array.from({ length: terms }, (_, index) => `a_{${index}}`).join("+");
const water = "The water rises in the marsh at night. ";

/** The lines of each page. */
async function linesOf(bytes: Uint8Array): Promise<string[][]> {
  const pdfium = await PDFiumLibrary.init();
  const opened = await pdfium.loadDocument(new Uint8Array(bytes));
  const pages = Array.from(opened.pages(), (page) => page.getText().split(/\s*\r\n\s*/));
  pdfium.destroy();
  return pages;
}

describe("the pages of a book", async () => {
  const bracketed = Array.from({ length: 30 }, (_, index) => `${"so ".repeat(index % 4)}($12345$) ( x )`).join(" ");
  const built = await build(
    {
      "a.md": `# Signs\n\nThe first official waffle. ${bracketed}\n\nWe have $${"11111=".repeat(30)}2$.`,
      "b.md": `# Tables\n\n${table(8, "18,888,888.82 1.5e-9")}\n::: landscape\nTurned.\n\n${table(12, "28,888,888.82")}:::\n\nUpright.`,
      "d.md": `# Hyphens\n\n${"x".repeat(17)}${"\u00adxxxxxxxxxxxxxxxxx".repeat(200)}\n\n${"7".repeat(150)}`,
      "e.md": `# Figures\n\n${[39, 25, 15, 25].map((count, index) => `${water.repeat(1.7 * count)}\n\n![Fig](p.svg){#fig:${index}}\n\nAfter${index}. `).join("")}\n\n\\cleardoublepage\n\nRecto.\n\n\\cleardoublepage\n\nAgain.`,
      "p.svg":
        '<svg xmlns="http://www.w3.org/2000/svg" width="500" height="400"><rect width="500" height="400"/></svg>',
      "f.md": `# Breaks\n\n${water.repeat(15)}\n\n${water.repeat(42)}Broken.^[Last. ${water.repeat(30)}]\\\nOn.`,
      "g.md": `# Both\n\n${water.repeat(70)}\n\n${Array.from({ length: 5 }, (_, index) => `${water.repeat(8)}^[Only${index}. ${water}]\n\n`).join("")}![Fig](p.svg){#fig:both}\n\n${water.repeat(40)}`,
      "c.md": `# Notes\n\n${water.repeat(58)}\n\nCalled.^[Noted. ${water.repeat(40)}]\n\n${water.repeat(40)}`,
    },
    { formats: ["pdf"] },
  );
  const pdf = await built.pdf();
  const pages = await linesOf(built.file(/\.pdf$/));
  const lines = pages.flat();

  test("words with ligatures are found", () => {
    expect(pdf.text).toContain("The first official waffle.");
  });

  test("no line ends in an opening bracket, or starts with a closing one", () => {
    expect(lines.filter((line) => line.includes("12345")).length).toBeGreaterThan(4);
    expect(lines.filter((line) => /\($|^\)/.test(line))).toEqual([]);
  });

  test("a long formula starts on the line of its sentence, and breaks after its relations", () => {
    const formula = lines.filter((line) => line.includes("11111"));
    expect(formula[0]).toMatch(/^We have/);
    expect(new Set(formula.slice(0, -1).map((line) => line.at(-1)))).toEqual(new Set("="));
  });

  test("a wide table keeps every number whole", () => {
    for (const [number, count] of [
      ["18,888,888.82", 8],
      ["1.5e-9", 8],
      ["28,888,888.82", 12],
    ] as const)
      expect(lines.join("\n").split(number)).toHaveLength(count + 1);
    expect(built.said).toEqual([]);
  });

  test("only a landscape block turns its page", () => {
    const turned = pdf.document.getPages().flatMap((page, sheet) => (page.getWidth() > page.getHeight() ? sheet : []));
    expect(turned).toEqual([pdf.sheetOf("Turned.")]);
    expect(pdf.sheetOf("Upright.")).toBe(pdf.sheetOf("Turned.") + 1);
  });

  test("a word that is split between pages has its hyphen, and one too long for a line wraps", () => {
    const last = pages[pdf.sheetOf("Hyphens xxx")]?.findLast((line) => line.includes("xxx"));
    expect(last).toMatch(/x[-\u2010\ufffe]\d*$/);
    expect(lines.filter((line) => /^7{9}/.test(line)).length).toBeGreaterThan(1);
  });

  test("the text goes on past a figure that must wait for the next page", () => {
    for (const index of [0, 1, 2, 3]) expect(pdf.text).toContain(`night. After${index}.`);
  });

  test("\\cleardoublepage goes on to a right-hand page", () => {
    expect([pdf.sheetOf("Recto.") % 2, pdf.sheetOf("Again.") - pdf.sheetOf("Recto.")]).toEqual([0, 2]);
  });

  test("the typesetter finishes when a note does not fit under a paragraph with a line break", () => {
    expect(pdf.text.split("Last.")).toHaveLength(2);
  });

  test("notes just before a figure are printed once", () => {
    expect(pdf.text.match(/Only\d/g)).toEqual(["Only0", "Only1", "Only2", "Only3", "Only4"]);
  });

  test("a long footnote starts on the page of its call", () => {
    expect(pdf.sheetOf("Noted.")).toBe(pdf.sheetOf("Called."));
  });
});

testMessage("too-small", "a table of twelve long numbers", {
  files: { "a.md": `# A\n\n${table(12, "18,888,888.82")}` },
  options: { formats: [] },
  at: "a.md:3",
  severity: "note",
  says: /table fits the page only in type of 4\.\d points.*landscape/s,
});

test("a long displayed formula is broken into lines, and only one that cannot be is too small", async () => {
  const { said } = await build({ "a.md": `# A\n\n$$${sum(60)}$$\n\n$$\\sqrt{${sum(60)}}$$` }, { formats: [] });
  expect(said).toEqual(["a.md:5 too-small"]);
});
