import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { build } from "../../support/build.ts";
import { Pages } from "../../support/readers.ts";

const files = {
  "course.yaml": "title: Boats\nlang: en",
  "1.md": "# Boats\n\nEnglish.",
  "2.md": '---\nlanguage: German\n---\n\n## Segel\n\n"Deutsch".^[Anmerkung.]',
  "3.md": "---\ntitle: قوارب\nlang: ar\n---\n\nنص.^[حاشية]\n\n```\ncode\n```",
  "4.md": "## Oars\n\nAgain.^[Remark.]",
  "5.md": "---\ntitle: Queries\nlanguage: sql\ndir: rtl\n---\n\nSelect.",
};

/** The language and direction that hold for the element with these words. */
function languageOf(pages, tag: string, words: string): string {
  const element = pages.select(tag)[pages.texts(tag).findIndex((text) => text.includes(words))];
  const inherited = (node, name) =>
    node.attrs.find((each) => each.name === name)?.value ?? inherited(node.parentNode, name);
  return `${inherited(element, "lang")} ${inherited(element, "dir")}`;
}

const expected = [
  ["p", "English.", "en ltr"],
  ["h2", "Segel", "de ltr"],
  ["p", "„Deutsch“", "de ltr"],
  ["p", "Anmerkung", "de ltr"],
  ["h1", "قوارب", "ar rtl"],
  ["p", "حاشية", "ar rtl"],
  ["pre", "code", "ar ltr"],
  ["p", "Again", "en ltr"],
  ["p", "Remark", "en ltr"],
  ["p", "Select", "en rtl"],
  ["a", "Segel", "de ltr"],
  ["a", "قوارب", "ar rtl"],
];

test("each lesson of an EPUB has its language, also where it continues a chapter", async () => {
  const { epub, messages } = await build(files, { formats: ["epub"] });
  expect(expected.map(([tag, words]) => [tag, words, languageOf(epub, tag, words)])).toEqual(expected);
  const opf = epub.html([...epub.files.keys()].find((name) => name.endsWith(".opf")));
  expect(opf.match(/(?<=<dc:language>)\w+/g)).toEqual(["en", "de", "ar"]);
  expect(epub.texts(".chapter-title")).toEqual(["Boats", "قوارب", "Queries"]);
  expect(epub.html("ch002.xhtml")).toContain('lang="ar" xml:lang="ar" dir="rtl">');
  expect(messages).toEqual([]);
  expect(await epub.check()).toEqual([]);
});

test("so has each lesson of the one-file export", async () => {
  const page = new Pages((await build(files, { formats: ["html"] })).all);
  expect(expected.map(([tag, words]) => [tag, words, languageOf(page, tag, words)])).toEqual(expected);
});

test("Word and OpenDocument check each lesson's spelling in its language", async () => {
  const built = await build(files, { formats: ["docx", "odt"] });
  const word = unzipSync(built.file(/docx$/));
  const paragraph = (part: string, words: string) =>
    strFromU8(word[`word/${part}.xml`])
      .split("</w:p>")
      .findLast((each) => each.includes(words));
  expect(paragraph("document", "Deutsch")).toContain('<w:lang w:val="de"');
  expect(paragraph("document", "Segel")).toMatch(/Heading2.*<w:lang w:val="de"/s);
  expect(paragraph("document", "نص")).toContain("<w:bidi");
  expect(paragraph("document", "Again")).toContain('<w:lang w:val="en"');
  expect(paragraph("document", "Again")).not.toContain("<w:bidi");
  expect(paragraph("footnotes", "Anmerkung")).toMatch(/<w:footnoteRef.*<w:lang w:val="de"/s);
  expect(strFromU8(unzipSync(built.file(/odt$/))["content.xml"])).toContain('fo:language="de"');
});

test("a note called in a passage of another language is in that language on the site", async () => {
  const { site } = await build({ "a.md": "# A\n\n::: {lang=fr}\nOui.^[Non.]\n:::" }, { formats: ["site"] });
  expect(languageOf(site, "p", "Non.")).toBe("fr ltr");
});
