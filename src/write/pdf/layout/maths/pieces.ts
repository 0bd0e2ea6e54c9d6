/** The browser never ends a line inside MathML, so a long formula is cut into several. Widths are in ems. */
import { attributes } from "../../../../model/nodes.ts";
import type { Formula } from "../../../../model/tree.ts";
import { type Part, partsOf } from "./parts.ts";
import { partWidth } from "./width.ts";

/** A formula in the text stays whole up to this width, and so does a side of an equation, or a bracket in it. */
const longestWhole = 8;

const relation = /^(=|&lt;|&gt;|[≠≤≥≈≡∼≃≅∝≪≫∈∉⊂⊃⊆⊇→↦⇒⇐⇔⟹⟸⟺≔⩽⩾])$/;
const operator = /^[+−±∓×⋅∪∩∧∨⊕⊗,;]$/;

/** A row that only groups its parts. Brackets that stretch must stay with what they hold. */
function isPlainRow({ name, attributes, inner }: Part): boolean {
  return name === "mrow" && attributes === "" && !inner.some((part) => part.attributes.includes('stretchy="true"'));
}

function widthOfAll(parts: Part[], display: boolean): number {
  return parts.reduce((total, part) => total + partWidth(part, display), 0);
}

/** Temml's own rows are opened, and then any that is too wide. */
function atomsOf(math: Part, widest: number, display: boolean): Part[] {
  const opened = (part: Part): Part[] =>
    isPlainRow(part) && partWidth(part, display) > widest ? part.inner.flatMap(opened) : [part];
  return math.inner.flatMap((row) => (isPlainRow(row) ? row.inner : [row])).flatMap(opened);
}

/** After each sign, as in running text, or before it, as in a displayed formula. */
function cutAt(signs: RegExp, atoms: Part[], display: boolean): Part[][] {
  const isSign = (part: Part | undefined): boolean =>
    part?.name === "mo" && signs.test(part.text) && !part.attributes.includes('form="prefix"');
  const pieces: Part[][] = [];
  for (const [index, atom] of atoms.entries()) {
    const previous = atoms[index - 1];
    const cutsBefore = display && isSign(atom) && !/[,;]/.test(atom.text);
    const cutsAfter = isSign(previous) && (!display || /[,;]/.test(previous?.text ?? ""));
    if (!previous || cutsBefore || cutsAfter) pieces.push([]);
    pieces.at(-1)?.push(atom);
  }
  return pieces;
}

/** The sides between relations, each in one piece unless it is too wide. */
function sidesOf(math: Part, widest: number, display: boolean): Part[][][] {
  const sides = cutAt(relation, atomsOf(math, widest, display), display);
  return sides.map((side) => (widthOfAll(side, display) > widest ? cutAt(operator, side, display) : [side]));
}

function markupOf(parts: Part[], mathml: string, display: boolean): string {
  const inner = parts.map(({ start, end }) => mathml.slice(start, end)).join("");
  // Between two empty rows, a sign at either end keeps the space of one that stands between operands.
  const row = `<mrow><mrow></mrow>${inner}<mrow></mrow></mrow>`;
  return `<math xmlns="http://www.w3.org/1998/Math/MathML"${display ? ' displaystyle="true"' : ""}>${row}</math>`;
}

/** The first piece has the formula's id and source. */
export function inlinePieces(formula: Formula): Formula[] {
  const { mathml } = formula;
  if (!mathml) return [formula];
  const math = partsOf(mathml);
  const pieces = partWidth(math, false) > longestWhole / 2 ? sidesOf(math, longestWhole, false).flat() : [];
  if (pieces.length < 2) return [formula];
  return pieces.map((parts, index) => {
    const piece = { ...formula, mathml: markupOf(parts, mathml, false) };
    return index === 0 ? piece : { ...piece, tex: "", attributes: attributes() };
  });
}

/** A displayed formula on as few lines as fit a width, each of them MathML. */
export function displayLines(mathml: string, width: number): string[] {
  const lines: Part[][] = [];
  let line: Part[] | undefined;
  for (const side of sidesOf(partsOf(mathml), width, true)) {
    for (const piece of side) {
      if (line && widthOfAll([...line, ...piece], true) <= width) line.push(...piece);
      else {
        line = [...piece];
        lines.push(line);
      }
    }
    // After a side that took several lines, the next relation opens one.
    if (side.length > 1) line = undefined;
  }
  return lines.length > 1 ? lines.map((parts) => markupOf(parts, mathml, true)) : [mathml];
}
