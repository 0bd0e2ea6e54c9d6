/** The fonts that come with lessonpress for print. They are static, since Chromium embeds variable ones as Type 3. */
import { createRequire } from "node:module";
import { type Face, installedFile } from "./fonts.ts";

function googleFaces(family: string, name: string, cuts: string[]): Face[] {
  const stem = name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return cuts.map((cut) => ({
    family,
    file: installedFile(`@expo-google-fonts/${name}/${cut}/${stem}_${cut}.ttf`),
    weight: cut.startsWith("400") ? "400" : "700",
    style: cut.endsWith("Italic") ? "italic" : "normal",
  }));
}

const fourCuts = ["400Regular", "400Regular_Italic", "600SemiBold", "600SemiBold_Italic"];

export function textFaces(): Face[] {
  return [
    ...googleFaces("Literata", "literata", fourCuts),
    ...googleFaces("Source Sans", "source-sans-3", fourCuts),
    ...googleFaces("Source Code", "source-code-pro", fourCuts.slice(0, 3)),
  ];
}

/** For symbols, emoji, and the scripts that the text faces lack. */
export function symbolFaces(): Face[] {
  const dejaVu = (family: string, name: string): Face => ({
    family,
    file: installedFile(`dejavu-fonts-ttf/ttf/${name}.ttf`),
    weight: "400",
    style: "normal",
  });
  return [
    dejaVu("Lessonpress Serif", "DejaVuSerif"),
    dejaVu("Lessonpress Symbols", "DejaVuSans"),
    ...googleFaces("Lessonpress Emoji", "noto-emoji", ["400Regular"]),
  ];
}

/** Those of some characters that a font file lacks. A file that is no font lacks them all. */
export function lackedBy(file: string, characters: string[]): string[] {
  if (characters.length === 0) return characters;
  const fontkit: typeof import("fontkit") = createRequire(import.meta.url)("fontkit");
  try {
    const opened = fontkit.openSync(file);
    const fonts = "fonts" in opened ? opened.fonts : [opened];
    return characters.filter(
      (character) => !fonts.some((font) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)),
    );
  } catch {
    return characters;
  }
}

/** Without those that every text face has, and those that show nothing. */
export function unusualCharacters(text: string): string[] {
  return [...new Set(text.match(/[^\0-ÿ–—‘’“”…\p{Cf}\p{Z}\p{Variation_Selector}]/gu))];
}
