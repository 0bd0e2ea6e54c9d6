import { expect } from "vitest";
import { testMessage } from "../../support/messages.ts";

testMessage("bad-template", "a condition that is left empty", {
  files: { "a.md": "# A\n\nText.", "_includes/site/footer.njk": "<footer>\n{% if %}</footer>" },
  at: "_includes/site/footer.njk:2",
  severity: "error",
  says: "delete it to use the one that comes with lessonpress",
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
