import { PDFDocument, PDFName } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { build, course, library, run } from "../../support/build.ts";

const filler = "Considerable international correspondence accumulated underneath the cathedral library. ".repeat(45);

async function otherPdf(words) {
  const document = await PDFDocument.create();
  document.setTitle(words);
  for (const n of [1, 2]) document.addPage().drawText(`${words} ${n}`, { x: 50, y: 500 });
  return document.save();
}

describe("a book", async () => {
  const files = {
    "course.yaml":
      "title: Waters\nauthor: Ada Reed\npapersize: a5\nlessons: [index.md, a.md, {part: Lower, lessons: [b.md, c.md]}]\nappend: [end.pdf]",
    "index.md": "# Preface\n\nOpening words.\\index{water}\n\nOdd \u{10FFFD}.",
    "a.md": "# Springs\n\nRising.\\index{water}\\index{water} √ ✓ λόγος\n\n\\includepdf{mid.pdf}",
    "b.md": `# Streams\n\nRunning.\\index{bends|(}\n\n${filler}\n\n## Über Bäche^[Heading note.]\n\nBending.\\index{water}\\index{bends|)}^[Own note [@ash].]\n\n| a |\n|---|\n| b^[Cell note.] |`,
    "c.md": `# Seas\n\nResting.\n\n\`\`\`\n${"value, ".repeat(60)}LASTWORD\n\`\`\``,
    "r.bib": library,
    "mid.pdf": await otherPdf("Middle"),
    "end.pdf": await otherPdf("Ending"),
  };
  const built = await build(files, { formats: ["pdf"] });
  const pdf = await built.pdf();
  const folio = (words) => pdf.sheetOf(words) - pdf.sheetOf("Rising.") + 1;

  test("each number in the contents is the page where the thing stands", () => {
    const contents = pdf.pages[4];
    for (const [title, words] of [
      ["Springs", "Rising."],
      ["Streams", "Running."],
      ["Über Bäche", "Bending."],
      ["Seas", "Resting."],
    ]) {
      expect(contents).toContain(`${title} ${folio(words)} `);
      expect(pdf.pages[pdf.sheetOf(words)]).toMatch(new RegExp(`\\b${folio(words)}\\b`));
    }
    expect([contents.includes("Preface vi"), pdf.sheetOf("Opening words.")]).toEqual([true, 5]);
  });

  test("the index names each page once, and ranges", () => {
    expect(pdf.text).toContain(`water, vi, 1, ${folio("Bending.")}`);
    expect(pdf.text).toContain(`bends, ${folio("Running.")}–${folio("Bending.")}`);
  });

  test("notes appear once, on the page of their call", () => {
    for (const note of ["1 Heading note.", "2 Own note (Ash 2001).", "3 Cell note."])
      expect(pdf.text.split(note)).toHaveLength(2);
    expect(pdf.sheetOf("Own note")).toBe(pdf.sheetOf("Bending."));
  });

  test("hyphenation leaves words whole for searching, and long code is not clipped", () => {
    expect(pdf.text).not.toContain("\u00ad");
    expect(pdf.text.match(/correspondence/g)).toHaveLength(45);
    expect(pdf.text).toContain("LASTWORD");
  });

  test("joined files stand in their places, with bookmarks among ours", () => {
    expect([folio("Middle 1"), folio("Middle 2"), pdf.sheetOf("Ending 2")]).toEqual([2, 3, pdf.pages.length - 1]);
    expect(pdf.bookmarks.map(([title]) => title)).toEqual([
      "Contents",
      "Preface",
      "Springs",
      "Middle",
      "I Lower",
      "References",
      "Index",
      "Ending",
    ]);
    expect(pdf.bookmarks[4][2][0]).toEqual([
      "Streams",
      pdf.sheetOf("Running."),
      [["Über Bäche", pdf.sheetOf("Bending."), []]],
    ]);
  });

  test("it is tagged and labelled, and says what it is", () => {
    const { document } = pdf;
    expect([document.getTitle(), document.getAuthor(), Math.round(document.getPage(0).getWidth())]).toEqual([
      "Waters",
      "Ada Reed",
      420,
    ]);
    expect(document.catalog.has(PDFName.of("StructTreeRoot"))).toBe(true);
    expect(String(document.catalog.get(PDFName.of("PageLabels"))).replace(/\s+/g, " ")).toContain(
      `0 << /S /r >> ${pdf.sheetOf("Rising.")} << /S /D >>`,
    );
  });

  test("a table's header says what it heads, and has no id that depends on the browser's timing", () => {
    const all = pdf.document.context.enumerateIndirectObjects().join("\n");
    expect(all).toMatch(/\/Scope \/Column/);
    expect(all).not.toMatch(/node\d|127\.0\.0\.1/);
  });

  test("only the character that is in no font is a fault", () => {
    const faults = built.messages.filter(({ severity }) => severity !== "note");
    expect(faults.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual(["index.md:5 no-glyph"]);
    expect(faults[0].text).toContain("U+10FFFD");
  });

  test("another folder, time zone and locale give the same bytes", async () => {
    const elsewhere = course(files);
    await run(elsewhere, ["pdf"], { TZ: "Pacific/Auckland", LANG: "tr_TR.UTF-8", LC_ALL: "tr_TR.UTF-8" });
    expect((await build(elsewhere, { formats: [] })).file(/\.pdf$/).equals(built.file(/\.pdf$/))).toBe(true);
  });
});
