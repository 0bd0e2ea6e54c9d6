/** Follows each "ibid." and "(n 3)" in each output, as a reader would, and must arrive at the work that was cited. */
import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { build } from "../../support/build.ts";
import { Pdf } from "../../support/readers.ts";

const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) });
const works = ["ASH", "BAY", "COLE"];
const library = works.map((name) => `@book{${name}, title = {{${name}}}}`).join("\n");

/** A style whose back-references do not name their work. Each page that is cited tells which work was meant. */
const style = (kind) => `<style xmlns="http://purl.org/net/xbiblio/csl" class="${kind}" version="1.0">
<citation><sort><key variable="title"/></sort><layout prefix="CITE " suffix=" END" delimiter="; "><group delimiter=" ">
<choose>
  <if position="ibid"><text value="IBID"/></if>
  <else-if variable="first-reference-note-number"><text variable="first-reference-note-number" prefix="BACK"/></else-if>
  <else><text variable="title"/></else>
</choose>
<text variable="locator" prefix="AT"/>
</group></layout></citation></style>`;

const cluster = fc.uniqueArray(fc.constantFrom(...works), { minLength: 1, maxLength: 2, size: "max" });
const single = fc.constantFrom(...works).map((work) => [work]);
const shapes = {
  plain: (cite) => `Text ${cite}.`,
  link: (cite) => `See [the tides](https://example.org/t). Text ${cite}.`,
  paper: (cite) => `::: {.content-visible when-format=pdf}\nText ${cite}.\n:::`,
  screen: (cite) => `Text. [More ${cite}.]{.noprint}`,
  secret: (cite) => `::: instructor\nText ${cite}.\n:::`,
  slide: (cite) => `::: slide\nText ${cite}.\n:::`,
  solution: (cite) => `::: solution\nText ${cite}.\n:::`,
};
const noteShapes = {
  note: (cite) => `Text.^[MINE ${cite} words]`,
  shared: (cite) => `Text.[^again] More ${cite}.`,
  cell: (cite) => `| Head |\n|---|\n| Cell ${cite} |`,
};

const courses = (kind) => {
  const all = [shapes.plain, shapes.plain, ...Object.values({ ...shapes, ...(kind === "note" ? noteShapes : {}) })];
  const block = fc.tuple(fc.constantFrom(...all), fc.oneof(single, single, cluster));
  const lesson = fc.record({ continues: fc.boolean(), blocks: fc.array(block, { minLength: 6, maxLength: 12 }) });
  return fc
    .record({
      lessons: fc.array(lesson, { minLength: 3, maxLength: 3 }),
      addresses: fc.boolean(),
      solutions: fc.constantFrom("inline", "appendix"),
    })
    .map(({ lessons, addresses, solutions }) => {
      const meant = [];
      const cite = (keys) => `[${keys.map((key) => `@${key}, ${meant.push(key)}`).join("; ")}]`;
      const texts = lessons.map(({ continues, blocks }, index) => {
        const title = continues && index > 0 ? "## More" : "# CHAPTER";
        const body = blocks.map(([shape, keys]) => shape(cite(keys)));
        return [`${index}.md`, [title, ...body, "[^again]: MINE words"].join("\n\n")];
      });
      const settings = `title: T\ncsl: s.csl\nsolutions: ${solutions}\nlinks-as-notes: ${addresses && kind === "note"}
header: false\nfooter: false\ntoc: false\nlabels: { solutions: CHAPTER }`;
      return {
        meant,
        files: { ...Object.fromEntries(texts), "course.yaml": settings, "s.csl": style(kind), "r.bib": library },
      };
    });
};

const untagged = (markup) =>
  String(markup)
    .replace(/^.*<(main|body)[^>]*>|<sup.*?<\/sup>/gs, " ")
    .replace(/<li [^>]*value="(\d+)"[^>]*>/g, " $1 ")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ");

