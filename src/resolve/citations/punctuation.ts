/** Stops, brackets and capitals at the edges of a run of words. */
import { isBlock, plainText, text } from "../../model/nodes.ts";
import type { Node } from "../../model/tree.ts";
import { rewrite } from "../../model/walk.ts";

export const bracketed = (nodes: Node[]): Node[] => [text("("), ...nodes, text(")")];

/** Changes the first or the last text. A quotation's words and a note's are not the sentence's to change. */
export function changeEdge(nodes: Node[], edge: 0 | -1, change: (words: string) => string): Node[] {
  const node = nodes.at(edge);
  if (node?.kind === "text") return nodes.with(edge, { ...node, text: change(node.text) });
  if (!node || !("children" in node) || node.kind === "quoted" || node.kind === "note" || isBlock(node)) return nodes;
  return nodes.with(edge, { ...node, children: changeEdge(node.children, edge, change) });
}

/** Leaves "eBay" and an address as they are. */
export function capitalised(nodes: Node[]): Node[] {
  const firstLetter = /^(?!https?:|www\.|doi:)\p{Ll}(?!\p{Ll}*\p{Lu})/u;
  return changeEdge(nodes, 0, (words) => words.replace(firstLetter, (letter) => letter.toUpperCase()));
}

/** Without the brackets of "(Ash 2001)" or "[1], [2]", and on the line if it was raised. */
export function unbracketed(nodes: Node[]): Node[] {
  const [first] = nodes;
  if (nodes.length === 1 && first?.kind === "styled" && first.style === "superscript")
    return unbracketed(first.children);
  const words = plainText(nodes);
  if (/^\[[^[\]]*\](\W*\[[^[\]]*\])+$/.test(words)) {
    return rewrite(nodes, (node) => (node.kind === "text" ? text(node.text.replace(/[[\]]/g, "")) : undefined));
  }
  if (!/^[([（].*[)\]）]$/.test(words)) return nodes;
  const opened = changeEdge(nodes, 0, (start) => start.replace(/^[([（]/, ""));
  return changeEdge(opened, -1, (end) => end.replace(/[)\]）]$/, ""));
}

/** Nothing if the words do not end with a quotation. Of several closing marks, the sign goes before all. */
function insideQuotation(nodes: Node[], sign: string): Node[] | undefined {
  const last = nodes.at(-1);
  if (last?.kind === "quoted") {
    const children = insideQuotation(last.children, sign) ?? [...last.children, text(sign)];
    return nodes.with(-1, { ...last, children });
  }
  // A single mark alone may be an apostrophe.
  if (!plainText(nodes.slice(-1)).endsWith("”")) return undefined;
  if (last?.kind === "text") return changeEdge(nodes, -1, (words) => words.replace(/’?”$/, `${sign}$&`));
  if (!last || !("children" in last)) return undefined;
  const children = insideQuotation(last.children, sign);
  return children && nodes.with(-1, { ...last, children });
}

/** Adds punctuation to words. A stop is not doubled, and with `inQuote` it or a comma goes inside closing quotes. */
export function withSigns(nodes: Node[], signs: string, inQuote: boolean): Node[] {
  if (signs === "") return nodes;
  const end = plainText(nodes.slice(-1)).slice(-6);
  if (signs === "." && /[.!?…][\s”’“‘»«]*$/.test(end)) return nodes;
  const goesInside = inQuote && (signs === "." || signs === ",") && /[”’]$/.test(end);
  return (goesInside ? insideQuotation(nodes, signs) : undefined) ?? [...nodes, text(signs)];
}
