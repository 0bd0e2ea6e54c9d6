import { PDFDict, PDFName, PDFRawStream } from "pdf-lib";
import { expect, test } from "vitest";
import { inflated } from "../../../../src/write/pdf/file/objects.ts";
import { readToUnicode } from "../../../../src/write/pdf/file/to-unicode.ts";
import { build } from "../../../support/build.ts";

test("a reader that goes by the fonts' maps alone finds the letters of each ligature", async () => {
  const built = await build({ "a.md": "# A\n\nThe first *office* waffle, at 1 000." }, { formats: ["handouts"] });
  const { document } = await built.pdf(/a\.pdf/);
  const texts = document.context.enumerateIndirectObjects().flatMap(([, object]) => {
    const map = object instanceof PDFDict && object.lookup(PDFName.of("ToUnicode"));
    const units = map instanceof PDFRawStream ? [...readToUnicode(inflated(map).toString()).values()] : [];
    return units.map((each) => Buffer.from(each, "hex").swap16().toString("utf16le"));
  });
  expect(texts.filter((text) => /[^!-~ ]|../.test(text)).sort()).toEqual(["Th", "ffi", "ffl", "fi"]);
});
