import { expect } from "vitest";
import { wordText } from "../../support/documents.ts";
import { wordFile } from "../../support/imports.ts";
import { testMessage } from "../../support/messages.ts";

testMessage("not-exported", "MathML in a Word file", {
  files: { "a.md": "# A\n\nSo <math><mi>x</mi><mo>=</mo><mn>2</mn></math> holds." },
  options: { formats: ["docx"] },
  at: "a.md:3",
  severity: "warning",
  says: "of this <math>, only the text reaches the docx file",
  shows: ({ file }) => expect(wordText(file(/\.docx$/))).toContain("So x=2 holds."),
});

testMessage("formula-not-exported", "TeX that Word's formulas lack", {
  files: { "a.md": "# A\n\nSo $\\sideset{_a}{_b}\\sum$ holds." },
  options: { formats: ["docx"] },
  at: "",
  severity: "warning",
  says: "is shown as its source in the docx file",
  shows: ({ file }) => expect(wordText(file(/\.docx$/))).toContain("\\sideset{_a}{_b}\\sum"),
});

testMessage("reference-doc-unused", "a Word file as the reference for OpenDocument", {
  files: { "course.yaml": "reference-doc: house.docx", "a.md": "# A", "house.docx": wordFile("") },
  options: { formats: ["odt"] },
  at: "course.yaml:1",
  severity: "note",
  says: '"house.docx" is no odt file',
});
