import { PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { build } from "../../support/build.ts";

const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: "teal" } });

test("images come in formats and sizes that stores take, whatever their names say", async () => {
  const drawing = await PDFDocument.create();
  drawing.addPage([72, 36]).drawRectangle({ width: 20, height: 20 });
  const built = await build({
    "a.md": "# A\n\n![a](a.webp) ![b](b.pdf) ![c](c.png) ![d](d.png) ![e](e.png)",
    "a.webp": await picture(20, 10).webp().toBuffer(),
    "b.pdf": await drawing.save(),
    "c.png": await picture(20, 10).jpeg().toBuffer(),
    "d.png": await picture(4000, 4000).png().toBuffer(),
    "e.png": "not an image",
  });
  const images = [...built.epub.files].filter(([name]) => /^images\/\d/.test(name));
  const facts = await Promise.all(
    images.map(async ([name, bytes]) => `${name} ${(await sharp(bytes).metadata()).width}`),
  );
  expect(facts).toEqual(["images/1.png 20", "images/2.png 288", "images/3.jpg 20", "images/4.png 2000"]);
  expect(built.said).toEqual(["a.md:3 bad-image"]);
  expect(built.site.faults()).toEqual([]);
});
