/** Taking what is for the instructor out of a tree. */
import { className } from "./class-names.ts";
import { plainText } from "./nodes.ts";
import { judgeAttributes, judgeBlock, judgeName, type Secrecy, type Secret } from "./secret-names.ts";
import type { Div, Element, Node } from "./tree.ts";
import { changeInside } from "./walk.ts";

function foldedTitle(node: Div | Element): string | undefined {
  const { classes, pairs } = node.attributes;
  if (node.kind === "element") {
    const summary = node.children.find((child) => child.kind === "element" && child.tag === "summary");
    return node.tag === "details" && summary ? plainText([summary]) : undefined;
  }
  if (!pairs.collapse && !classes.includes(className.spoiler)) return undefined;
  const [first] = node.children;
  return pairs.title ?? (first?.kind === "heading" ? plainText(first.children) : undefined);
}

const invitation = "(click (here )?)?(to )?((show|see|reveal|view|check|for) )?";
const kindOfSolution = "((the|a|an|our|my|your|model|worked|sample|suggested|example|possible|correct|full) ){0,2}";
/** "Solutions of acids" is chemistry, and "Answer these questions" is a task. */
const whatItSolves = String.raw`[\W\d]*|\W*\d\S*|\s*[:(–—-].*| (to|for) .*| (of )?(exercise|problem|question|task)\b.*`;
const namesSolution = new RegExp(
  String.raw`^\W*${invitation}${kindOfSolution}(solution|answer)s?( key)?\b(${whatItSolves})$`,
  "i",
);

/** Other tools have no block for solutions, so their users fold any block and call it "Solution". */
function judgeTitle(node: Div | Element, secrecy: Secrecy): Secret | undefined {
  const title = secrecy.hidesSolutions ? foldedTitle(node) : undefined;
  return title && namesSolution.test(title) ? { misspelling: { written: title, meant: "solution" } } : undefined;
}

export function judgeNode(node: Node, secrecy: Secrecy): Secret | undefined {
  if (!("attributes" in node)) return undefined;
  if (node.kind === "div") return judgeBlock(node.attributes, secrecy) ?? judgeTitle(node, secrecy);
  if (node.kind === "box") return judgeName(node.type, secrecy) ?? judgeBlock(node.attributes, secrecy);
  if (node.kind === "heading") return judgeAttributes(node.attributes, secrecy);
  if (node.kind !== "element") return judgeBlock(node.attributes, secrecy);
  return judgeAttributes(node.attributes, secrecy) ?? judgeName(node.tag, secrecy) ?? judgeTitle(node, secrecy);
}

/** Where the section that a heading opens ends. For any other node, that is straight after it. */
export function sectionEnd(nodes: Node[], start: number): number {
  const opening = nodes[start];
  if (opening?.kind !== "heading") return start + 1;
  for (let index = start + 1; index < nodes.length; index++) {
    const node = nodes[index];
    if (node?.kind === "heading" && node.level <= opening.level) return index;
    if (node?.kind === "division") return index;
  }
  return nodes.length;
}

/** Splits a list of nodes in two, without looking inside them. A heading takes its section with it. */
export function partSecrets(nodes: Node[], isSecret: (node: Node) => boolean): { open: Node[]; secret: Node[] } {
  const open: Node[] = [];
  const secret: Node[] = [];
  let secretUntil = 0;
  for (const [index, node] of nodes.entries()) {
    if (isSecret(node) && index >= secretUntil) secretUntil = sectionEnd(nodes, index);
    if (index < secretUntil) secret.push(node);
    else open.push(node);
  }
  return { open: secret.length > 0 ? open : nodes, secret };
}

/** At any depth. */
export function withoutSecrets(nodes: Node[], secrecy: Secrecy): Node[] {
  const { open } = partSecrets(nodes, (node) => judgeNode(node, secrecy) !== undefined);
  const cleared = open.map((node) => changeInside(node, (inner) => withoutSecrets(inner, secrecy)));
  return cleared.every((node, index) => node === open[index]) ? open : cleared;
}