/** What a reader has in hand at one time, in each output: a page, a chapter, a handout, a deck or a whole file. */
async function unitsOf(built) {
  const units = [];
  for (const [name, bytes] of built.all) {
    const add = (texts) => units.push(...texts.map((text) => ({ name, text })));
    const inner = /\.(epub|docx)$/.test(name) ? Object.entries(unzipSync(bytes)) : [];
    const part = (pattern) => inner.filter(([path]) => pattern.test(path)).map(([, each]) => String(Buffer.from(each)));
    if (/^site\/.*(pdf|epub)$|^site\/(slides|handouts)/.test(name)) continue;
    if (name.endsWith(".html")) add(name === "export/t.html" ? untagged(bytes).split("CHAPTER") : [untagged(bytes)]);
    if (name.endsWith(".epub")) add(part(/ch\d+\.xhtml/).map(untagged));
    if (name.endsWith(".pdf")) add((await Pdf.open(bytes)).text.split(name.includes("/") ? /$^/ : "CHAPTER"));
    if (name.endsWith(".docx")) {
      // Word numbers the notes itself, in the order of their calls.
      const notes = part(/footnotes\.xml$/)[0].match(/<w:footnote w:id.*?<\/w:footnote>/gs) ?? [];
      const numbered = notes.map((note, index) => `${index + 1} ${untagged(note)}`).join(" ");
      add([`${untagged(part(/document\.xml$/)[0])} ${numbered}`.replace(/\s+/g, " ")]);
    }
  }
  return units;
}

const citesIn = (text) =>
  [...text.matchAll(/(IBID|BACK\d+|ASH|BAY|COLE) AT(\d+)/g)].map(([, form, page]) => ({ form, page }));

/** Each note by its number, or else each citation in the text by its turn. */
function entriesOf(text, kind) {
  if (kind !== "note") return (text.match(/CITE.*?END/g) ?? []).map((each, index) => [index + 1, citesIn(each)]);
  const notes = [...text.matchAll(/(\d+)\.? (CITE.*?END|MINE.*?words|https)/g)];
  return notes.map(([, number, words]) => [Number(number), citesIn(words)]).sort(([a], [b]) => a - b);
}

function faultsIn({ name, text }, kind, meant, counts) {
  const notes = new Map();
  const faults = [];
  for (const [number, cites] of entriesOf(text, kind)) {
    const own = [];
    notes.set(number, own);
    for (const { form, page } of cites) {
      const work = meant[page - 1];
      const before = own.length > 0 ? own.slice(-1) : notes.get(number - 1);
      const named = notes.get(Number(form.slice(4)))?.filter(({ isFull }) => isFull);
      if (form === "IBID") counts.ibid++;
      if (form.startsWith("BACK")) counts.back++;
      const arrives =
        form === "IBID"
          ? before?.length === 1 && before[0].work === work
          : form === work || named?.some((each) => each.work === work);
      if (!arrives) faults.push(`${name}: in ${number}, ${form} does not lead to ${work}`);
      own.push({ work, isFull: form === work });
    }
  }
  return faults;
}

test.each(["note", "in-text"])("in a %s style", async (kind) => {
  const counts = { ibid: 0, back: 0 };
  for (const [index, { files, meant }] of fc.sample(courses(kind), runs(2)).entries()) {
    const typeset = files["course.yaml"].includes("links-as-notes: true") || index === 0;
    const formats = ["site", "epub", "slides", "fragment", "html", "docx", ...(typeset ? ["pdf", "handouts"] : [])];
    const built = await build(files, { formats });
    const units = await unitsOf(built);
    const withCitations = new Set(units.filter(({ text }) => entriesOf(text, kind).length > 0).map(({ name }) => name));
    expect([...withCitations]).toEqual(
      expect.arrayContaining(["t.epub", "export/t.docx", ...(typeset ? ["t.pdf"] : [])]),
    );
    expect(units.flatMap((unit) => faultsIn(unit, kind, meant, counts))).toEqual([]);
  }
  expect(counts.ibid).toBeGreaterThan(10);
  if (kind === "note") expect(counts.back).toBeGreaterThan(10);
});
