/** Acts on the signs that stand among words, and finds those that tell of a whole paragraph. */
import { type Attr, type Inline, isSpace, type Piece, trimmed } from "../../../pandoc/ast.ts";
import { type Sign, type Signs, signPattern } from "../signs.ts";

export function signOf(piece: Piece | undefined, signs: Signs): Sign | undefined {
  return piece?.t === "Str" ? signs.read(piece.c) : undefined;
}

/** Pandoc joins a sign to the words that it touches. */
function withSignsApart(inlines: Inline[]): Inline[] {
  return inlines.flatMap((inline): Inline[] => {
    if (inline.t !== "Str") return [inline];
    return inline.c
      .split(signPattern)
      .filter(Boolean)
      .map((c) => ({ t: "Str", c }));
  });
}

/** The spaces at its edges stay outside. */
function spanOf(attributes: Attr, content: Inline[]): Inline[] {
  const space = (edge: Inline | undefined): Inline[] => (edge && isSpace(edge) ? [edge] : []);
  return [...space(content[0]), { t: "Span", c: [attributes, trimmed(content)] }, ...space(content.at(-1))];
}

/** A span that is not closed among the same inlines is left out, and its words are kept. */
export function restoreInlines(inlines: Inline[], signs: Signs): Inline[] {
  const result: Inline[] = [];
  const open: { attributes: Attr; start: number }[] = [];
  for (const inline of withSignsApart(inlines)) {
    const sign = signOf(inline, signs);
    if (sign?.kind === "inlines") {
      result.push(...sign.content);
    } else if (sign?.kind === "spanStart") {
      open.push({ attributes: sign.attributes, start: result.length });
    } else if (sign?.kind === "spanEnd") {
      const span = open.pop();
      if (span) result.push(...spanOf(span.attributes, result.splice(span.start)));
    } else {
      result.push(inline);
    }
  }
  return result;
}

/** The first sign of a kind among some inlines, and the inlines without it. */
export function takeSign<K extends Sign["kind"]>(
  inlines: Inline[],
  kind: K,
  signs: Signs,
): { sign?: Extract<Sign, { kind: K }>; rest: Inline[] } {
  const isWanted = (sign: Sign | undefined): sign is Extract<Sign, { kind: K }> => sign?.kind === kind;
  for (const [index, inline] of inlines.entries()) {
    const sign = signOf(inline, signs);
    if (isWanted(sign)) return { sign, rest: trimmed(inlines.toSpliced(index, 1)) };
  }
  return { rest: inlines };
}

/** Takes a label such as "Figure 2.1:" off the start of some words, if they start with it. */
export function withoutLabel(inlines: Inline[], label: string): Inline[] {
  let left = label.replace(/\s/g, "");
  for (const [index, inline] of inlines.entries()) {
    if (!left) return trimmed(inlines.slice(index));
    if (isSpace(inline)) continue;
    if (inline.t !== "Str") return inlines;
    const word = inline.c.replace(/\s/g, "");
    if (word.length > left.length && word.startsWith(left))
      return [{ t: "Str", c: word.slice(left.length) }, ...inlines.slice(index + 1)];
    if (!left.startsWith(word)) return inlines;
    left = left.slice(word.length);
  }
  return left ? inlines : [];
}
