/** Rough widths, in ems, by which what cannot wrap is made small enough for the page. */
import { plainText } from "../../../model/nodes.ts";
import type { Table } from "../../../model/tree.ts";

/** Longer words are given places to break. */
export const longestWord = 24;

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
  return columns.reduce((sum, width) => sum + width, 0);
}

interface Part {
  name: string;
  own: number;
  inner: Part[];
}

function widthOf({ name, own, inner }: Part): number {
  const widths = inner.map(widthOf);
  const [base = 0, ...scripts] = widths;
  if (name === "mfrac") return Math.max(...widths, 0) + 0.3;
  if (/^m(sub|sup|subsup)$/.test(name)) return base + 0.7 * Math.max(0, ...scripts);
  if (/^m(under|over|underover)$/.test(name)) return Math.max(base, 0.7 * Math.max(0, ...scripts));
  if (name !== "mtable") return widths.reduce((sum, width) => sum + width, own + (/^m(sqrt|root)$/.test(name) ? 1 : 0));
  const columns: number[] = [];
  for (const row of inner)
    for (const [index, cell] of row.inner.entries())
      columns[index] = Math.max(columns[index] ?? 0, widthOf(cell) + 0.5);
  return columns.reduce((sum, width) => sum + width, 0);
}

/** Of MathML as Temml writes it. */
export function formulaWidth(mathml: string): number {
  const root: Part = { name: "", own: 0, inner: [] };
  const open = [root];
  for (const [, close, name, rest = "", text = ""] of mathml.matchAll(/<(\/?)(\w+)([^>]*)>([^<]*)/g)) {
    if (close) open.pop();
    if (close || !name) continue;
    const signs = [...text.replace(/&\w+;/g, "<").replace(/\p{Cf}/gu, "")].length;
    const isOperator = name === "mo" && /[^()[\]{}|,.;!′‖]/.test(text) && signs > 0;
    const own =
      name === "mspace"
        ? Number(/width="(-?[\d.]+)em/.exec(rest)?.[1] ?? 0)
        : isOperator
          ? 1.25
          : signs * (name === "mo" ? 0.42 : name === "mtext" ? 0.47 : 0.56);
    const part = { name, own, inner: [] };
    open.at(-1)?.inner.push(part);
    if (!rest.endsWith("/")) open.push(part);
  }
  return 1.06 * widthOf(root);
}
