/** Chromium writes a soft hyphen as a blank glyph that stands for U+00AD, inside its word. */
const softHyphen = /\/Span<<\/ActualText <FEFF00AD> ?>> BDC\n(.*?)EMC\n/gis;

/** Leaves each word whole for searching and copying. Only the blank glyph goes: what moves the pen stays. */
export function withoutSoftHyphens(operators: string): string {
  return operators.replace(softHyphen, (_, inside: string) => inside.replace(/<[\da-f]*> Tj/gi, ""));
}

/** The glyphs of an Arabic letter that is drawn in parts: its dots or vowels, and last its body. */
const letterInParts =
  /(?<=\/ActualText <FEFF06\w{2,40}> ?>> BDC\n(?:[^\n]{1,80} T[fm]\n){0,2})(?:\S+ \S+ Td <\w+> Tj\n){2,}(?=EMC)/gi;

function startedOnLine(glyphs: string): string {
  const steps = glyphs
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  const x = steps.reduce((sum, [across]) => sum + Number(across), 0);
  const y = steps.reduce((sum, [, up]) => sum + Number(up), 0);
  if (steps.at(-1)?.[1] === "0") return glyphs;
  const move = (sign: number): string => `${(sign * x).toFixed(4)} ${(sign * y).toFixed(4)} Td`;
  return `${move(1)} 3 Tr ${steps.at(-1)?.[3]} Tj 0 Tr ${move(-1)}\n${glyphs}`;
}

/**
 * A reader places a letter where its first glyph is, so dots above or below the line split their word. Each such letter
 * starts with an unseen copy of its body. Text that is outlined is left alone, since `Tr` would end that.
 */
export function withLettersOnLine(operators: string): string {
  if (!operators.includes("/ReversedChars") || operators.includes(" Tr\n")) return operators;
  return operators.replace(letterInParts, startedOnLine);
}
