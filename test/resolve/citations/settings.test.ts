import { type Built, library } from "../../support/build.ts";
import { testSetting } from "../../support/settings.ts";

const citing = { "a.md": "# A\n\nSee [@ash].", "r.bib": library };
const ash = "Ash, Kit. 2001. Embers. Ely: Pond Press.";
const bay = "Bay, Lu, and Mo Cole. 2002. Tides of the North. Ely: Pond Press.";

const references = ({ epub }: Built) => epub.texts(".csl-entry");
const paragraphs = ({ epub }: Built) => epub.texts("p", "ch001.xhtml");

testSetting("bibliography", "takes the place of the files that would be found", {
  value: "old/r.bib",
  files: { ...citing, "old/r.bib": library.replace("2001", "1999") },
  read: paragraphs,
  gives: ["See (Ash 1999)."],
  otherwise: ["See (Ash 2001)."],
});

testSetting("csl", "chooses the style", {
  value: "ieee",
  files: citing,
  read: paragraphs,
  gives: ["See [1]."],
  otherwise: ["See (Ash 2001)."],
});

testSetting("citation-style", "means csl", {
  value: "apa",
  files: citing,
  read: paragraphs,
  gives: ["See (Ash, 2001)."],
  otherwise: ["See (Ash 2001)."],
});

testSetting("references", "course takes the list from under each lesson", {
  value: "course",
  files: { ...citing, "b.md": "# B\n\nSee [@bay]." },
  options: { formats: ["site"] },
  read: ({ site }) => site.names.filter((name) => site.select(".csl-entry", name).length > 0),
  gives: ["references.html"],
  otherwise: ["a.html", "b.html", "references.html"],
});

testSetting("nocite", "lists a work that is not cited", {
  value: '"@bay"',
  files: citing,
  read: references,
  gives: [ash, bay],
  otherwise: [ash],
});

testSetting("notes-after-punctuation", "false leaves the mark before the full stop", {
  value: "false",
  beside: "csl: chicago-notes",
  files: citing,
  read: (built) => paragraphs(built)[0],
  gives: "See1.",
  otherwise: "See.1",
});

testSetting("link-citations", "false leaves a citation as plain text", {
  value: "false",
  files: citing,
  read: ({ epub }) => /<a [^>]*href="[^"]*#ref-ash"/.test(epub.html("ch001.xhtml")),
  gives: false,
  otherwise: true,
});

testSetting("link-bibliography", "false leaves an address as plain text", {
  value: "false",
  files: {
    ...citing,
    "r.bib": library.replace("title = {Embers}", "title = {Embers}, url = {https://example.org/embers}"),
  },
  read: ({ epub }) => epub.href("https://example.org/embers"),
  gives: undefined,
  otherwise: "https://example.org/embers",
});

testSetting("suppress-bibliography", "leaves the citations, and takes out the list", {
  value: "true",
  files: citing,
  read: (built) => [paragraphs(built), references(built)],
  gives: [["See (Ash 2001)."], []],
  otherwise: [["See (Ash 2001)."], [ash]],
});

testSetting("reference-section-title", "heads the list", {
  value: "Works cited",
  files: citing,
  read: ({ epub }) => epub.text(),
  gives: `A See (Ash 2001). Works cited ${ash}`,
  otherwise: `A See (Ash 2001). References ${ash}`,
});

testSetting("citation-abbreviations", "shorten a journal's name", {
  value: "short.json",
  beside: "csl: vancouver",
  files: {
    "a.md": "# A\n\nSee [@elm].",
    "r.bib": "@article{elm, author = {Elm, Jo}, title = {Bark}, journal = {Journal of Trees}, year = {2003}}",
    "short.json": JSON.stringify({ default: { "container-title": { "Journal of Trees": "J Trees" } } }),
  },
  read: references,
  gives: ["1. Elm J. Bark. J Trees. 2003;"],
  otherwise: ["1. Elm J. Bark. Journal of Trees. 2003;"],
});
