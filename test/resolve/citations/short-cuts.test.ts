/** The engine with its short cuts must give what it gives without them, on libraries where names and years clash. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareEngine } from "../../../src/resolve/citations/engine.ts";
import { readStyle } from "../../../src/resolve/citations/styles.ts";

const runs = { seed: Number(process.env.SEED ?? 1), numRuns: 2 * Number(process.env.RUNS ?? 1), endOnFailure: true };
const oneOf = fc.constantFrom;
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: rare, weight: 1 });

const person = mostly(
  fc.record({ family: oneOf("Ash", "Ashe", "Bay", "Cole", "Müller"), given: oneOf("Kit", "Kim", "K.", "Lu Mo") }),
  oneOf(
    { family: "van Loon", given: "Wim" },
    { family: "Loon", given: "wim" },
    { family: "loon", given: "Wim" },
    { family: "O'Hara", given: "Jean-Luc de" },
    { family: "McAsh", given: "Kit, Jr." },
    { family: "山田", given: "太郎" },
    { literal: "Ash and Bay" },
    { literal: "Salt & Co" },
  ),
);
const people = mostly(
  fc.array(person, { minLength: 1, maxLength: 2 }),
  fc.array(person, { minLength: 3, maxLength: 8, size: "max" }),
);
const work = fc.record({
  type: mostly(oneOf("article-journal", "book"), oneOf("webpage", "chapter", "personal_communication", "legal_case")),
  title: oneOf("Mud", "On mud:  a guide", `The "wet" <i>fen</i>'s edge`, "Salt & 2² < 5"),
  page: oneOf("3", "101-108"),
  issued: mostly(
    oneOf({ "date-parts": [[2001]] }, { "date-parts": [[2002]] }, { "date-parts": [[1901]] }),
    oneOf(undefined, { "date-parts": [[2001, 3, 4]] }, { "date-parts": [[2001]], circa: true }, { literal: "2001" }),
  ),
  author: mostly(people, oneOf(undefined)),
  editor: mostly(oneOf(undefined), people),
  translator: mostly(oneOf(undefined), people),
  "container-title": oneOf(undefined, "Notes"),
  volume: oneOf(undefined, "2"),
  edition: oneOf(undefined, "2", "revised"),
  publisher: oneOf(undefined, "Pond Press"),
  URL: mostly(oneOf(undefined), oneOf("https://example.org/")),
});
/** Most works of a library have the same fields, which is what some short cuts count on. */
const inCommonShape = work.map(({ author, issued, title, page }) => ({ type: "book", author, issued, title, page }));
const size = 40;
const cite = fc
  .record({
    key: fc.nat(size - 1).map((index) => `w${index}`),
    mode: mostly(oneOf("normal"), oneOf("inText", "suppressAuthor")),
    locator: oneOf(undefined, "1", "2", "12", "101-108"),
  })
  .map((each) => ({ ...each, label: each.locator && "page" }));
const courses = fc.record({
  works: fc.array(fc.oneof(work, inCommonShape), { minLength: size, maxLength: size }),
  cited: fc.array(mostly(fc.tuple(cite), fc.tuple(cite, cite, cite)), { minLength: 60, maxLength: 60 }),
});

const noFiles = { find: () => ({}) };

test.each([
  ["chicago-author-date", "en-US"],
  ["apa", "de"],
  ["harvard-cite-them-right", "en-GB"],
  ["elsevier-harvard", "en-US"],
  ["associacao-brasileira-de-normas-tecnicas", "pt-BR"],
  ["mla", "en-US"],
  ["chicago-fullnote-bibliography-16th-edition", "fr"],
  ["ieee", "en-US"],
])("%s, in %s", (name, lang) => {
  const property = fc.property(courses, ({ works, cited }) => {
    const registry = {
      style: readStyle({ name, position: { file: "" } }, noFiles),
      lang,
      works: works.map((item, index) => [`w${index}`, { format: "csl", item }]),
    };
    const clusters = cited.map((cites, index) => ({ cites, note: index + 1 }));
    const answer = (isPlain) => prepareEngine(JSON.parse(JSON.stringify(registry)), isPlain)(clusters);
    const plain = answer(true);
    expect(plain.citations).toHaveLength(clusters.length);
    expect(answer(false)).toEqual(plain);
  });
  fc.assert(property, runs);
});
