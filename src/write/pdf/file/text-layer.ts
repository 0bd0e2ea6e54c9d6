/** Chromium writes a soft hyphen as a blank glyph that stands for U+00AD, inside its word. */
const softHyphen = /\/Span<<\/ActualText <FEFF00AD> ?>> BDC\n(.*?)EMC\n/gis;

/** Leaves each word whole for searching and copying. Only the blank glyph goes: what moves the pen stays. */
export function withoutSoftHyphens(operators: string): string {
  return operators.replace(softHyphen, (_, inside: string) => inside.replace(/<[\da-f]*> Tj/gi, ""));
}
