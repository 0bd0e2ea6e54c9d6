import { expect } from "vitest";
import { testMessage } from "../../support/messages.ts";

testMessage("no-labels", "a course in Finnish", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "title: Muste\nlang: fi" },
  at: "course.yaml:2",
  severity: "note",
  says: 'none for "fi"',
  shows: ({ epub }) => expect(epub.texts("h1", "toc.xhtml")).toEqual(["Contents"]),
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
