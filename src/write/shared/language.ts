import type { Language } from "../../model/lesson-language.ts";
import { div } from "../../model/nodes.ts";
import type { Div, Node } from "../../model/tree.ts";

function hasNoText(node: Node): boolean {
  if (node.kind === "div") return node.children.length === 0;
  return node.kind === "pageBreak" || node.kind === "macros" || node.kind === "division";
}

/**
 * Headings and figures take the language as attributes, since chapters, contents and floats are found at the top level.
 * Each run of other blocks goes into a div.
 */
export function inLanguage(nodes: Node[], { lang, dir }: Language): Node[] {
  const marked: Node[] = [];
  let run: Div | undefined;
  for (const node of nodes) {
    if (node.kind === "heading" || node.kind === "figure") {
      const pairs = { lang, dir, ...node.attributes.pairs };
      marked.push({ ...node, attributes: { ...node.attributes, pairs } });
      run = undefined;
    } else if (hasNoText(node)) {
      marked.push(node);
      run = undefined;
    } else if (run) {
      run.children.push(node);
    } else {
      run = div([node], { pairs: { lang, dir } });
      marked.push(run);
    }
  }
  return marked;
}
