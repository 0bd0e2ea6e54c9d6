import { expect } from "vitest";
import { filesIn } from "../../support/build.ts";
import { wordField, wordFile, wordParagraph, wordRun } from "../../support/imports.ts";
import { testCommandMessage } from "../../support/messages.ts";

testCommandMessage("cannot-import", "a kind of file that is not imported", {
  files: { "a.pages": "Text." },
  words: ["import", "a.pages"],
  at: "",
  severity: "error",
  says: '"a.pages" is no HTML, Word or OpenDocument file',
  shows: (folder) => expect([...filesIn(folder).keys()]).toEqual(["a.pages"]),
});

testCommandMessage("pandoc-failed", "a Word file that is broken", {
  files: { "a.docx": "Text." },
  words: ["import", "a.docx"],
  at: "",
  severity: "error",
  says: "a.docx could not be read",
  shows: (folder) => expect([...filesIn(folder).keys()]).toEqual(["a.docx"]),
});

const withField = (instruction) => wordFile(wordParagraph(wordField(instruction, wordRun("(Reed 2012)"))));

testCommandMessage("sources-imported", "a citation by Mendeley", {
  files: { "a.docx": withField('ADDIN CSL_CITATION {"citationItems":[{"itemData":{"title":"Tides"}}]}') },
  words: ["import", "a.docx"],
  at: "a.docx",
  severity: "note",
  says: '"a-sources.json"',
  shows: (folder) => expect(String(filesIn(folder).get("a.md"))).toContain("[@tides]"),
});

testCommandMessage("citation-not-imported", "a citation by EndNote", {
  files: { "a.docx": withField("ADDIN EN.CITE <EndNote/>") },
  words: ["import", "a.docx"],
  at: "a.docx",
  severity: "note",
  says: 'the citation "(Reed 2012)" stays plain text',
  shows: (folder) => expect(String(filesIn(folder).get("a.md"))).toContain("(Reed 2012)"),
});

testCommandMessage("citations-in-bookmarks", "a citation that Zotero stored as a bookmark", {
  files: {
    "a.docx": wordFile(
      wordParagraph(
        `<w:bookmarkStart w:id="1" w:name="ZOTERO_BREF_a1B2"/>${wordRun("(Reed 2012)")}<w:bookmarkEnd w:id="1"/>`,
      ),
    ),
  },
  words: ["import", "a.docx"],
  at: "a.docx",
  severity: "note",
  says: "stored as bookmarks",
  shows: (folder) => expect(String(filesIn(folder).get("a.md"))).toContain("(Reed 2012)"),
});
