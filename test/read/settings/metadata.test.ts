import sharp from "sharp";
import { expect } from "vitest";
import type { Built } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

/** The text of each such element in the EPUB's package file, which stores and libraries read. */
function inPackage({ epub }: Built, tag: string): string[] {
  const elements = epub.html("content.opf").matchAll(new RegExp(`<${tag}\\b[^>]*>([^<]*)<`, "g"));
  return [...elements].map((match) => match[1] ?? "");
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

testSetting("url", "gives each page its address", {
  value: "https://example.org/ink",
  options: { formats: ["site"] },
  read: ({ site }) => /rel="canonical" href="([^"]+)"/.exec(site.html("a.html"))?.[1],
  gives: "https://example.org/ink/a.html",
  otherwise: undefined,
});
