import { expect, test, vi } from "vitest";
import { build, library, square, write } from "../../support/build.ts";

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

/** Builds the handouts with a typesetter that is given no time for one of them, so that only the cache can supply it. */
async function buildWithoutTypesetting(folder: string, title: string) {
  const progress = (activity: string) => {
    vi.stubEnv("LESSONPRESS_TIMEOUT", activity.includes(title) ? "0.001" : undefined);
  };
  try {
    return await build(folder, { formats: ["handouts"], progress });
  } finally {
    vi.unstubAllEnvs();
  }
}

test("only a changed handout is typeset again", async () => {
  const first = await build({ "a.md": "# Judging\n\nFirst.", "b.md": "# Guide\n\nSmall." }, { formats: ["handouts"] });

  write(first.folder, { "a.md": "# Judging\n\nChanged." });
  const second = await buildWithoutTypesetting(first.folder, "Guide");
  expect([second.ok, second.said]).toEqual([true, []]);
  expect((await second.pdf(/a\.pdf/)).text).toContain("Changed.");
  expect(second.file(/b\.pdf/).equals(first.file(/b\.pdf/))).toBe(true);

  // Once the guide has changed too, the same build does need the typesetter for it.
  write(first.folder, { "b.md": "# Guide\n\nLarge." });
  const third = await buildWithoutTypesetting(first.folder, "Guide");
  expect(third.said).toEqual(["typesetter-failed"]);
});
