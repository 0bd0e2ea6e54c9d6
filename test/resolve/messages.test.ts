import { expect } from "vitest";
import { testMessage } from "../support/messages.ts";

testMessage("unknown-label", "a slip in a label", {
  files: { "a.md": "# A\n\nSee @eq:sun.\n\n$$a$$ {#eq:sum}" },
  at: "a.md:3",
  severity: "warning",
  says: /"eq:sun"\nDid you mean "eq:sum"/,
  shows: ({ epub }) => expect(epub.texts("strong")).toEqual(["eq:sun?"]),
});

testMessage("duplicate-label", "one label in two lessons, and a reference from a third", {
  files: { "a.md": "# A\n\n$$a$$ {#eq:sum}", "b.md": "# B\n\n$$b$$ {#eq:sum}", "c.md": "# C\n\nSee @eq:sum." },
  at: "c.md:3",
  severity: "warning",
  says: "leads to the one in a.md",
  shows: ({ site }) => expect(site.href("Equation 1.1", "c.html")).toBe("a.html#eq:sum"),
});

testMessage("bad-formula", "a command that TeX does not have", {
  files: { "a.md": "# A\n\nSo $\\nosuch{x}$." },
  at: "a.md:3",
  severity: "warning",
  says: /shown as its source: .*nosuch/,
  shows: ({ epub }) => {
    expect(epub.text()).toContain("\\nosuch{x}");
    expect(epub.select("math")).toEqual([]);
  },
});

testMessage("unknown-term", "a slip in a term", {
  files: { "a.md": "# A\n\nA [codx]{.term}.\n\n::: glossary\ncodex\n:   A book.\n:::" },
  at: "a.md:3",
  severity: "warning",
  says: /defines "codx"\nDid you mean "codex"/,
  shows: ({ epub }) => {
    expect(epub.text()).toBe("A A codx. codex A book.");
    expect(epub.texts("a", "ch001.xhtml")).toEqual([]);
  },
});

testMessage("unknown-index-entry", 'a "see" that leads to no entry', {
  files: { "a.md": "# A\n\nHides.\\index{skin|see{vellum}}" },
  at: "a.md:3",
  severity: "warning",
  says: 'the index points to "vellum"',
  shows: ({ epub }) => {
    expect(epub.text()).toContain("skin, see vellum");
    expect(epub.href("vellum")).toBeUndefined();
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
