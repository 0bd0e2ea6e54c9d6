import { expect } from "vitest";
import { square } from "../support/build.ts";
import { testMessage } from "../support/messages.ts";

testMessage("limit-exceeded", "settings of more than a megabyte", {
  files: { "a.md": "# A\n\nText.", "course.yaml": `title: ${"long ".repeat(250_000)}` },
  at: "course.yaml",
  severity: "error",
  says: "past the limit of 1 MB",
});

testMessage("no-input", "a lesson that is named and is not there", {
  files: { "a.md": "# A\n\nText." },
  options: { input: "b.md" },
  at: "",
  severity: "error",
  says: 'no file or folder "b.md"',
});

testMessage("no-lessons", "a folder with only a picture", {
  files: { "map.svg": square() },
  at: "",
  severity: "error",
  says: "A lesson is a .md",
});

testMessage("several-folders", "a folder named with a file", {
  files: { "a.md": "# A\n\nText.", "more/b.md": "# B" },
  options: { input: ["a.md", "more"] },
  at: "",
  severity: "error",
  says: '"more" is a folder',
});

testMessage("empty-lessons", "a lesson of blank lines", {
  files: { "a.md": "\n\n" },
  at: "a.md",
  severity: "error",
  says: "have no text",
});

testMessage("unreadable-file", "a Word file under a lesson's name", {
  files: { "a.md": "PK\u0003\u0004word/document.xml" },
  at: "a.md",
  severity: "error",
  says: "it is a Word, PDF or zip file",
});

testMessage("unreadable-settings", "a list that is closed with the wrong bracket", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "lang: en\nlessons: [a.md}\n" },
  at: "course.yaml:2",
  severity: "error",
  says: "Check the brackets",
});

testMessage("bad-transform", "a script that throws", {
  files: {
    "a.md": "# A\n\nText.",
    "course.yaml": "lang: en\ntransforms: [t.mjs]",
    "t.mjs": 'export default () => { throw new Error("no ink"); };',
  },
  at: "course.yaml:2",
  severity: "error",
  says: 'the transform "t.mjs" failed: no ink',
});

testMessage("bad-template", "a condition that is left empty", {
  files: { "a.md": "# A\n\nText.", "_includes/site/footer.njk": "<footer>\n{% if %}</footer>" },
  at: "_includes/site/footer.njk:2",
  severity: "error",
  says: "delete it to use the one that comes with lessonpress",
});

testMessage("internal-error", "a fault that nothing foresaw is told without its stack", {
  files: { "a.md": "# A\n\nText." },
  options: {
    progress: () => {
      throw new Error("out of ink\n    at somewhere.js:1");
    },
  },
  at: "",
  severity: "error",
  says: /^lessonpress itself failed: out of ink\n.*LESSONPRESS_DEBUG=1/,
});

testMessage("garbled-text", "UTF-8 that was saved twice", {
  files: { "a.md": "# A\n\nA cafÃ©." },
  at: "a.md:3",
  severity: "warning",
  says: '"Ã©" looks like UTF-8',
  shows: ({ epub }) => expect(epub.text()).toBe("A A cafÃ©."),
});

testMessage("guessed-encoding", "a lesson in Windows-1252", {
  files: { "a.md": Buffer.from("# A\n\nA caf\xe9 for \x805.", "latin1") },
  at: "a.md:3",
  severity: "note",
  says: /read as Windows-1252\nIf "café"/,
  shows: ({ epub }) => expect(epub.text()).toBe("A A café for €5."),
});

testMessage("doubtful-encoding", "Russian in Windows-1251", {
  files: { "a.md": Buffer.from("# A\n\n\xcf\xf0\xe8\xe2\xe5\xf2", "latin1") },
  at: "a.md:3",
  severity: "warning",
  says: 'this line reads "Ïðèâåò"',
  shows: ({ epub }) => expect(epub.text()).toBe("A Ïðèâåò"),
});

testMessage("no-labels", "a course in Finnish", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "title: Muste\nlang: fi" },
  at: "course.yaml:2",
  severity: "note",
  says: 'none for "fi"',
  shows: ({ epub }) => expect(epub.texts("h1", "toc.xhtml")).toEqual(["Contents"]),
});

testMessage("missing-lesson", "a slip in the list of lessons", {
  files: { "otters.md": "# Otters", "herons.md": "# Herons", "course.yaml": "lessons: [otters.md, heron.md]" },
  at: "course.yaml:1",
  severity: "warning",
  says: /"heron.md"\nDid you mean "herons.md"/,
  shows: ({ epub }) => expect(epub.text()).toBe("Otters"),
});

