import { expect, test } from "vitest";
import { plainText } from "../../../src/model/nodes.ts";
import { markPages } from "../../../src/write/shared/page-list.ts";
import { searcher } from "../../../src/write/site/browser/matching.ts";
import { parse } from "../../support/markdown.ts";
import { testSetting } from "../../support/settings.ts";

/** The lesson's text, with "|41|" where that page starts. */
function marked(source, ...texts) {
  const pages = texts.map((text, index) => ({ label: String(index + 1), lessons: ["a.md"], text }));
  const [{ body }] = markPages({ lessons: [{ path: "a.md", body: parse(source).body }] }, pages).lessons;
  const shown = (key, node) => {
    if (node?.attributes?.pairs?.role) return { kind: "text", text: `|${node.attributes.pairs["aria-label"]}|` };
    if (!node?.pageStarts) return node;
    const lines = node.text.split("\n");
    for (const { line, mark } of node.pageStarts) lines[line] = shown(key, mark).text + lines[line];
    return { kind: "text", text: lines.join(" ") };
  };
  return plainText(JSON.parse(JSON.stringify(body, shown)));
}

const rowing = "Rowing needs two oars and a steady hand.";
const sailing = "Sailing needs wind, and more patience than most have.";

test("a mark stands before the word in which its page starts", () => {
  const pages = ["Chapter 1 Boats Rowing needs two oars and a stea-", `dy hand. ${sailing}`];
  expect(marked(`# Boats\n\n${rowing} ${sailing}`, ...pages)).toBe(
    `|1|Boats Rowing needs two oars and a |2|steady hand. ${sailing}`,
  );
});

test("text that only one of the formats has does not move a mark", () => {
  const onScreen = "Press play to watch the film about the harbour.";
  expect(marked(`${rowing}\n\n${onScreen}\n\n${sailing}`, rowing, "", `Ask for the film on a disc. ${sailing}`)).toBe(
    `|1|${rowing} ${onScreen} |3|${sailing}`,
  );
});

test("a refrain is found where the last page left off", () => {
  expect(marked([rowing, sailing, rowing, sailing].join(" "), `${rowing} ${sailing}`, rowing, sailing)).toBe(
    `|1|${rowing} ${sailing} |2|${rowing} |3|${sailing}`,
  );
});

test("a page may start in a listing, or in a link", () => {
  const source = `\`\`\`\nrow(left_oar)\nrow(right_oar)\nrest_for(minutes)\n\`\`\`\n\nSee [the tables of the tides](a.md) first.`;
  expect(
    marked(source, "row(left_oar) row(right_oar)", "rest_for(minutes) See the", "tables of the tides first."),
  ).toBe("|1|row(left_oar) row(right_oar) |2|rest_for(minutes) See |3|the tables of the tides first.");
});

test.each([
  ["p. 41", ["#41"]],
  ["p41", ["#41"]],
  ["S. 41", ["#41"]],
  ["Seite 1", ["#1"]],
  ["p. iv", ["#iv"]],
  ["41", ["#41"]],
  ["week 41", []],
  ["iv", []],
])("the search takes %s", (query, urls) => {
  const pages = ["iv", "1", "41"].map((page) => ({
    url: `#${page}`,
    lesson: "A",
    heading: `Seite ${page}`,
    text: "",
    page,
  }));
  expect(searcher(pages)(query, 9).hits.map(({ section }) => section.url)).toEqual(urls);
});

testSetting("page-list", "marks the PDF's pages in the EPUB and on the site, and makes no PDF", {
  value: "true",
  files: { "a.md": `# Boats\n\n${rowing}^[A note.]\n\n\\newpage\n\n${sailing}` },
  options: { formats: ["site", "epub"] },
  read(built) {
    const marks = (html) =>
      [...html.matchAll(/aria-label="(\d+)"[^>]*>(?:<[^>]*>)*([A-Z]\w+)/g)].map((m) => m[1] + m[2]);
    const epub = [...built.epub.files.keys()]
      .filter((name) => name.endsWith("html"))
      .map((name) => built.epub.html(name));
    const listed = /epub:type="page-list".*/s.exec(epub.join())?.[0].match(/#page-\d/g);
    return [marks(String(built.file(/a\.html/))), marks(epub.join()), listed, built.all.has("boats.pdf")];
  },
  gives: [["1Boats", "2Sailing"], ["1Boats", "2Sailing"], ["#page-1", "#page-2"], false],
  otherwise: [[], [], undefined, false],
});
