/** A lesson that is exported and imported again gives the same page. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, square } from "../../support/build.ts";
import { imported } from "../../support/imports.ts";

const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) });
const indented = (text, first, rest) => first + text.replaceAll("\n", `\n${rest}`);

/** Each "W" becomes a word of its own, and each "N" in an id a number. */
const phrases = [
  "*W* and **W**",
  "[W W]{.smallcaps} ~~W~~ W^2^ W~2~",
  "`W++` [W](https://example.org/a_b)",
  "W^[W *W*.]^[W.]",
  "[W W]{lang=de}",
  "[שלום!]{lang=he dir=rtl}",
  "\\$5, 100%, R&D, \\*W\\*, \\[W\\], \\<W\\>, \\@W",
  "$x + y$",
];

const blocks = [
  (words) => `W ${words} W.`,
  (words) => `- W ${words}\n- W\n  - W`,
  (words) => `3. W ${words}\n4. W`,
  (words) => `> W ${words}\n>\n> W.`,
  (words) => `W\n:   W ${words}`,
  (words) => `| W ${words}\n| W W`,
  (words) => `| W | W |\n|---|--:|\n| W ${words} | W |\n\n: W *W* {#tbl:tN}\n\nSee @tbl:tN.`,
  () => "![W *W*](s.svg){#fig:fN}\n\nSee @fig:fN.",
  () => "$$x + y$$ {#eq:eN}\n\nSee @eq:eN.",
  () => "```python\nif W:\n    W()\n```",
  () => '```{#lst:lN .c caption="W W"}\nW++;\n```',
  () => "::: {lang=ar dir=rtl}\nماء `i++` هنا.\n:::",
  () => "* * *",
];

const containers = [
  (text) => text,
  (text) => `### W {#hN}\n\n${text}\n\nSee [W](#hN).`,
  (text) => `::: note\n${text}\n:::`,
  (text) => `::: {.exercise title="W W"}\nW.\n\n::: solution\n${text}\n:::\n:::`,
  (text) => `::: {#thm:xN .theorem name="W"}\n${text}\n:::\n\nSee @thm:xN.`,
  (text) => `::: landscape\n${text}\n:::`,
  (text) => indented(`W.\n\n::: tip\n${text}\n:::`, "1.  ", "    "),
];

const passage = fc.tuple(...[containers, blocks, phrases].map((list) => fc.constantFrom(...list)));
const lessons = fc.array(passage, { minLength: 40, maxLength: 40 }).map((passages) => {
  const texts = passages.map(([container, block, words], index) =>
    container(block(words)).replaceAll("N", String(index)),
  );
  let count = 0;
  const front = "---\ntitle: W *W*\nsubtitle: W\nauthor: [W, W]\nabstract: W *W*.\n---\n\n## W";
  return [front, ...texts].join("\n\nW.\n\n").replace(/W/g, () => `word${count++}x`);
});

/** The tags, languages and words of the page. Whether a list is tight, and what things are named, may change. */
function outline(html: string): string[] {
  const tag = (_, name, attributes) => {
    const kept =
      attributes.match(/(lang|dir|start)="[^"]*"|\b(box-\w+|smallcaps|line-block|landscape|language-\w+)/g) ?? [];
    return /^\/?p$/.test(name) ? " " : `\n<${[name, ...kept].join(" ")}>`;
  };
  return html
    .replace(/\s+/g, " ")
    .replace(/<(\/?\w+)([^>]*)>/g, tag)
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").replace("> ", ">").trim());
}

test("through Word, with all its words, notes and structure", async () => {
  for (const lesson of fc.sample(lessons, runs(1))) {
    const first = await build({ "l.md": lesson, "s.svg": square() }, { formats: ["docx", "fragment"], strict: true });
    const back = await imported("a.docx", first.file(/docx$/));
    const second = await build(back.folder, { formats: ["fragment"] });
    expect(second.said).toEqual([]);
    expect(outline(String(second.file(/l\.html/)))).toEqual(outline(String(first.file(/l\.html/))));
  }
});

test("through OpenDocument, with all its words, notes and formulas", async () => {
  const [lesson] = fc.sample(lessons, runs(1));
  const first = await build({ "l.md": lesson, "s.svg": square() }, { formats: ["odt"], strict: true });
  const back = await imported("a.odt", first.file(/odt$/));
  expect(back.lesson.match(/word\d+x/g).sort()).toEqual(lesson.match(/word\d+x/g).sort());
  expect(back.lesson.match(/^\[\^\d+\]:/gm)).toHaveLength(lesson.match(/\^\[/g).length);
  expect(back.lesson.match(/\$x \+ y/g)).toHaveLength(lesson.match(/\$x \+ y/g).length);
});
