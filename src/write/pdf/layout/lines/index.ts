/**
 * Leads the browser to the line breaks that are best for a paragraph as a whole. Nothing is forced: the places that
 * it would take by mistake are removed, and all others stay, so a course's own CSS can still change the type.
 */
import type { Node, Text } from "../../../../model/tree.ts";
import { rewrite } from "../../../../model/walk.ts";
import { type Break, breaksIn } from "./breaks.ts";
import { planLines } from "./choose.ts";
import type { ParagraphFrame } from "./frames.ts";
import { type Run, runOf } from "./run.ts";

export interface Setting {
  children: Node[];
  /** Its text nodes, which have all their places to break already. */
  settled: Text[];
  /** In ems, for each space. */
  shrink: number;
  /** Justified, it would have a line that gapes. */
  isRagged: boolean;
}

/** In ems: nearly four times the natural space. */
const gapingSpace = 0.74;

function withoutBreaks({ text }: Run, start: number, end: number, removed: Break[]): string {
  let result = "";
  let at = start;
  for (const place of removed) {
    if (place.end < start || place.next > end) continue;
    result += text.slice(at, place.end) + (place.kind === "space" ? "\u00a0" : "");
    at = place.next;
  }
  return result + text.slice(at, end);
}

/** The text before, between and after the displayed formulas. */
function stretchesOf(children: Node[]): Node[][] {
  const stretches: Node[][] = [[]];
  for (const node of children) {
    if (node.kind === "formula" && node.display) stretches.push([]);
    else stretches.at(-1)?.push(node);
  }
  return stretches;
}

/** Nothing if the paragraph is left to the browser. */
export function setParagraph(children: Node[], frame: ParagraphFrame): Setting | undefined {
  const typeface = { family: "Literata", bold: false, italic: false, ligatures: frame.ligatures } as const;
  const runs = stretchesOf(children).map((nodes) => runOf(nodes, typeface));
  if (!runs.every((run) => run.isMeasured)) return undefined;
  const planned = runs.flatMap((run, index) => {
    const plan = planLines(run, breaksIn(run), index === 0 ? frame : { ...frame, indent: 0 });
    return plan ? { run, plan } : [];
  });
  if (planned.length === 0) return undefined;
  if (planned.some(({ plan }) => plan.widestSpace > gapingSpace)) {
    return { children, settled: [], shrink: 0, isRagged: true };
  }
  const shrink = Math.max(...planned.map(({ plan }) => plan.shrink));
  const changes = new Map<Node, Text>();
  for (const { run, plan } of planned) {
    const removed = plan.removedAt(shrink);
    for (const { node, start, end } of run.texts) {
      changes.set(node, { ...node, text: withoutBreaks(run, start, end, removed) });
    }
  }
  return {
    children: rewrite(children, (node) => (node.kind === "note" ? node : changes.get(node))),
    settled: [...changes.values()],
    shrink,
    isRagged: false,
  };
}
