import { PDFDocument, PDFRawStream } from "pdf-lib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { inflated } from "../../../src/write/pdf/file/objects.ts";
import { listAt } from "../../../src/write/pdf/file/outline.ts";
import { gutterOf } from "../../../src/write/pdf/interior.ts";
import { build, course } from "../../support/build.ts";
import { testMessage } from "../../support/messages.ts";

function picture(width: number): Promise<Buffer> {
  return sharp({ create: { width, height: 50, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
}

/** An A5 page on its side, and an A4 page. */
async function joinedPages(): Promise<Uint8Array> {
  const document = await PDFDocument.create();
  document.addPage([595.28, 419.53]);
  document.addPage([595.28, 841.89]);
  return document.save();
}

const folder = course({
  "course.yaml": "title: Ink\npapersize: a5\ncrop-marks: true\nappend: [more.pdf]",
  "1.md": `# Gall

See [the shop](https://example.org/) and [the next lesson](2.md), in [red]{style="color: red"}.

![Fine](fine.png){width=1in}

![Coarse](coarse.png){width=2in}`,
  "2.md": "# Quill\n\n```js\nconst quill = 'goose';\n```\n\n\\newpage\n\nEnd.",
  "fine.png": await picture(300),
  "coarse.png": await picture(400),
  "more.pdf": await joinedPages(),
});
const options = { formats: ["pdf" as const], forPrint: true };

testMessage("page-count", "a book with an odd number of pages", {
  files: () => folder,
  options,
  at: "",
  severity: "note",
  says: "10 pages of 148 by 210 mm",
  async shows({ pdf }) {
    const { pages, text, document } = await pdf(/^ink-interior\.pdf$/);
    expect([pages.length, pages[0], pages[2], pages[9]]).toEqual([10, "Ink", expect.stringMatching(/^Contents/), ""]);
    expect(text).toMatch(/the next lesson \(page 2\).*1 https:\/\/example\.org\//);
    expect(document.getPages().flatMap(({ node }) => listAt(node, "Annots"))).toEqual([]);
    expect(document.getPage(4).getWidth()).toBeCloseTo(419.5, 0);
  },
});

testMessage("low-resolution", "an image that is shown too large, beside one of just 300 dpi", {
  files: () => folder,
  options,
  at: "1.md:7",
  severity: "warning",
  says: /"coarse.png" prints at 200 dpi on page 1.*Use one of 600 pixels/s,
  shows: ({ said }) => expect(said.filter((each) => each.endsWith("low-resolution"))).toHaveLength(1),
});

testMessage("other-page-size", "a joined A4 page, after one that only needs turning", {
  files: () => folder,
  options,
  at: "",
  severity: "warning",
  says: "sheet 9 of the file is not 148 by 210 mm",
  shows: async ({ pdf }) => expect((await pdf()).document.getPage(7).getRotation().angle).toBe(270),
});

test("all text is in black ink", async () => {
  const { document } = await (await build(folder, options)).pdf();
  const streams = document.context.enumerateIndirectObjects().map(([, object]) => object);
  const operators = streams.flatMap((each) => (each instanceof PDFRawStream ? inflated(each).toString("latin1") : []));
  const colours = new Set<string>();
  for (const each of operators) {
    let colour = "";
    for (const [line] of each.matchAll(/^.* r?g$|^BT$/gm)) {
      if (line === "BT") colours.add(colour);
      else colour = line;
    }
  }
  expect([...colours]).toEqual(["0 G 0 g"]);
});

test("the inner margin grows with the book, while the outer has room to give", () => {
  expect([20, 200, 600, 2000].map((pages) => gutterOf({ outer: 20 }, pages))).toEqual([0.3, 3, 9, 12]);
  expect(gutterOf({ outer: 6 }, 600)).toBe(0);
});
