import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createSink } from "../../../../src/model/report.ts";
import { reportMissingGlyphs } from "../../../../src/write/pdf/layout/glyphs.ts";
import { installedFile } from "../../../../src/write/theme/fonts.ts";
import { build, course, type Files, write } from "../../../support/build.ts";

const literata = installedFile("@expo-google-fonts/literata/400Regular/Literata_400Regular.ttf");
const onLinux = test.runIf(process.platform === "linux");

// A computer with one Latin font, since the browser will not start with none.
beforeEach(() => {
  const folder = course({});
  copyFileSync(literata, join(folder, "only.ttf"));
  write(folder, { "fonts.conf": `<fontconfig><dir>${folder}</dir><cachedir>${folder}</cachedir></fontconfig>` });
  vi.stubEnv("FONTCONFIG_FILE", join(folder, "fonts.conf"));
});
afterEach(() => vi.unstubAllEnvs());

async function missing(files: Files) {
  const { messages } = await build(files, { formats: [] });
  const found = messages.filter(({ code }) => code === "no-glyph");
  return found.map(({ file, line, text }) => `${file}:${line} ${/U\+.*(?=\))/.exec(text)}`);
}

onLinux("Hebrew, Persian, symbols and a course's fallbacks print in the fonts that are meant for them", async () => {
  const built = await build(
    {
      "course.yaml": "fonts: { fallback: [one.ttf, two.ttf] }",
      "one.ttf": readFileSync(literata),
      "two.ttf": readFileSync(installedFile("@expo-google-fonts/noto-emoji/700Bold/NotoEmoji_700Bold.ttf")),
      "a.md": "# בְּרֵאשִׁ֖ית\n\n`בָּרָ֣א` 🌊 ⌬\n\n::: {lang=fa}\nعبارت `i++` را\n:::",
    },
    { formats: ["handouts"] },
  );
  const pdf = await built.pdf(/a\.pdf/);
  const objects = pdf.document.context.enumerateIndirectObjects().join("\n");
  const fonts = Array.from(objects.matchAll(/\/BaseFont \/\w+\+([\w-]+)/g), ([, name]) => name);
  for (const name of ["NotoSerifHebrew-Bold", "NotoSerifHebrew-Regular", "NotoNaskhArabic-Regular", "NotoEmoji-Bold"])
    expect(fonts).toContain(name);
  expect(fonts.join()).toContain("DejaVu");
  expect(built.said).toEqual([]);
});

onLinux("a missing character is reported wherever it stands", async () => {
  expect(
    await missing({
      "course.yaml": "title: T\nfooter: { left: '{room}' }\nroom: ሀ",
      "a.md": "# A\n\n$\\text{क}$\n\nA mark: q\u1ab0.\n\nInk.\\index{ཀ}\n\n| a |\n|---|\n\n: ก",
    }),
  ).toEqual(["course.yaml:2 U+1200", "a.md:3 U+0915", "a.md:5 U+0071 U+1AB0", "a.md:7 U+0F40", "a.md:12 U+0E01"]);
});

onLinux("a character that only the regular cut of a font has is missing in bold", () => {
  const faces = [
    { family: "Mine", file: installedFile("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"), weight: "400", style: "normal" },
    { family: "Mine", file: literata, weight: "700", style: "normal" },
  ];
  const use = { character: "⌬", italic: false };
  const uses = new Map([
    ["regular", { ...use, bold: false, position: { file: "a.md", line: 1 } }],
    ["bold", { ...use, bold: true, position: { file: "a.md", line: 2 } }],
  ]);
  const sink = createSink();
  reportMissingGlyphs(uses, faces, sink.report);
  expect(sink.messages.map(({ line, code }) => [line, code])).toEqual([[2, "no-glyph"]]);
});
