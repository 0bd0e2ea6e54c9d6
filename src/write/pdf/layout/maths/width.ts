/** The rough width of a formula, in ems of the text round it. */
import { type Part, partsOf } from "./parts.ts";

/** Subscripts, superscripts and limits are this much smaller. */
const scriptScale = 0.73;

/** From the stylesheets. */
const mathsSize = 1.06;
const sideMargins = 0.08;

function sum(widths: number[]): number {
  return widths.reduce((total, width) => total + width, 0);
}

function letterWidth(letter: string, isItalic: boolean): number {
  if (/[MWmw]/.test(letter)) return 0.85;
  if (/[\p{Lu}]/u.test(letter)) return 0.7;
  if (/[ijlt\s.,]/.test(letter)) return 0.31;
  return isItalic ? 0.55 : 0.49;
}

function operatorWidth({ text, attributes }: Part, signs: string[], display: boolean): number {
  if (signs.length === 0) return 0;
  if (/^[,;]$/.test(text)) return 0.42;
  if (/^[()[\]{}|.!′‖⟨⟩]$/.test(text)) return attributes.includes('stretchy="true"') ? 0.5 : 0.36;
  if (/[∑∏⋃⋂∫∮]/.test(text)) return display ? 1.5 : 1.15;
  const own = /[⟵-⟿]/.test(text) ? 1.6 : /[←-⇿]/.test(text) ? 0.95 : /[⋅∘:∣]/.test(text) ? 0.3 : 0.72;
  const isSpaced = !attributes.includes('form="prefix"');
  return own * signs.length + (isSpaced ? 0.5 : 0);
}

function ownWidth(part: Part, display: boolean): number {
  if (part.name === "mspace") return Number(/width="(-?[\d.]+)em/.exec(part.attributes)?.[1] ?? 0);
  const signs = [...part.text.replace(/&\w+;/g, "<").replace(/\p{Cf}/gu, "")];
  if (part.name === "mo") return operatorWidth(part, signs, display);
  return sum(signs.map((sign) => letterWidth(sign, part.name === "mi" && signs.length === 1)));
}

/** Temml gives it in points, taking ten to the em. */
function paddingOf({ attributes }: Part): number {
  const sides = attributes.matchAll(/padding-(?:left|right):\s*([\d.]+)(pt|em)?/g);
  const widths = Array.from(sides, ([, length, unit]) => Number(length) / (unit === "pt" ? 10 : 1));
  const browsersOwn = 0.4;
  return sum(widths) + browsersOwn * Math.max(0, 2 - widths.length);
}

function matrixWidth(rows: Part[], display: boolean): number {
  const columns: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.inner.entries()) {
      columns[index] = Math.max(columns[index] ?? 0, widthOf(cell, display) + paddingOf(cell));
    }
  }
  return sum(columns);
}

/** In display style, fractions are not made smaller, and sums are large. */
function widthOf(part: Part, around: boolean): number {
  const { name, inner, attributes } = part;
  const display = around || /display(style)?="(block|true)"/.test(attributes);
  const widest = (parts: Part[], inDisplay: boolean): number =>
    Math.max(0, ...parts.map((each) => widthOf(each, inDisplay)));
  const small = (parts: Part[]): number => scriptScale * widest(parts, false);
  if (name === "mtable") return matrixWidth(inner, display);
  if (name === "mfrac") return 0.2 + (display ? widest(inner, false) : small(inner));
  if (/^m(sub|sup|subsup)$/.test(name)) return widest(inner.slice(0, 1), display) + small(inner.slice(1)) + 0.04;
  if (/^m(under|over|underover)$/.test(name))
    return Math.max(widest(inner.slice(0, 1), display), small(inner.slice(1)));
  const radical = /^m(sqrt|root)$/.test(name) ? 1 : 0;
  return ownWidth(part, display) + radical + sum(inner.map((each) => widthOf(each, display)));
}

export function partWidth(part: Part, display: boolean): number {
  return mathsSize * widthOf(part, display);
}

export function formulaWidth(mathml: string): number {
  return partWidth(partsOf(mathml), false) + sideMargins;
}
