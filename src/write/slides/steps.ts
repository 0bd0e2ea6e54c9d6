/** What appears step by step. To reveal.js, each step is an element of the class "fragment". */
import { className } from "../../model/class-names.ts";
import { div, hasClass } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import { changeInside, rewrite } from "../../model/walk.ts";
import { isPause } from "../shared/deck.ts";

export const stepClass = "fragment";

/** A column must stay a child of its `columns`, so it becomes the step itself. */
function asStep(run: Node[]): Node[] {
  const isColumn = (node: Node): boolean => node.kind === "div" && hasClass(node, className.column);
  if (run.length === 0) return [];
  if (!run.some(isColumn)) return [div(run, { classes: [stepClass] })];
  return run.map((node) =>
    node.kind === "div"
      ? { ...node, attributes: { ...node.attributes, classes: [...node.attributes.classes, stepClass] } }
      : div([node], { classes: [stepClass] }),
  );
}

function withoutPauses(nodes: Node[]): Node[] {
  return rewrite(nodes, (node) => (isPause(node) ? [] : undefined));
}

/** What follows a pause, in whatever block, appears at the next step. */
export function withSteps(nodes: Node[]): Node[] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    const isAside = node.kind === "note" || hasClass(node, className.notes);
    if (isPause(node)) runs.push([]);
    else runs.at(-1)?.push(changeInside(node, isAside ? withoutPauses : withSteps));
  }
  const [first = [], ...later] = runs;
  return [...first, ...later.flatMap(asStep)];
}
