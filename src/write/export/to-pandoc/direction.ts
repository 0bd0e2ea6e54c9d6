import { ownLanguage } from "../../../model/lesson-language.ts";
import type { Node } from "../../../model/tree.ts";
import { type Inline, words } from "../../../pandoc/ast.ts";
import { textOf } from "../../../pandoc/walk.ts";
import { type Direction, directionMarks, directionOfSign } from "../../../text/direction.ts";
import { writingDirection } from "../../../text/language.ts";
import type { Converter } from "./converter.ts";
import { placedInlines, styledWords } from "./marks.ts";

export function ownDirection(node: Node): Direction | undefined {
  const language = ownLanguage(node);
  return language?.dir ?? (language?.lang ? writingDirection(language.lang) : undefined);
}

/**
 * Keeps words that run against their paragraph together with their punctuation, so that "i++" is not shown as "++i".
 * Word shows Unicode's isolates as boxes, so the older marks stand in for them.
 */
export function isolated(content: Inline[], dir: Direction, convert: Converter): Inline[] {
  const { place, to } = convert;
  if (dir === place.dir || to === "latex") return content;
  const signs = [...textOf(content)];
  if (signs.length === 0) return content;
  const markFor = (sign = ""): string => (directionOfSign(sign) === dir ? "" : directionMarks[dir]);
  const marks = (text: string): Inline[] => styledWords("Direction Mark", words(text), convert);
  return [...marks(markFor(signs[0])), ...content, ...marks(markFor(signs.at(-1)) + directionMarks[place.dir])];
}

/** A paragraph's words, for the formats whose blocks take no marks. */
export function directed(content: Inline[], convert: Converter): Inline[] {
  if (convert.to === "pptx") return placedInlines({}, convert, content);
  if (convert.to !== "rtf" || convert.place.dir === "ltr") return content;
  return [{ t: "RawInline", c: ["rtf", "\\rtlpar\\qr "] }, ...content];
}
