import { expect } from "vitest";
import { filesIn } from "../../support/build.ts";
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
