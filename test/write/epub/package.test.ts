import { expect, test } from "vitest";
import { build, course, square } from "../../support/build.ts";

test("the sample course is a valid EPUB", async () => {
  const built = await build(course({}), { input: process.cwd(), out: "out", formats: ["epub"], strict: true });
  expect(await built.epub.check()).toEqual([]);
  expect(built.epub.faults()).toEqual([]);
});

test("the package tells the truth about the book, and keeps its identifier from one version to the next", async () => {
  const opf = async (text) =>
    (
      await build({ "course.yaml": "title: R&D\nlang: ar\ndate: Autumn 2024", "a.md": text, "s.svg": square() })
    ).epub.html("content.opf");
  const [described, bare] = [await opf("# A\n\n![Map](s.svg)"), await opf("# A\n\n![](s.svg) $x$")];
  expect(described).toMatch(/R&amp;D.*<dc:date>2024<.*alternativeText.*cover-image.*page-progression-direction="rtl"/s);
  expect(bare).not.toContain("alternativeText");
  expect(bare).toContain('properties="mathml"');
  expect(/urn:uuid:[\w-]+/.exec(bare)[0]).toBe(/urn:uuid:[\w-]+/.exec(described)[0]);
});

test("the two editions have different identifiers, so that a library keeps both", async () => {
  const identifier = async (edition) => {
    const { epub } = await build({ "a.md": "# A" }, { formats: ["epub"], edition });
    return /urn:uuid:[\w-]+/.exec(epub.html("content.opf"))[0];
  };
  expect(await identifier("instructor")).not.toBe(await identifier("learner"));
});
