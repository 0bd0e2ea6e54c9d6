import { expect, test } from "vitest";
import { build, library, square } from "../../support/build.ts";

test("handouts have their own notes, references and page settings", async () => {
  const files = {
    "course.yaml": "version: 2.10\nurl: https://example.org/c/\nlogo: logo.svg\nvariables: {room: '\"B\" 12'}",
    "a.md": "# Judging\n\nSee [@ash] and [the guide](sub/b.md).^[A note.]\n\n\\newpage\n\nSecond.",
    "sub/b.md":
      '---\ntitle: Guide\nemail: a@example.org\ntitlepage: true\ntoc: true\norientation: landscape\npapersize: letter\ntheme: parchment\nfooter: {left: "Room {room}"}\n---\n\n## Neap\n\nSmall.',
    "logo.svg": square(),
    "r.bib": library,
  };
  const built = await build(files, { formats: ["handouts"], strict: true });
  const [sheet, guide] = [await built.pdf(/a\.pdf/), await built.pdf(/sub\/b\.pdf/)];
  for (const words of ["Version 2.10", "Page 1 of 2", "1 A note."]) expect(sheet.pages[0]).toContain(words);
  expect(sheet.pages[1]).toContain("Ash, Kit. 2001.");
  expect([
    guide.sheetOf("a@example.org"),
    guide.sheetOf("Neap 3"),
    guide.sheetOf("Small."),
    guide.document.getPage(0).getWidth(),
  ]).toEqual([0, 1, 2, 792]);
  expect(guide.pages[2]).toContain('Room "B" 12');
});
