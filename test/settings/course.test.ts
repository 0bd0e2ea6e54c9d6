import sharp from "sharp";
import { expect } from "vitest";
import type { Built } from "../support/build.ts";
import { testSetting } from "../support/settings.ts";

/** The text of each such element in the EPUB's package file, which stores and libraries read. */
function inPackage({ epub }: Built, tag: string): string[] {
  const elements = epub.html("content.opf").matchAll(new RegExp(`<${tag}\\b[^>]*>([^<]*)<`, "g"));
  return [...elements].map((match) => match[1] ?? "");
}

/** An attribute of a chapter's `<html>`. */
function ofChapter({ epub }: Built, name: string): string | undefined {
  return epub.select("html", "ch001.xhtml")[0].attrs.find((each) => each.name === name)?.value;
}

/** Whether the cover is all of the colour of front.svg. */
async function coverIsRed({ epub }: Built): Promise<boolean> {
  const name = /<img src="([^"]+)"/.exec(epub.html("cover.xhtml"))?.[1] ?? "";
  const [red, green, blue] = (await sharp(epub.files.get(name)).stats()).channels;
  return red.min > 240 && green.max < 15 && blue.max < 15;
}

const rightsPage = ({ epub }: Built) => epub.texts(".rights-page", "title.xhtml");
const withCover = {
  "a.md": "# A",
  "front.svg":
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="30"><rect width="20" height="30" fill="red"/></svg>',
};
const twoLessons = { "a.md": "# Otters", "b.md": "# Herons" };

testSetting("title", "names the book, in the place of the first lesson's title", {
  value: "Ink",
  read: ({ epub }) => epub.texts("h1", "title.xhtml"),
  gives: ["Ink"],
  otherwise: ["A"],
});

testSetting("subtitle", "stands on the title page", {
  value: "A history",
  read: ({ epub }) => epub.texts(".subtitle", "title.xhtml"),
  gives: ["A history"],
  otherwise: [],
});

testSetting("description", "describes the book", {
  value: "All about ink.",
  read: (built) => inPackage(built, "dc:description"),
  gives: ["All about ink."],
  otherwise: [],
});

testSetting("abstract", "describes the book too", {
  value: "All about ink.",
  read: (built) => inPackage(built, "dc:description"),
  gives: ["All about ink."],
  otherwise: [],
});

testSetting("keywords", "are the book's subjects", {
  value: "[ink, pens]",
  read: (built) => inPackage(built, "dc:subject"),
  gives: ["ink", "pens"],
  otherwise: [],
});

testSetting("subject", "gives them too", {
  value: "ink, pens",
  read: (built) => inPackage(built, "dc:subject"),
  gives: ["ink", "pens"],
  otherwise: [],
});

testSetting("author", "a list becomes one phrase", {
  value: "[Ada Reed, Bo Tarn]",
  read: ({ epub }) => epub.texts(".authors", "title.xhtml"),
  gives: ["Ada Reed and Bo Tarn"],
  otherwise: [],
});

testSetting("authors", "means author", {
  value: "[Ada Reed]",
  read: ({ epub }) => epub.texts(".authors", "title.xhtml"),
  gives: ["Ada Reed"],
  otherwise: [],
});

testSetting("creator", "is credited by role", {
  value: "[{ role: editor, text: Bo Tarn }]",
  read: (built) => [inPackage(built, "dc:creator"), built.epub.texts(".credit")],
  gives: [["Bo Tarn"], ["Edited by Bo Tarn"]],
  otherwise: [[], []],
});

testSetting("contributor", "is credited, but not as a creator", {
  value: "[{ role: translator, text: Bo Tarn }]",
  read: (built) => [inPackage(built, "dc:contributor"), built.epub.texts(".credit")],
  gives: [["Bo Tarn"], ["Translated by Bo Tarn"]],
  otherwise: [[], []],
});

testSetting("date", "is spelt out in the course's language", {
  value: "2024-03-01",
  beside: "lang: de",
  read: rightsPage,
  gives: ["A 1. März 2024"],
  otherwise: [],
});

testSetting("version", "keeps its spelling", {
  value: "2.10",
  read: rightsPage,
  gives: ["A Version 2.10"],
  otherwise: [],
});

