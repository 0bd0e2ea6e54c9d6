import { PDFName } from "pdf-lib";
import { beforeAll, describe, expect, test } from "vitest";
import { listAt } from "../../../src/write/pdf/file/outline.ts";
import { readTags } from "../../../src/write/pdf/file/tags/read.ts";
import { build, course, square, write } from "../../support/build.ts";
import { pdfSaying } from "../../support/documents.ts";
import { testMessage } from "../../support/messages.ts";
import type { Pdf } from "../../support/readers.ts";
import { claimsIn, sketch } from "../../support/tags.ts";

const lesson = `# Ink

Gall[^1] is $x^2$ and [encre]{lang=fr}, says [the shop](https://example.org/).

[^1]: From oaks.

### Deep

Quill
:   A feather

![A red square](square.svg)

|   | Price |
|---|-------|
|   | 3     |

[Faint *words*]{style="opacity: 0.5"}
`;

describe("a book whose images are described", () => {
  let pdf: Pdf;
  let tags: string;
  beforeAll(async () => {
    const built = await build({ "a.md": lesson, "square.svg": square() }, { formats: ["pdf"] });
    expect(built.said).toEqual([]);
    pdf = await built.pdf();
    tags = sketch(readTags(pdf.document));
  }, 180_000);

  test("it claims both standards, and no date that it does not know", () => {
    expect(claimsIn(pdf.document)).toEqual(["PDF/A-2U", "PDF/UA-1"]);
    expect([pdf.document.getCreationDate(), pdf.document.getModificationDate()]).toEqual([undefined, undefined]);
  });

  test.each([
    ["contents", "TOC(TOCI(Reference(Link(# @))))"],
    ["text", "P(# Reference(Link(# @)) # Formula[x^2](#) # Span[fr](#) # Link(# @) #)"],
    ["skipped heading and definition", "H2(#) L(LI(Lbl(#) LBody(#)))"],
    ["figure", "Div(Figure[A red square](#) Caption(#))"],
    ["table with empty cells", "Table(TR(TH(#) TH(#)) TR(TD(#) TD(#)))"],
    ["transparent words, and then its note", "P(# Em(#)) Note(P(#)))"],
  ])("the tags of its %s", (_, expected) => {
    expect(tags).toContain(expected);
  });

  test("each link says where it leads", () => {
    const links = pdf.document.getPages().flatMap(({ node }) => listAt(node, "Annots"));
    const descriptions = links.map((link) => link.get(PDFName.of("Contents")).decodeText());
    expect([...new Set(descriptions)]).toEqual(["Ink (page 1)", "1 (page 1)", "the shop (https://example.org/)"]);
  });
});

// One course has all the faults, so that it is typeset once.
const faulty = course({
  "bare.md": "# Bare\n\nSee ![](square.svg) and ![](square.svg).",
  "box.md": '---\nfooter: { left: "\u{10FFFD}" }\n---\n# Box\n\nText.',
  "joins.md": "---\nappend: [plain.pdf]\n---\n# Joins\n\nText.",
  "plain.pdf": await pdfSaying("Timetable"),
  "square.svg": square(),
});

testMessage("no-image-description", "two images with none", {
  files: () => faulty,
  options: { formats: ["handouts"] },
  at: "bare.md:3",
  severity: "note",
  says: "this image and 1 more of this file have no description",
  shows: async ({ pdf }) => expect(claimsIn((await pdf(/bare\.pdf$/)).document)).toEqual(["PDF/A-2U"]),
});

testMessage("glyph-spoils-standards", "a character for private use in a footer, also from the cache", {
  files: () => faulty,
  options: { formats: ["handouts"] },
  at: "",
  severity: "note",
  says: 'page 1 of "Box"',
  shows: async ({ pdf }) => expect(claimsIn((await pdf(/box\.pdf$/)).document)).toEqual([]),
});

testMessage("joined-pdf-standards", "a file that is not PDF/A, and then one that is", {
  files: () => faulty,
  options: { formats: ["handouts"] },
  at: "joins.md:2",
  severity: "note",
  says: '"plain.pdf" is not PDF/A',
  async shows({ pdf, file }) {
    expect(claimsIn((await pdf(/joins\.pdf$/)).document)).toEqual([]);
    write(faulty, { "plain.pdf": file(/bare\.pdf$/) });
    const again = await build(faulty, { formats: ["handouts"] });
    expect(claimsIn((await again.pdf(/joins\.pdf$/)).document)).toEqual(["PDF/A-2U"]);
  },
});
