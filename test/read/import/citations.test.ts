import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { build } from "../../support/build.ts";
import { escaped, imported, wordField, wordFile, wordParagraph, wordRun } from "../../support/imports.ts";

const work = (family, title, year = 2012) => ({
  id: "ITEM-1",
  type: "book",
  title,
  author: [{ family, given: "Ada", suffix: "" }],
  issued: { "date-parts": [[year]] },
});
const paths = { uris: ["u:1"], itemData: work("Reed", "Marsh paths") };
const tides = { uris: ["u:2"], itemData: work("Reed", "Tides") };
const embers = { itemData: work("Müller-Ash", "Embers", 2001) };
const json = (citationItems, more = {}) => JSON.stringify({ citationItems, ...more });
const zotero = (items, more = {}) =>
  wordField(` ADDIN ZOTERO_ITEM CSL_CITATION ${json(items, more)} `, wordRun("(as shown)"));
const said = (words, field) => wordParagraph(wordRun(`${words} `) + field + wordRun("."));
const list = wordParagraph(
  wordField(
    ' ADDIN ZOTERO_BIBL {"uncited":[]} CSL_BIBLIOGRAPHY ',
    `${wordRun("Old entry")}</w:p><w:p>${wordRun("Another")}`,
  ),
);

test("Zotero's and Mendeley's fields become citations of works with readable keys, and the lesson builds", async () => {
  const tag = `MENDELEY_CITATION_v3_${Buffer.from(json([{ ...embers, locator: "2", label: "chapter" }])).toString("base64")}`;
  const body = [
    said(
      "One",
      zotero([
        { ...paths, prefix: "see <i>also</i>", locator: "9", label: "page", suffix: "on mud" },
        { ...tides, locator: "3-5" },
      ]),
    ),
    said("Reed", zotero([{ uris: ["u:1"], "suppress-author": true, locator: "xii n" }])),
    said(
      "Desktop",
      wordField(`ADDIN CSL_CITATION ${json([embers])}`, wordRun("1", '<w:vertAlign w:val="superscript"/>')),
    ),
    said(
      "Cite",
      `<w:sdt><w:sdtPr><w:tag w:val="${tag}"/></w:sdtPr><w:sdtContent>${wordRun("(Ash)")}</w:sdtContent></w:sdt>`,
    ),
    said("Noted", '<w:r><w:footnoteReference w:id="2"/></w:r>'),
    list,
  ];
  const notes = `<w:footnote w:id="2">${said("Compare", zotero([tides]))}</w:footnote>`;
  const settings = ['<data><style id="http://www.zotero.org/sty', 'les/apa" hasBibliography="1"/></data>'];
  const properties = settings
    .map((half, index) => `<property name="ZOTERO_PREF_${index + 1}"><v>${escaped(half)}</v></property>`)
    .join("");
  const { lesson, files, folder } = await imported("a.docx", wordFile(body.join(""), { notes, properties }));
  expect(lesson.split(/\n+/)).toEqual([
    "---",
    "bibliography: l-sources.json",
    "csl: apa",
    "---",
    "One [see *also* @reed2012, p. 9 on mud; @reed2012b, pp. 3-5].",
    "Reed [-@reed2012, {p. xii n}].",
    "Desktop [@mullerash2001].",
    "Cite [@mullerash2001, chap. 2].",
    "Noted [^1].",
    "::: {#refs}",
    ":::",
    "[^1]: Compare [@reed2012b].",
    "",
  ]);
  expect(JSON.parse(String(files.get("l-sources.json"))).map(({ title }) => title)).toEqual([
    "Marsh paths",
    "Tides",
    "Embers",
  ]);
  const built = await build(folder, { formats: ["site"], strict: true });
  expect(built.site.text("l.html")).toMatch(/see also Reed, 2012a, p\.\s9 on mud.*\(2012a, p\.\sxii n\).*Marsh paths/s);
});

test("a citation that the author typed over keeps its words, and then so does the list", async () => {
  const body = said("One", zotero([paths], { properties: { dontUpdate: true } })) + said("Two", zotero([tides])) + list;
  const { lesson, said: codes } = await imported("a.docx", wordFile(body));
  expect(lesson).toContain("One (as shown).\n\nTwo [@reed2012b].\n\nOld entry\n\nAnother");
  expect(codes).toEqual(["citation-not-imported", "sources-imported"]);
});

test("Zotero's marks in an OpenDocument file become citations too", async () => {
  const parts = unzipSync((await build({ "a.md": "# A\n\nMud HERE." }, { formats: ["odt"] })).file(/odt$/));
  const name = escaped(`ZOTERO_ITEM CSL_CITATION ${json([{ ...paths, locator: "9" }])} RND1`);
  const mark = `<text:reference-mark-start text:name="${name}"/>(Reed)<text:reference-mark-end text:name="${name}"/>`;
  const file = zipSync({ ...parts, "content.xml": strToU8(strFromU8(parts["content.xml"]).replace("HERE", mark)) });
  expect((await imported("a.odt", file)).lesson).toContain("Mud [@reed2012, p. 9].");
});