testSetting("publisher", "is on the rights page", {
  value: "Pond Press",
  read: rightsPage,
  gives: ["A Pond Press"],
  otherwise: [],
});

testSetting("rights", "are on the rights page", {
  value: "CC BY 4.0",
  read: rightsPage,
  gives: ["A CC BY 4.0"],
  otherwise: [],
});

testSetting("identifier", "takes the place of the one that is made", {
  value: '{ scheme: ISBN-13, text: "9780000000002" }',
  read: (built) => inPackage(built, "dc:identifier"),
  gives: ["9780000000002"],
  otherwise: [expect.stringMatching(/^urn:uuid:/)],
});

testSetting("cover-image", "takes the place of the cover that is made", {
  value: "front.svg",
  files: withCover,
  read: coverIsRed,
  gives: true,
  otherwise: false,
});

testSetting("epub-cover-image", "means cover-image", {
  value: "front.svg",
  files: withCover,
  read: coverIsRed,
  gives: true,
  otherwise: false,
});

testSetting("lang", "decides the quotation marks and the generated words", {
  value: "de",
  files: { "a.md": '# A\n\n"Ja"' },
  read: (built) => [ofChapter(built, "lang"), built.epub.text(), built.epub.texts("h1", "toc.xhtml")],
  gives: ["de", "A „Ja“", ["Inhalt"]],
  otherwise: ["en", "A “Ja”", ["Contents"]],
});

testSetting("language", "means lang", {
  value: "de",
  read: (built) => ofChapter(built, "lang"),
  gives: "de",
  otherwise: "en",
});

testSetting("dir", "overrides the language's direction", {
  value: "ltr",
  beside: "lang: ar",
  read: (built) => ofChapter(built, "dir"),
  gives: "ltr",
  otherwise: "rtl",
});

testSetting("page-progression-direction", "turns the pages the other way", {
  value: "rtl",
  read: ({ epub }) => /page-progression-direction="(\w+)"/.exec(epub.html("content.opf"))?.[1],
  gives: "rtl",
  otherwise: "ltr",
});

testSetting("labels", "change a generated word", {
  value: "{ contents: Inside }",
  read: ({ epub }) => epub.texts("h1", "toc.xhtml"),
  gives: ["Inside"],
  otherwise: ["Contents"],
});

testSetting("url", "gives each page its address", {
  value: "https://example.org/ink",
  options: { formats: ["site"] },
  read: ({ site }) => /rel="canonical" href="([^"]+)"/.exec(site.html("a.html"))?.[1],
  gives: "https://example.org/ink/a.html",
  otherwise: undefined,
});

testSetting("lessons", "give the order", {
  value: "[b.md, a.md]",
  files: twoLessons,
  read: ({ epub }) => epub.text(),
  gives: "Herons Otters",
  otherwise: "Otters Herons",
});

testSetting("appendices", "come last, and have letters", {
  value: "[a.md]",
  beside: "number-sections: true",
  files: twoLessons,
  read: ({ epub }) => epub.text(),
  gives: "1 Herons A Otters",
  otherwise: "1 Otters 2 Herons",
});

testSetting("from", "chooses the dialect", {
  value: "commonmark",
  files: { "a.md": "# A\n\nH~2~O" },
  read: ({ epub }) => epub.text(),
  gives: "A H~2~O",
  otherwise: "A H2O",
});

testSetting("keep-links", "keeps a link to what is published beside the site", {
  value: '["../api/**"]',
  files: { "a.md": "# A\n\nSee [the API](../api/ink.html)." },
  options: { formats: ["site"] },
  read: ({ site }) => site.href("the API", "a.html"),
  gives: "../api/ink.html",
  otherwise: undefined,
});

testSetting("variables", "fill in a lesson", {
  value: "{ room: B12 }",
  files: { "a.md": "# A\n\nRoom {{< var room >}}." },
  read: ({ epub }) => epub.text(),
  gives: "A Room B12.",
  otherwise: "A Room room?.",
});

testSetting("transforms", "change the course", {
  value: "[first.mjs]",
  files: {
    ...twoLessons,
    "first.mjs": "export default (course) => ({ ...course, lessons: course.lessons.slice(0, 1) });",
  },
  read: ({ epub }) => epub.text(),
  gives: "Otters",
  otherwise: "Otters Herons",
});
