/** The direction that letters have of themselves, as Unicode's bidirectional algorithm sees them. */

export type Direction = "ltr" | "rtl";

/** Invisible letters of each direction. Punctuation between two letters of one direction takes that direction. */
export const directionMarks: Record<Direction, string> = { ltr: "\u200E", rtl: "\u200F" };

const rightToLeft =
  /[\u200F\u0590-\u08FF\uFB1D-\uFDCF\uFDF0-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/** Nothing for a space, a digit or punctuation. */
export function directionOfSign(sign: string): Direction | undefined {
  if (rightToLeft.test(sign)) return "rtl";
  return /[\p{L}\u200E]/u.test(sign) ? "ltr" : undefined;
}

export function hasRightToLeft(text: string): boolean {
  return rightToLeft.test(text);
}

/** The direction of each code point of a paragraph. Signs between letters that disagree take the paragraph's. */
export function directionsIn(text: string, paragraph: Direction): Direction[] {
  const signs = [...text];
  const directions: Direction[] = [];
  let last = paragraph;
  const fillUpTo = (end: number, direction: Direction): void => {
    while (directions.length < end) directions.push(direction);
  };
  for (const [index, sign] of signs.entries()) {
    // A number or an accent goes with the letters before it.
    const own = directionOfSign(sign) ?? (/[\p{Nd}\p{M}]/u.test(sign) ? last : undefined);
    if (!own) continue;
    fillUpTo(index, own === last ? own : paragraph);
    directions.push(own);
    last = own;
  }
  fillUpTo(signs.length, paragraph);
  return directions;
}
