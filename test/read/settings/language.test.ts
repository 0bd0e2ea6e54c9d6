import type { Built } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

/** An attribute of a chapter's `<html>`. */
function ofChapter({ epub }: Built, name: string): string | undefined {
  return epub.select("html", "ch001.xhtml")[0].attrs.find((each) => each.name === name)?.value;
}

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
