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

const scriptFonts = [
  {
    letter: /\p{scx=Hebrew}/u,
    family: "Lessonpress Hebrew",
    name: "noto-serif-hebrew",
    range: "U+0307-0308, U+0590-05FF, U+FB1D-FB4F",
  },
  {
    letter: /\p{scx=Arabic}/u,
    family: "Lessonpress Arabic",
    name: "noto-naskh-arabic",
    range: "U+0600-06FF, U+0750-077F, U+0870-08FF, U+FB50-FDFF, U+FE70-FEFC",
  },
];

/** They shape their neighbours, and so must come from the same font. */
const joiners = "U+034F, U+200C-200D";

/** For Hebrew with its vowels and accents and for the Arabic script, if the text has them. */
export function scriptFaces(text: string): Face[] {
  const needed = scriptFonts.filter(({ letter }) => letter.test(text));
  return needed.flatMap(({ family, name, range }) =>
    googleFaces(family, name, ["400Regular", "700Bold"]).map((face) => ({ ...face, range: `${range}, ${joiners}` })),
  );
}

/** Vivliostyle would not load several fallback fonts from one property, so they are named in its place. */
export function withFallbacksNamed(css: string, own: Face[]): string {
  const families = new Set(own.map(({ family }) => `"${family}"`).filter((name) => name.includes("fallback")));
  return families.size > 1 ? css.replaceAll("var(--font-fallback)", [...families].join(", ")) : css;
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

/** A font may have a letter with its marks as one glyph, or as several. */
function spellingsOf(character: string): number[][] {
  const visible = character.replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  const spellings = new Set([visible, visible.normalize("NFC"), visible.normalize("NFD")]);
  return Array.from(spellings, (spelling) => Array.from(spelling, (sign) => sign.codePointAt(0) ?? 0));
}

/** Those of some characters that a font file lacks. A file that is no font lacks them all. */
export function lackedBy(file: string, characters: string[]): string[] {
  if (characters.length === 0) return characters;
  const fontkit: typeof import("fontkit") = createRequire(import.meta.url)("fontkit");
  try {
    const opened = fontkit.openSync(file);
    const fonts = "fonts" in opened ? opened.fonts : [opened];
    const canPrint = (codes: number[]): boolean =>
      fonts.some((font) => codes.every((code) => font.hasGlyphForCodePoint(code)));
    return characters.filter((character) => !spellingsOf(character).some(canPrint));
  } catch {
    return characters;
  }
}

/** What every text face has, and what shows nothing. */
const usual = String.raw`\0-~\xa0-ÿ–—‘’“”…\p{Z}\p{Default_Ignorable_Code_Point}`;
const anyUnusual = new RegExp(`[^${usual}]`, "u");
const unusualWithMarks = new RegExp(String.raw`[^\n]\p{M}+|[^${usual}]`, "gu");

/** Each with its combining marks. */
export function unusualCharacters(text: string): string[] {
  return anyUnusual.test(text) ? [...new Set(text.match(unusualWithMarks))] : [];
}
