import { expect, test } from "vitest";
import { build, library, square } from "../../support/build.ts";
import { wordPart } from "../../support/documents.ts";
import { testMessage } from "../../support/messages.ts";
import { Pages } from "../../support/readers.ts";

const notes = "csl: chicago-fullnote-bibliography-16th-edition";
const paper = (text) => `::: {.content-visible when-format=pdf}\n${text}\n:::`;

test("a format numbers only the notes and figures that it shows", async () => {
  const text = `# A\n\n${paper("One.^[Paper.]\n\n![P](s.svg){#fig:p}")}\n\nSee @fig:s.^[All.]\n\n![S](s.svg){#fig:s}`;
  const { epub } = await build({ "a.md": text, "s.svg": square() }, { strict: true });
  expect(epub.text()).toBe("A See Figure 1.1.1 Figure 1.1: S All.");
});

test("two formats may each have their own figure under one label", async () => {
  const web = "::: {.content-hidden when-format=pdf}\n![Web](s.svg){#fig:s}\n:::";
  const built = await build({
    "a.md": `# A\n\n@fig:s\n\n${paper("![Paper](s.svg){#fig:s}")}\n\n${web}`,
    "s.svg": square(),
  });
  expect([built.said, built.epub.text()]).toEqual([[], "A Figure 1.1 Figure 1.1: Web"]);
});

test("links, terms and macros hold though their block is for another format", async () => {
  const block = paper("## Aside\n\n\\newcommand{\\N}{n}\n\n::: glossary\nOar\n:   A pole.\n:::");
  const built = await build({ "a.md": `# A\n\n${block}\n\n[There](#aside), [oar]{.term}, $\\N$` });
  expect([built.said, built.site.text("a.html"), built.site.faults()]).toEqual([[], "A There, oar, n", []]);
});

testMessage("label-not-in-format", "a figure for paper only", {
  files: { "a.md": `# A\n\nSee @fig:p.\n\n${paper("![The map](s.svg){#fig:p}")}`, "s.svg": square() },
  at: "a.md:3",
  severity: "note",
  says: "has no number",
  shows: ({ epub }) => expect(epub.text()).toBe("A See “The map”."),
});

test("a note that is first called outside the slides has its text in the deck, where a figure keeps its number", async () => {
  const text = "# A\n\nProse.[^n]\n\n![P](s.svg){#fig:p}\n\n::: slide\nShown, as @fig:p.[^n]\n:::\n\n[^n]: The note.";
  const built = await build({ "a.md": text, "s.svg": square() }, { formats: ["slides"], strict: true });
  expect(built.file(/slides\/a\.html/).toString()).toMatch(/as Figure.1\.1\..*<li value="1"><p>The note\./s);
});

test("a deck keeps the speaker notes that follow a slide block, and not the prose", async () => {
  const text = "# A\n\n::: slide\nShown.\n:::\n\n::: notes\nAsk why.\n:::\n\nProse.";
  const built = await build({ "a.md": text }, { formats: ["slides"], strict: true });
  const deck = new Pages(built.all);
  expect([deck.texts(".content"), deck.texts("aside")]).toEqual([["Shown. Ask why."], ["Ask why."]]);
});

test("no ibid. follows a work that is folded away, unknown or given in full", async () => {
  const between = ["::: hint\nTwo [@ash, 2].\n:::", "Two [@nobody].", "[@bay]{.full}"];
  for (const text of between) {
    const built = await build({
      "a.md": `# A\n\nOne [@ash, 1].\n\n${text}\n\nThree [@ash, 3].`,
      "course.yaml": notes,
      "r.bib": library,
    });
    expect(built.epub.notes().at(-1)).toBe("Ash, Embers, 3.");
  }
});

test("Word gives a note again at its second call, where its ibid. would name another work", async () => {
  const text = "# A\n\nOne [@ash, 1]. Two.[^n] Three [@bay]. Four.[^n]\n\n[^n]: Mine. [@ash, 2].";
  const built = await build({ "a.md": text, "course.yaml": notes, "r.bib": library }, { formats: ["docx"] });
  const footnotes = wordPart(built.file(/docx$/), "word/footnotes.xml").replace(/<[^>]+>/g, "");
  expect(footnotes.match(/Mine.*?2/g)).toEqual(["Mine. Ibid., 2", "Mine. Ash, Embers, 2"]);
});

test("a citation links each name to its own work, also where one name holds the other", async () => {
  const bib = "@book{b, author={Ashby, L.}, title={B}, year=2001}\n@book{a, author={Ash, K.}, title={A}, year=2001}";
  const { site } = await build({ "a.md": "# A\n\n[@b; @a]", "course.yaml": "csl: apa", "r.bib": bib });
  expect([site.href("(Ash, 2001"), site.href("Ashby, 2001)")]).toEqual(["#ref-a", "#ref-b"]);
});
