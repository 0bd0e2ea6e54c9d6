import { expect } from "vitest";
import { testMessage } from "../../support/messages.ts";

testMessage("unknown-dialect", "a slip in the dialect's name", {
  files: { "a.md": "# A\n\nText.", "course.yaml": "lang: en\nfrom: comonmark" },
  at: "course.yaml:2",
  severity: "error",
  says: /"comonmark"\nDid you mean "commonmark"/,
});

testMessage("unknown-switch", "a slip in a switch", {
  files: { "a.md": "# A\n\nIt's.", "course.yaml": "lang: en\nfrom: markdown-smrt" },
  at: "course.yaml:2",
  severity: "warning",
  says: /"-smrt" has no effect\nDid you mean "smart"/,
  shows: ({ epub }) => expect(epub.text()).toBe("A It’s."),
});

testMessage("front-matter-not-yaml", "front matter in JavaScript", {
  files: { "a.md": '---js\n{ title: "Ink" }\n---\n# A\n\nText.' },
  at: "a.md:1",
  severity: "warning",
  says: 'front matter in "js" is not read',
  shows: ({ epub }) => expect(epub.text()).toBe("A Text."),
});

testMessage("include-cycle", "a file that includes the lesson that includes it", {
  files: { "a.md": "# A\n\n{{< include _b.md >}}", "_b.md": "Text.\n\n{{< include a.md >}}" },
  at: "_b.md:3",
  severity: "error",
  says: "a.md → _b.md → a.md",
});

testMessage("missing-anchor", "a region that the included file does not mark", {
  files: {
    "book.toml": "[book]",
    "src/SUMMARY.md": "- [A](a.md)",
    "src/a.md": "# A\n\nBefore.\n\n{{#include code.txt:loop}}\n\nAfter.",
    "src/code.txt": "Whole.",
  },
  at: "src/a.md:5",
  severity: "warning",
  says: '"code.txt" has no region "loop"',
  shows: ({ epub }) => expect(epub.text()).toBe("A Before. After."),
});

testMessage("unclosed-block", "a block with no closing fence", {
  files: { "a.md": "# A\n\n::: note\nInside.\n\nLater." },
  at: "a.md:3",
  severity: "warning",
  says: "never closed",
  shows: ({ epub }) => expect(epub.texts(".box-note")).toEqual(["Note Inside. Later."]),
});

testMessage("stray-fence", "a closing fence with no block", {
  files: { "a.md": "# A\n\nBefore.\n\n:::\n\nAfter." },
  at: "a.md:5",
  severity: "warning",
  says: "closes no block",
  shows: ({ epub }) => expect(epub.text()).toBe("A Before. After."),
});

testMessage("undefined-note", "a call with no note", {
  files: { "a.md": "# A\n\nSwim.[^otter] Dive.[^otters]\n\n[^otters]: About otters." },
  at: "a.md:3",
  severity: "warning",
  says: /"otter" has no text.*\nDid you mean "otters"/,
  shows: ({ epub }) => {
    expect(epub.text()).toContain("Swim.[^otter] Dive.");
    expect(epub.notes()).toEqual(["About otters."]);
  },
});

testMessage("unused-note", "a note with no call", {
  files: { "a.md": "# A\n\nSwim.\n\n[^1]: About otters." },
  at: "a.md:5",
  severity: "warning",
  says: 'Put "[^1]" in the text',
  shows: ({ epub }) => expect(epub.text()).toBe("A Swim."),
});

testMessage("duplicate-note", "two notes with one label", {
  files: { "a.md": "# A\n\nSwim.[^1]\n\n[^1]: First.\n\n[^1]: Second." },
  at: "a.md:5",
  severity: "warning",
  says: "written again on line 7",
  shows: ({ epub }) => expect(epub.notes()).toEqual(["Second."]),
});

testMessage("unknown-variable", "a variable with no value", {
  files: { "a.md": "# A\n\nRoom {{< var room >}}." },
  at: "a.md:3",
  severity: "warning",
  says: '"room" has no value',
  shows: ({ epub }) => {
    expect(epub.text()).toBe("A Room room?.");
    expect(epub.texts("strong")).toEqual(["room?"]);
  },
});

testMessage("unknown-shortcode", "a shortcode of some extension", {
  files: { "a.md": "# A\n\nSee {{< fa star >}}." },
  at: "a.md:3",
  severity: "warning",
  says: 'the shortcode "fa" is unknown',
  shows: ({ epub }) => expect(epub.text()).toBe("A See {{< fa star >}}."),
});

testMessage("unknown-tex", "a command of some package", {
  files: { "a.md": "# A\n\nA \\fancy{word} here." },
  at: "a.md:3",
  severity: "warning",
  says: "\\fancy is TeX with no plain meaning",
  shows: ({ epub }) => expect(epub.text()).toBe("A A word here."),
});

testMessage("unknown-tag", "a placeholder in angle brackets", {
  files: { "a.md": "# A\n\nType <filename> here." },
  at: "a.md:3",
  severity: "warning",
  says: "<filename> is read as an HTML tag",
  shows: ({ epub }) => expect(epub.text()).toBe("A Type here."),
});

testMessage("raw-for-one-format", "a block for RTF alone", {
  files: { "a.md": "# A\n\nText.\n\n```{=rtf}\n{\\b Bold}\n```" },
  at: "a.md:5",
  severity: "note",
  says: "{=rtf} is left out of every other format",
  shows: ({ epub }) => expect(epub.text()).toBe("A Text."),
});

testMessage("code-not-run", "a chunk of R", {
  files: { "a.Rmd": "# A\n\n```{r}\n6 * 7\n```" },
  at: "a.Rmd:3",
  severity: "note",
  says: "never run",
  shows: ({ epub }) => {
    expect(epub.text()).toBe("A 6 * 7");
    expect(epub.texts("pre")).toEqual(["6 * 7"]);
  },
});

testMessage("liquid-not-run", "a condition in a Jekyll lesson", {
  files: {
    "_config.yml": "title: Ink\ncarpentry: swc",
    "_episodes/a.md": "---\ntitle: A\n---\n{% if site.open %}\nWelcome.\n{% endif %}",
  },
  at: "_episodes/a.md:4",
  severity: "warning",
  says: "{% if site.open %} is Liquid",
  shows: ({ epub }) => expect(epub.text()).toBe("A Welcome."),
});

testMessage("page-reference", "a page that most formats lack", {
  files: { "a.md": "# A {#sec:a}\n\nSee page \\pageref{sec:a}." },
  at: "a.md:3",
  severity: "note",
  says: '"sec:a" and not its page',
});
