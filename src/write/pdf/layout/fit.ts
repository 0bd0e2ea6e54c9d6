/** Rough widths, in ems, by which what cannot wrap is made small enough for the page. */
import { plainText } from "../../../model/nodes.ts";
import type { Table } from "../../../model/tree.ts";

/** Longer words are given places to break. */
export const longestWord = 24;

function sum(widths: number[]): number {
  return widths.reduce((total, width) => total + width, 0);
}

/** The least that a table needs: in each column, its longest word. */
export function tableWidth({ head, body, foot }: Table): number {
  const columns: number[] = [];
  for (const row of [...head, ...body, ...foot]) {
    row.forEach(({ children, columnSpan = 1 }, index) => {
      const words = plainText(children).split(/\s|(?<=[\u00ad\u2e80-\ud7ff-])/);
      const longest = words.reduce((most, word) => Math.max(most, Math.min(word.length, longestWord)), 1);
      columns[index] = Math.max(columns[index] ?? 0, (0.53 * longest + 1.1) / columnSpan);
    });
  }
  return sum(columns);
}

/** An element of MathML. */
interface Part {
  name: string;
  /** The width of its own text or space. */
  own: number;
  inner: Part[];
}

/** Subscripts, superscripts and limits are this much smaller. */
const scriptScale = 0.7;

function matrixWidth(rows: Part[]): number {
  const columns: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.inner.entries()) {
      columns[index] = Math.max(columns[index] ?? 0, widthOf(cell) + 0.5);
    }
  }
  return sum(columns);
}

function widthOf({ name, own, inner }: Part): number {
  if (name === "mtable") return matrixWidth(inner);
  const widths = inner.map(widthOf);
  const [base = 0, ...scripts] = widths;
  if (name === "mfrac") return Math.max(...widths, 0) + 0.3;
  if (/^m(sub|sup|subsup)$/.test(name)) return base + scriptScale * Math.max(0, ...scripts);
  if (/^m(under|over|underover)$/.test(name)) return Math.max(base, scriptScale * Math.max(0, ...scripts));
  const radical = /^m(sqrt|root)$/.test(name) ? 1 : 0;
  return own + radical + sum(widths);
}

function ownWidth(name: string, attributes: string, text: string): number {
  if (name === "mspace") return Number(/width="(-?[\d.]+)em/.exec(attributes)?.[1] ?? 0);
  const signs = [...text.replace(/&\w+;/g, "<").replace(/\p{Cf}/gu, "")].length;
  if (name === "mtext") return 0.47 * signs;
  if (name !== "mo") return 0.56 * signs;
  // An operator has space on both sides, which brackets and punctuation do not.
  const isOperator = signs > 0 && /[^()[\]{}|,.;!′‖]/.test(text);
  return isOperator ? 1.25 : 0.42 * signs;
}

/** Of MathML as Temml writes it. */
export function formulaWidth(mathml: string): number {
  const root: Part = { name: "", own: 0, inner: [] };
  const open = [root];
  for (const [, close, name = "", attributes = "", text = ""] of mathml.matchAll(/<(\/?)(\w+)([^>]*)>([^<]*)/g)) {
    if (close) {
      open.pop();
      continue;
    }
    const part = { name, own: ownWidth(name, attributes, text), inner: [] };
    open.at(-1)?.inner.push(part);
    if (!attributes.endsWith("/")) open.push(part);
  }
  return 1.06 * widthOf(root);
}
