import { expect, test } from "vitest";
import { build, square } from "../../../support/build.ts";
import { testMessage } from "../../../support/messages.ts";

const hidden = "solutions: instructor";
const page = (text, settings = "", options = {}) =>
  build({ "a.md": `# A\n\n${text}`, "course.yaml": settings, "s.svg": square() }, { formats: ["site"], ...options });
const shown = (built) => built.site.text("a.html").replace(/^A ?/, "");

test.each([
  ["::: answer\nNine.\n:::\n\n::: Solution\nTen.\n:::\n\nOpen.", "Open."],
  ["Count [the nine]{.instructor} boats [again]{.instructor}.", "Count boats."],
  ["[[The key]{.instructor}](key.csv) Open.", "Open."],
  ["Open.[^1] [Key][k]\n\n::: instructor\n[^1]: Nine.\n\n[k]: https://example.org/\n:::", "Open. Key"],
  ["Open.[^1]\n\n## Notes {.instructor}\n\nNine.\n\n[^1]: For all.", "Open.1 For all."],
  ["## [Answers]{.instructor}\n\nNine.\n\n## Open", "Open"],
  ["::: {#sol-one}\nNine.\n:::\n\n## Sol y sombra", "Sol y sombra"],
  ["```{r one-solution}\n9\n```\n\n```{r, echo=FALSE, eval=FALSE}\n10\n```\n\nOpen.", "Open."],
  ["\\begin{solution}\nNine.\n\\end{solution}\n\nOpen.", "Open."],
  ["- One\n{%- comment -%}\n- Nine {% comment %}x{% endcomment %} ten\n{%- endcomment -%}\n- Two", "One Two"],
])("%j is left out, and draws no warning", async (text, open) => {
  const built = await page(text, hidden, { strict: true });
  expect([built.ok, shown(built)]).toEqual([true, open]);
});

test.each([
  ["::: instruction\nRow.\n:::\n\n::: resolution\nAgreed.\n:::", "Row. Agreed."],
  [
    '<div class="instructor-photo">Kit.</div>\n\n## Instructor\n\nDear {instructor},',
    "Kit. Instructor Dear {instructor},",
  ],
  ["`[x]{.instructor}` and `{% comment %}`", "[x]{.instructor} and {% comment %}"],
  ["```\n::: instructor\nShown.\n:::\n```", "::: instructor Shown. :::"],
  ["```sol\ncontract A {}\n```", "contract A {}"],
  ["::: answer-space\nRoom.\n:::", "Room."],
])("%j is for everyone", async (text, open) => {
  const built = await page(text, hidden);
  expect([built.said, shown(built)]).toEqual([[], open]);
});

test.each([
  ["::: instuctor\nNine.\n:::", "misspelt-secret", 'the mark "instructor"'],
  ["::: solutions\nNine.\n:::", "misspelt-secret", 'the mark "solution"'],
  ['::: {.callout-tip title="Solution" collapse=true}\nNine.\n:::', "misspelt-secret", 'the mark "solution"'],
  ["<details><summary>Show the answer</summary>Nine.</details>", "misspelt-secret", 'the mark "solution"'],
  ["::: {.content-visble when-profile=instructor}\nNine.\n:::", "misspelt-secret", '"content-visible"'],
  ["::: {.content-hidden when-profile=student}\nNine.\n:::", "misspelt-secret", '"learner"'],
  ["{% coment %}Nine.{% endcomment %}", "misspelt-secret", '"comment"'],
  [":: instructor\nNine.\n::", "malformed-secret", '"::: instructor"'],
  ["    ::: instructor\n    Nine.\n    :::", "malformed-secret", "not indented"],
  ["::: instructor Nine boats. :::", "malformed-secret", "on a line of its own"],
  ["[Nine.]{instructor}", "malformed-secret", "{.instructor}"],
  ["[Nine.]{.instructor", "malformed-secret", "{.instructor}"],
  ["##Answers {.instructor}\n\nNine.\n\n##", "malformed-secret", "a space after the signs"],
])("%j is left out, with a warning", async (text, code, words) => {
  const built = await page(`${text}\n\n## Open`, hidden);
  const warnings = built.messages.filter(({ severity }) => severity === "warning");
  expect(warnings).toMatchObject([{ code, line: 3 }]);
  expect(`${warnings[0].text} ${warnings[0].remedy}`).toContain(words);
  expect(shown(built)).toBe("Open");
});

test("a secret heading takes its subsections with it, as far as the next heading of its level", async () => {
  const text = "## Key {.instructor}\n\nNine.\n\n### Working\n\nFour and five.\n\n## Open\n\n### Task\n\nCount.";
  expect(shown(await page(text))).toBe("Open Task Count.");
});

test("a block that its list ends too soon is secret as far as its own fence", async () => {
  expect(shown(await page("1. Count.\n\n   ::: solution\n\nNine.\n:::\n\nOpen.", hidden))).not.toContain("Nine");
});

