import { expect } from "vitest";
import { square } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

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
