/** A book is set a chapter at a time, and must come out as if it had been set in one piece. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PDFiumLibrary } from "@hyzyla/pdfium";
import sharp from "sharp";
import { afterEach, describe, expect, test, vi } from "vitest";
import { type Built, build, write } from "../../support/build.ts";

afterEach(() => vi.unstubAllEnvs());

const entries = ({ out }: Built, kind: string) => readdirSync(join(out, ".cache", kind)).length;

/** For each page, the left and right edges of its ink, in points. */
async function inkEdges(built: Built) {
  const pdfium = await PDFiumLibrary.init();
  const edges = [];
  for (const page of (await pdfium.loadDocument(new Uint8Array(built.file(/\.pdf$/)))).pages()) {
    const { data, width } = await page.render({ scale: 1, render: "bitmap" });
    const inked = new Set<number>();
    for (let at = 0; at < data.length; at += 4) if (data[at] < 200) inked.add((at / 4) % width);
    edges.push([Math.min(...inked), Math.max(...inked)]);
  }
  pdfium.destroy();
  return edges;
}

describe("after an edit that puts every later page on the other side", async () => {
  const dot = await sharp({ create: { width: 9, height: 9, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const files = {
    "course.yaml": 'title: Boats\nsolutions: appendix\nfooter: { center: "Page {page} of {pages}" }',
    "a.md": "# Oars\n\nRow.\\index{wood} ![A dot](dot.png)",
    "b.md":
      "# Sails\n\n## Jibs\n\nHoist.\\index{wood} ![A dot](dot.png)\n\n\\newpage\n\n::: exercise\nReef.\n\n::: solution\nReefed.\n:::\n:::",
    "c.md": "# Keels\n\nBallast, as for [jibs](b.md#jibs).",
    "dot.png": dot,
  };
  const edit = { "a.md": `${files["a.md"]}\n\n\\newpage\n\nRow on.\\index{sweat}` };
  const first = await build(files, { formats: ["pdf"] });
  const layoutsBefore = entries(first, "layout");
  write(first.folder, edit);
  const edited = await build(first.folder, { formats: ["pdf"] });
  const pdf = await edited.pdf();

  test("only that chapter and the index are laid out again", () => {
    expect(entries(edited, "layout")).toBe(layoutsBefore + 2);
  });

  test("every page number is right", () => {
    expect(pdf.pages[4]).toContain("Oars 1 Sails 3 Jibs 3 Keels 5 Solutions 6 Index 7");
    expect(pdf.pages[pdf.sheetOf("Reef.")]).toMatch(/Solution \(page\s6\).*Page 4 of 13$/);
    expect(pdf.pages.at(-1)).toMatch(/sweat, 2 .*wood, 1, 3/);
  });

  test("running heads are those of the new side", async () => {
    const before = await first.pdf();
    expect(before.pages[before.sheetOf("Reef.")]).toMatch(/\) Jibs Page 3 of 12$/);
    expect(pdf.pages[pdf.sheetOf("Reef.")]).toMatch(/\) Sails Page 4 of 13$/);
  });

  test("links lead to the new pages", () => {
    expect(pdf.links).toContain(`${pdf.sheetOf("Ballast")} > ${pdf.sheetOf("Hoist.")}`);
    expect(pdf.links).toContain(`${pdf.sheetOf("Reef.")} > ${pdf.sheetOf("Reefed.")}`);
  });

  test("each font and picture is in the file once", () => {
    const objects = pdf.document.context.enumerateIndirectObjects().join("\n");
    expect(objects.match(/\/FontName \/\w+\+Literata-Regular/g)).toHaveLength(1);
    expect(objects.match(/\/Subtype \/Image/g)).toHaveLength(1);
  });

  test("the bytes are those of a first build, in any number of lanes", async () => {
    for (const lanes of ["1", "3"]) {
      vi.stubEnv("LESSONPRESS_LANES", lanes);
      const cold = await build({ ...files, ...edit }, { formats: ["pdf"] });
      expect(cold.file(/\.pdf$/).equals(edited.file(/\.pdf$/))).toBe(true);
    }
  });

  test("the pages are those that a layout for their own side gives", async () => {
    const sided = await build(
      { ...files, ...edit, "course.yaml": `${files["course.yaml"]}\ncss: mine.css`, "mine.css": "@page {}" },
      { formats: ["pdf"] },
    );
    expect((await sided.pdf()).pages).toEqual(pdf.pages);
    const expected = (await inkEdges(sided)).flat();
    const differences = (await inkEdges(edited)).flat().map((edge, index) => Math.abs(edge - expected[index]) || 0);
    expect(Math.max(...differences)).toBeLessThanOrEqual(1);
  });
});

test("a course's own page rules and counters work across chapters", async () => {
  const css = `
    .body { break-before: recto; }
    @page body:left { @top-center { content: "Left " counter(page, upper-roman) "/" counter(pages); } }
    @page body:right { @top-center { content: "Right " counter(page, stars); } }
    @counter-style stars { system: symbolic; symbols: "*"; }
    .late { page: late; }
    @page late { counter-reset: page 40; }
    a.see::after { content: " on " target-counter(attr(href), page); }`;
  const files = {
    "course.yaml": "title: Boats\ncss: mine.css",
    "mine.css": css,
    "a.md": "# Oars\n\nRow, like [keels](c.md){.see}.",
    "b.md": "# Sails\n\nHoist.\n\n\\newpage\n\nLower.\n\n::: late\nStow.\n:::",
    "c.md": "# Keels\n\nBallast.",
  };
  const pdf = await (await build(files, { formats: ["pdf"] })).pdf();
  const pageWith = (words: string) => pdf.pages[pdf.sheetOf(words)];
  expect(pdf.sheetOf("Hoist.") - pdf.sheetOf("Row,")).toBe(2);
  expect(pageWith("Hoist.")).toMatch(/Right \*\*\* 3$/);
  expect(pageWith("Lower.")).toContain("Left IV/13");
  const [, stow] = /(\d+)$/.exec(pageWith("Stow."));
  expect(["40", "41"]).toContain(stow);
  expect(pageWith("Ballast.")).toMatch(new RegExp(` ${Number(stow) + 2}$`));
  expect(pageWith("Row,")).toContain(`keels on ${Number(stow) + 2}`);
});

test("only a changed handout is laid out again", async () => {
  const first = await build({ "a.md": "# Judging\n\nFirst.", "b.md": "# Guide\n\nSmall." }, { formats: ["handouts"] });
  expect(entries(first, "layout")).toBe(2);
  write(first.folder, { "a.md": "# Judging\n\nChanged." });
  vi.stubEnv("LESSONPRESS_LANES", "1");
  const second = await build(first.folder, { formats: ["handouts"] });
  expect(entries(second, "layout")).toBe(3);
  expect((await second.pdf(/a\.pdf/)).text).toContain("Changed.");

  // With no time to typeset, only the cache can supply them.
  vi.stubEnv("LESSONPRESS_TIMEOUT", "0.001");
  expect((await build(first.folder, { formats: ["handouts"] })).said).toEqual([]);
  write(first.folder, { "b.md": "# Guide\n\nLarge." });
  expect((await build(first.folder, { formats: ["handouts"] })).said).toEqual(["typesetter-failed"]);
});

test("page numbers are filled in between Chinese characters, where the typesetter splits the text", async () => {
  const files = {
    "course.yaml": 'title: Boats\nlang: zh\nfooter: { center: "A第{page}页，共（{pages}）B" }\ncss: mine.css',
    "mine.css": 'a.see::after { content: "C第" target-counter(attr(href), page) "页D"; }',
    "a.md": "# Oars\n\n## Blades\n\n[Row](#blades){.see}",
  };
  const { pages } = await (await build(files, { formats: ["pdf"] })).pdf();
  // This computer may have no font for the characters themselves.
  expect(pages.at(-1).replace(/[^ -~]|\s/g, "")).toMatch(/RowC1D.*A17B/);
});