test("the instructor's edition shows every marked value, without the marks, and has the learner's ids", async () => {
  const files = {
    "a.md": `---\ntitle: Boats [nine]{.instructor}\nsubtitle: Sails [ten]{.instructor}\n---\n
## Oars [two]{.instructor}\n\n::: {.tip title="*Row* [hard]{.instructor}"}\nText.\n:::`,
  };
  const seen = async (edition) => {
    const { site, written } = await build(files, { edition });
    return [site.text("a.html"), site.href("", "a.html"), written.at(0).path.replace(/.*\//, "")];
  };
  expect(await seen("learner")).toEqual(["Boats Sails Oars Row Text.", "#oars", "boats.epub"]);
  expect(await seen("instructor")).toEqual([
    "Boats nine Sails ten Oars two Row hard Text.",
    "#oars",
    "boats-nine.epub",
  ]);
});

test("a lesson that is wholly secret has no page, and gives the course no title", async () => {
  const built = await build({
    "a.md": "---\ntitle: Nine\n---\n\n::: instructor\nNine.\n:::",
    "b.md": "# Boats\n\n[Key](a.md)",
  });
  expect([built.course.settings.title, built.site.names, built.said]).toEqual(["Boats", ["b.html", "index.html"], []]);
});

test("a lesson may keep its own solutions back, and an index all of them", async () => {
  const lesson = "# T\n\nCount.\n\n::: solution\nNine.\n:::";
  const own = await build({ "a.md": `---\n${hidden}\n---\n${lesson}`, "b.md": lesson });
  expect([own.site.text("a.html"), own.site.text("b.html")]).toEqual(["T Count.", "T Count. Solution Nine."]);
  expect((await build({ "index.md": `---\n${hidden}\n---\nHello.`, "b.md": lesson })).site.text("b.html")).toBe(
    "T Count.",
  );
});

test("in a Jekyll site, a comment holds in code too", async () => {
  const built = await build({
    "_config.yml": "title: T",
    "a.md": "# A\n\n```\nx = {% comment %}9{% endcomment %}\n```",
  });
  expect(built.site.text("a.html")).toBe("A x =");
});

test("what a transform marks is left out too", async () => {
  const mark = (course) => ({
    ...course,
    lessons: course.lessons.map((lesson) => ({
      ...lesson,
      body: lesson.body.map((node) =>
        node.kind === "div" ? { ...node, attributes: { classes: ["instructor"], pairs: {} } } : node,
      ),
    })),
  });
  expect(shown(await page("::: mine\nNine.\n:::\n\nOpen.", "", { transforms: [mark] }))).toBe("Open.");
});

testMessage("misspelt-secret", "a span", {
  files: { "a.md": "# A\n\nCount [nine]{.intsructor}." },
  at: "a.md:3",
  severity: "warning",
  says: 'Mark it "instructor"',
  shows: (built) => expect(shown(built)).toBe("Count."),
});

testMessage("malformed-secret", "a dialect that has no fences", {
  files: { "a.md": "# A\n\n::: instructor\nNine.\n:::\n\nOpen.", "course.yaml": "from: gfm" },
  at: "a.md:3",
  severity: "warning",
  says: "+fenced_divs",
  shows: (built) => expect(shown(built)).toBe("Open."),
});

testMessage("doubtful-hiding", "a misspelt key", {
  files: { "a.md": "---\ntitle: A\ndarft: true\ncraft: true\n---\nText." },
  at: "a.md:3",
  severity: "warning",
  says: 'Did you mean "draft: true"?',
  shows: (built) => expect(built.said).toHaveLength(1),
});

test.each(["solutions: instuctor", "solution: instructor", "solutions: hidden", "solutions: false"])(
  "%s hides the solutions, with a warning",
  async (settings) => {
    const built = await page("::: solution\nNine.\n:::\n\nOpen.", settings);
    expect([shown(built), built.said.at(-1)]).toEqual(["Open.", "course.yaml:1 doubtful-hiding"]);
  },
);

test.each(["---\ndraft: ture\n---\nNine.", "Nine.\n\n---\ndraft: true\n---\n"])("%j is a draft", async (text) => {
  expect((await build({ "a.md": "# A", "b.md": text })).site.names).toEqual(["a.html", "index.html"]);
});

testMessage("secret-in-file", "a linked worksheet, in any encoding", {
  files: {
    "a.md": "# A\n\n[Sheet](s.dat)",
    "s.dat": Buffer.from("\ufeffCount.\n\n::: instructor\nNine.\n:::", "utf16le"),
  },
  at: "a.md:3",
  severity: "warning",
  says: "line 3",
  shows: (built) => expect([shown(built), built.site.files.has("s.dat")]).toEqual(["Sheet", false]),
});

test.each([
  ["![Map](m.svg)", { "m.svg": square().replace("<rect", '<text class="instructor">Nine</text><rect') }],
  ["[Sheet](_s.txt)", { "_s.txt": "---\nsolutions: instructor\n---\n::: solution\nNine.\n:::" }],
  ["[Toy](toy.html)", { "toy.html": '<iframe src="k.html"></iframe>', "k.html": '<p class="instructor">Nine.</p>' }],
])("%s does not bring a secret along", async (text, files) => {
  const built = await build({ "a.md": `# A\n\n${text}`, ...files }, { formats: ["site"] });
  expect(built.said).toContain("a.md:3 secret-in-file");
  expect([...built.all].filter(([, bytes]) => bytes.includes("Nine")).map(([name]) => name)).toEqual([]);
});

test("a file that only the instructor's text links to is not offered as a lesson", async () => {
  const files = { "a.md": "# A\n\n::: instructor\n[Key](key.md)\n:::\n\nOpen.", "key.md": "# Key\n\nNine." };
  expect((await build({ ...files, "course.yaml": "lessons: [a.md]" })).said).toEqual([]);
});

test.each([
  ["Solution to Exercise 1", false],
  ["Model answer", false],
  ["Answer key", false],
  ["Answers: part one", false],
  ["Answer these questions", true],
  ["Solutions of acids", true],
])("a folded block with the title %s is shown: %s", async (title, shown) => {
  const lesson = `# Boats\n\nRow.\n\n::: {.callout-note collapse="true"}\n## ${title}\nKeelhaul.\n:::`;
  const built = await build({ "course.yaml": "solutions: instructor", "a.md": lesson }, { formats: ["site"] });
  expect(String(built.file(/a\.html/)).includes("Keelhaul")).toBe(shown);
});
