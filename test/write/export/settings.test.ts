import { strToU8, zipSync } from "fflate";
import type { Built } from "../../support/build.ts";
import { wordPart } from "../../support/documents.ts";
import { Pages } from "../../support/readers.ts";
import { testSetting } from "../../support/settings.ts";

const withSections = { "a.md": "# A\n\n## Ink\n\n### Carbon\n\nText." };

/** The entries in the contents of the export as one HTML file. */
function contents({ all }: Built): string[] {
  return new Pages(all).texts("a", "export/a.html");
}

/** A Word file that holds one style and nothing else. */
const house = zipSync({
  "word/styles.xml": strToU8(
    `<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
       <w:style w:type="paragraph" w:styleId="House"><w:name w:val="House"/></w:style>
     </w:styles>`,
  ),
});

testSetting("toc", "gives an export its contents", {
  value: "true",
  files: withSections,
  options: { formats: ["html"] },
  read: contents,
  gives: ["A", "Ink"],
  otherwise: [],
});

testSetting("table-of-contents", "means toc", {
  value: "true",
  files: withSections,
  options: { formats: ["html"] },
  read: contents,
  gives: ["A", "Ink"],
  otherwise: [],
});

testSetting("toc-depth", "gives their lowest level of heading", {
  value: "3",
  beside: "toc: true",
  files: withSections,
  options: { formats: ["html"] },
  read: contents,
  gives: ["A", "Ink", "Carbon"],
  otherwise: ["A", "Ink"],
});

testSetting("reference-doc", "lends its styles to the Word file", {
  value: "house.docx",
  files: { "a.md": "# A", "house.docx": house },
  options: { formats: ["docx"] },
  read: ({ file }) => wordPart(file(/\.docx$/), "word/styles.xml").includes('w:styleId="House"'),
  gives: true,
  otherwise: false,
});
