/** The widths of letters in our fonts, in ems. HarfBuzz is what the browser measures with too. */
import { readFileSync } from "node:fs";
import * as harfBuzz from "harfbuzzjs";
import { textFaces } from "../../../theme/book-fonts.ts";
import type { Cut } from "../characters.ts";

export interface Typeface extends Cut {
  family: "Literata" | "Source Sans";
  ligatures: boolean;
}

/** For each UTF-16 unit of a word, how far it moves the pen. Not a number if the font lacks it. */
export type Advances = (word: string) => number[];

const byTypeface = new Map<string, Advances>();
const buffer = new harfBuzz.Buffer();

function openFace({ family, bold, italic }: Typeface): harfBuzz.Face {
  const found = textFaces().find(
    (face) => face.family === family && (face.weight === "700") === bold && (face.style === "italic") === italic,
  );
  if (!found) throw new Error(`${family} lacks a cut`);
  return new harfBuzz.Face(new harfBuzz.Blob(readFileSync(found.file)));
}

function createAdvances(typeface: Typeface): Advances {
  const face = openFace(typeface);
  const font = new harfBuzz.Font(face);
  const features = typeface.ligatures ? [] : [new harfBuzz.Feature("liga", 0)];
  const known = new Map<string, number[]>();
  const shape = (word: string): number[] => {
    buffer.clearContents();
    buffer.addText(word);
    buffer.guessSegmentProperties();
    harfBuzz.shape(font, buffer, features);
    const advances = new Array<number>(word.length).fill(0);
    const positions = buffer.getGlyphPositions();
    for (const [index, { codepoint: glyph, cluster }] of buffer.getGlyphInfos().entries()) {
      const advance = glyph === 0 ? Number.NaN : (positions[index]?.xAdvance ?? 0) / face.upem;
      advances[cluster] = (advances[cluster] ?? 0) + advance;
    }
    return advances;
  };
  return (word) => {
    const advances = known.get(word) ?? shape(word);
    known.set(word, advances);
    return advances;
  };
}

export function advancesIn(typeface: Typeface): Advances {
  const key = `${typeface.family} ${typeface.bold} ${typeface.italic} ${typeface.ligatures}`;
  const advances = byTypeface.get(key) ?? createAdvances(typeface);
  byTypeface.set(key, advances);
  return advances;
}