testMessage("same-page", "two lessons that differ only in their extension", {
  files: { "a.md": "# First", "a.qmd": "# Second" },
  at: "a.qmd",
  severity: "warning",
  says: "same name as a.md, so its page is a-1.html",
  shows: ({ site }) => {
    expect(site.texts("h1", "a.html")).toEqual(["First"]);
    expect(site.texts("h1", "a-1.html")).toEqual(["Second"]);
  },
});

testMessage("unknown-setting", "a slip in a setting's name", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "lang: en\ntittle: Ink" },
  at: "course.yaml:2",
  severity: "warning",
  says: /"tittle"\nDid you mean "title"/,
  shows: ({ site }) => expect(site.texts("h1", "index.html")).toEqual(["A"]),
});

testMessage("bad-setting", "a value that the setting does not take", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "lang: en\nnumber-sections: often" },
  at: "course.yaml:2",
  severity: "warning",
  says: '"number-sections" cannot be "often"',
  shows: ({ epub }) => expect(epub.text()).toBe("A Text."),
});

testMessage("wrong-case", "an image named with a capital that its file lacks", {
  files: { "a.md": "# A\n\nSee ![a map](Map.svg).", "map.svg": square() },
  at: "a.md:3",
  severity: "warning",
  says: '"Map.svg" differs in letter case from the file "map.svg"',
  shows: ({ site }) => {
    expect(site.html("a.html")).toContain('src="map.svg"');
    expect(site.faults()).toEqual([]);
  },
});

testMessage("outside-course", "an included file above the course folder", {
  files: { "a.md": "# A\n\nBefore.\n\n{{< include ../far.md >}}\n\nAfter.", "../far.md": "Elsewhere." },
  at: "a.md:5",
  severity: "warning",
  says: '"../far.md" is outside the course folder',
  shows: ({ epub }) => expect(epub.text()).toBe("A Before. far.md? After."),
});

testMessage("missing-file", "a slip in a stylesheet's name", {
  files: {
    "a.md": "# A\n\nText.",
    "course.yaml": "css: [mine.css, othr.css]",
    "mine.css": "p { color: tomato }",
    "other.css": "p { color: orchid }",
  },
  at: "course.yaml:1",
  severity: "warning",
  says: /stylesheet "othr.css" is missing\nDid you mean "other.css"/,
  shows: ({ epub }) => {
    expect(epub.html("style.css")).toContain("tomato");
    expect(epub.html("style.css")).not.toContain("orchid");
  },
});

testMessage("remote-file", "a stylesheet on the web", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "css: http://127.0.0.1/far.css" },
  at: "course.yaml:1",
  severity: "warning",
  says: "the stylesheet http://127.0.0.1/far.css is on the web",
  shows: ({ site, all }) => {
    expect(site.text("a.html")).toContain("Text.");
    expect([...all.keys()].filter((name) => all.get(name)?.includes("far.css"))).toEqual([]);
  },
});

testMessage("dead-link", "a slip in a lesson's name", {
  files: { "a.md": "# A\n\nSee [the birds](heron.md).", "herons.md": "# Herons" },
  at: "a.md:3",
  severity: "warning",
  says: /"heron.md" leads nowhere\nDid you mean "herons.md"/,
  shows: ({ epub }) => {
    expect(epub.text()).toBe("A See the birds. Herons");
    expect(epub.texts("a", "ch001.xhtml")).toEqual([]);
  },
});

testMessage("unusable-link", "a link to a file on the author's computer", {
  files: { "a.md": "# A\n\nSee [my notes](file:///home/ada/notes.txt)." },
  at: "a.md:3",
  severity: "warning",
  says: "leads to a file on one computer",
  shows: ({ epub }) => {
    expect(epub.text()).toBe("A See my notes.");
    expect(epub.texts("a", "ch001.xhtml")).toEqual([]);
  },
});

testMessage("duplicate-id", "two headings with one id", {
  files: { "a.md": "# A\n\n## Ink {#it}\n\n## Pens {#it}" },
  at: "a.md:5",
  severity: "warning",
  says: 'so here it is "it-1"',
  shows: ({ site }) => expect(site.html("a.html")).toMatch(/<h2 id="it">Ink.*<h2 id="it-1">Pens/s),
});

testMessage("unknown-format", "a slip in a format's name", {
  files: { "a.md": "# A\n\n::: {.content-hidden when-format=epubb}\nText.\n:::" },
  at: "a.md:3",
  severity: "warning",
  says: /no format "epubb"\nDid you mean "epub"/,
  shows: ({ epub }) => expect(epub.text()).toBe("A Text."),
});
