import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { PDFDocument, PDFName } from "pdf-lib";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { inflated } from "../../../../../src/write/pdf/file/objects.ts";
import { archiveLevelOf } from "../../../../../src/write/pdf/file/standards/archive-level.ts";
import { checkGlyphs, hasBox } from "../../../../../src/write/pdf/file/standards/glyphs.ts";
import { srgbProfile } from "../../../../../src/write/pdf/file/standards/srgb.ts";
import { xmpOf } from "../../../../../src/write/pdf/file/standards/xmp.ts";
import { readToUnicode, writeToUnicode } from "../../../../../src/write/pdf/file/to-unicode.ts";

test("a colour engine finds our profile to be sRGB", async () => {
  const folder = mkdtempSync(join(tmpdir(), "profile-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const profile = join(folder, "ours.icc");
  writeFileSync(profile, srgbProfile());
  const colours = Buffer.from([200, 40, 90, 30, 180, 220, 128, 128, 128]);
  const converted = sharp(colours, { raw: { width: 3, height: 1, channels: 3 } }).withIccProfile(profile);
  const png = await converted.png().toBuffer();
  expect((await sharp(png).metadata()).icc?.toString("latin1")).toContain("No copyright");
  const pixels = await sharp(png, { ignoreIcc: true }).raw().toBuffer();
  expect(Math.max(...colours.map((value, index) => Math.abs(value - (pixels[index] ?? 0))))).toBeLessThanOrEqual(1);
});

test("any title gives well-formed XMP, with the date if there is one", () => {
  const about = { title: "R & <b>\u0001", author: "", authorNames: [], keywords: [], lang: "en" };
  const claims = { archive: "U", isAccessible: true } as const;
  expect(parseXml(xmpOf(about, claims)).text).toContain("R & <b>");
  expect(xmpOf(about, claims)).not.toContain("Date");
  expect(xmpOf({ ...about, date: new Date("1952-03-01") }, claims)).toContain("CreateDate>1952-03-01T00:00:00Z<");
});

test.each([
  ["U", '<rdf:Description pdfaid:part="1" pdfaid:conformance="A"/>', {}],
  ["B", "<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>", {}],
  [undefined, "<pdfaid:part>4</pdfaid:part>", {}],
  [undefined, "<dc:title>PDF/A</dc:title>", {}],
  [undefined, "<pdfaid:part>2</pdfaid:part>", { inks: 4 }],
  [undefined, "<pdfaid:part>2</pdfaid:part>", { entry: "OCProperties" }],
])(
  "a joined file leaves the level %s if it says %s %j",
  async (level, xmp, more: { inks?: number; entry?: string }) => {
    const document = await PDFDocument.create();
    const { context, catalog } = document;
    const profile = context.register(context.stream("", { N: more.inks ?? 3 }));
    catalog.set(PDFName.of("Metadata"), context.register(context.stream(xmp)));
    catalog.set(PDFName.of("OutputIntents"), context.obj([{ DestOutputProfile: profile }]));
    if (more.entry) catalog.set(PDFName.of(more.entry), context.obj({}));
    expect(archiveLevelOf(document)).toBe(level);
  },
);

test("a glyph with no text gets one that copies as nothing, and only glyph 0 is a box", async () => {
  const document = await PDFDocument.create();
  const { context } = document;
  const texts = new Map(Object.entries({ 1: "0041", 2: "0000" }).map(([glyph, text]) => [Number(glyph), text]));
  const font = context.obj({ Subtype: "Type0", ToUnicode: context.register(context.stream(writeToUnicode(texts))) });
  const resources = context.obj({ Font: { F1: font } });
  const pages = ["<000100020100> Tj", "<0000> Tj"].map((shown) => {
    const page = document.addPage();
    const { ref } = page;
    return [page, [{ ref, page: ref, streamRef: ref, resources, operators: `/F1 9 Tf\n${shown}` }]] as const;
  });
  checkGlyphs(new Map(pages.map(([page, drawings]) => [page, [...drawings]])));
  expect(document.getPages().map(hasBox)).toEqual([false, true]);
  const mended = readToUnicode(inflated(font.lookup(PDFName.of("ToUnicode"))).toString());
  expect([1, 2, 256].map((glyph) => mended.get(glyph))).toEqual(["0041", "2063", "2063"]);
});
