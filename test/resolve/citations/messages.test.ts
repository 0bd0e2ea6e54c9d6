import { expect } from "vitest";
import { library } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

testMessage("unknown-citation", "a slip in a key", {
  files: { "a.md": "# A\n\nSee [@bays] and [@ash].", "r.bib": library },
  at: "a.md:3",
  severity: "warning",
  says: 'Did you mean "bay" (r.bib:3)?',
  shows: ({ epub }) => {
    expect(epub.text()).toContain("See (bays?) and (Ash 2001).");
    expect(epub.texts("strong")).toEqual(["bays?"]);
  },
});

testMessage("no-sources", "a citation in a course with no bibliography", {
  files: { "a.md": "# A\n\nSee [@ash]." },
  at: "a.md:3",
  severity: "warning",
  says: '"ash" is cited, but the course has no bibliography',
  shows: ({ epub }) => {
    expect(epub.text()).toBe("A See (ash?).");
    expect(epub.texts("strong")).toEqual(["ash?"]);
  },
});

testMessage("no-bibliography", "a slip in the only bibliography's name", {
  files: { "a.md": "# A\n\nSee [@ash].", "course.yaml": "lang: en\nbibliography: source.bib", "sources.bib": library },
  at: "course.yaml:2",
  severity: "error",
  says: /"source.bib" is missing\nDid you mean "sources.bib"/,
});

testMessage("unreadable-bibliography", "CSL JSON that breaks off", {
  files: { "a.md": "# A\n\nSee [@ash].", "course.yaml": "bibliography: r.json", "r.json": '[{"id": "ash", ' },
  at: "r.json",
  severity: "error",
  says: "Export it again from your reference manager",
});

testMessage("bad-entry", "a field with no equals sign spoils only its own entry", {
  files: {
    "a.md": "# A\n\nSee [@elm] and [@ash].",
    "r.bib": `@book{elm,\n  title {Bark},\n  year = 2003\n}\n${library}`,
  },
  at: "r.bib:2",
  severity: "warning",
  says: 'the entry "elm" cannot be read',
  shows: ({ epub }) => {
    expect(epub.text()).toContain("See (elm?) and (Ash 2001).");
    expect(epub.texts("strong")).toEqual(["elm?"]);
  },
});

testMessage("unclosed-entry", "an entry that breaks off", {
  files: {
    "a.md": "# A\n\nSee [@ash].",
    "r.bib": "\n@book{ash, author = {Ash, Kit}, title = {Embers}, year = {2001}\n",
  },
  at: "r.bib:2",
  severity: "warning",
  says: '"ash" has no closing brace',
  shows: ({ site }) => expect(site.texts(".csl-entry", "a.html")).toEqual(["Ash, Kit. 2001. Embers."]),
});

testMessage("undefined-string", "a publisher with no braces", {
  files: {
    "a.md": "# A\n\nSee [@ash].",
    "r.bib": "\n@book{ash, author = {Ash, Kit}, title = {Embers}, publisher = Pond, year = {2001}}",
  },
  at: "r.bib:2",
  severity: "warning",
  says: '"Pond" in the entry "ash" is no @string',
  shows: ({ site }) => expect(site.texts(".csl-entry", "a.html")).toEqual(["Ash, Kit. 2001. Embers. Pond."]),
});

testMessage("missing-crossref", "an entry whose parent is missing", {
  files: {
    "a.md": "# A\n\nSee [@ash].",
    "r.bib": "\n@book{ash, author = {Ash, Kit}, title = {Embers}, year = {2001}, crossref = {works}}",
  },
  at: "r.bib:2",
  severity: "warning",
  says: '"ash" refers to "works"',
  shows: ({ site }) => expect(site.texts(".csl-entry", "a.html")).toEqual(["Ash, Kit. 2001. Embers."]),
});

testMessage("duplicate-key", "two entries with one key", {
  files: {
    "a.md": "# A\n\nSee [@ash].",
    "r.bib": `${library}@book{ash, author = {Elm, Jo}, title = {Bark}, year = {1999}}`,
  },
  at: "r.bib:4",
  severity: "warning",
  says: "already used at r.bib:2",
  shows: ({ site }) => expect(site.texts(".csl-entry", "a.html")).toEqual(["Ash, Kit. 2001. Embers. Ely: Pond Press."]),
});

testMessage("unknown-style", "a slip in a style's name", {
  files: { "a.md": "# A\n\nSee [@ash].", "r.bib": library, "course.yaml": "lang: en\ncsl: vancuver" },
  at: "course.yaml:2",
  severity: "error",
  says: /"vancuver"\nDid you mean "vancouver"/,
});

testMessage("bad-style", "a web page saved in the place of a style", {
  files: {
    "a.md": "# A\n\nSee [@ash].",
    "r.bib": library,
    "course.yaml": "csl: mine.csl",
    "mine.csl": "<html><body>Not found</body></html>",
  },
  at: "mine.csl",
  severity: "error",
  says: "it has no <style> element",
});
