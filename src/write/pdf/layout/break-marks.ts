/** Where a line may end, and where it may not, beyond what the browser knows. */
import { className } from "../../../model/class-names.ts";
import { hasClass, span } from "../../../model/nodes.ts";
import type { Node, Span, Text } from "../../../model/tree.ts";
import { changeInside } from "../../../model/walk.ts";
import { inlinePieces } from "./maths/pieces.ts";

/** Longer words are given places to break. */
export const longestWord = 24;

/** A long run with no space, soft hyphen or East Asian character, at which a line could end. */
const unbroken = new RegExp(`[^\\s\u00ad\u200b\u2e80-\ud7ff]{${longestWord},}`, "g");

/** Punctuation, or else 18 letters that have at least four more after them. */
const beforeBreak = /[/._?&=,-]+(?=[\p{L}\d])|[^/._?&=,-]{18}(?=[^/._?&=,\p{M}-]{4})/gu;

export function isNumber(text: string): boolean {
  return /\d/.test(text) && !/\p{L}/u.test(text.replace(/(?<=\d)e(?=[-+−]?\d)/gi, ""));
}

/** An address or a long name may break after its punctuation, and at worst anywhere. The mark is a zero-width space. */
export function withBreakMarks(text: string): string {
  if (text.length < longestWord) return text;
  return text.replace(unbroken, (word) => (isNumber(word) ? word : word.replace(beforeBreak, "$&\u200b")));
}

/** A line that ended in the "--" of "--help" would be misread. */
export function isWholeCode(code: string): boolean {
  return code.length < (code.includes(" ") ? 12 : longestWord);
}

/** A space inside brackets or before punctuation, as French has, and one between the thousands of a number. */
const bindingSpace = /(?<=[([«‹])[ \n](?=\S)|(?<=\S)[ \n](?=[)\]»›:;!?%](?:[\s.,)]|$))|(?<=\b\d{1,3}) (?=\d{3}\b)/g;

/** The browser will end a line on either side of these, whatever stands there. */
function isObject(node: Node | undefined): boolean {
  return node?.kind === "formula" && !node.display;
}

/** A formula in a span that gives it its direction. */
function isDirected(node: Node): node is Span {
  return node.kind === "span" && node.children.length === 1 && isObject(node.children[0]);
}

/** A formula that already has its stop or comma tied to it. */
function endsInPunctuation(node: Node): node is Span {
  return node.kind === "span" && hasClass(node, className.unbroken) && node.children[0]?.kind !== "text";
}

/** Takes the end of the last text, back to its last space. */
function takeOpening(nodes: Node[]): Node[] {
  const last = nodes.at(-1);
  const opening = last?.kind === "text" && /[^\s\u00ad\u2e80-\ud7ff—]{1,12}\u00a0?$|\u00a0$/.exec(last.text);
  if (!opening) return [];
  nodes.splice(-1, 1, { ...last, text: last.text.slice(0, opening.index) });
  return [{ ...last, text: opening[0] }];
}

/** Takes the start of the next text, up to its first space, and any note's call after that. */
function takeClosing(rest: Node[]): Node[] {
  const taken: Node[] = [];
  const [next] = rest;
  const closing = next?.kind === "text" && /^\u00a0?[^\s\u00ad\u2e80-\ud7ff—]{1,12}/.exec(next.text)?.[0];
  if (closing) {
    taken.push({ ...next, text: closing });
    if (closing === next.text) rest.shift();
    else rest[0] = { ...next, text: next.text.slice(closing.length) };
  }
  if (rest[0]?.kind === "note") taken.push(...rest.splice(0, 1));
  return taken;
}

function joined(nodes: Node[]): Node[] {
  return nodes.length > 1 ? [span(nodes, { classes: [className.unbroken] })] : nodes;
}

/** Cuts long formulas into pieces, and ties brackets and punctuation to the first and the last. */
function withFormulasTied(nodes: Node[]): Node[] {
  const rest = nodes.flatMap((node) => (endsInPunctuation(node) ? node.children : node));
  const done: Node[] = [];
  for (let node = rest.shift(); node; node = rest.shift()) {
    if (!isObject(node) && !isDirected(node)) {
      done.push(node);
      continue;
    }
    const pieces = node.kind === "formula" ? inlinePieces(node) : [node];
    const opening = takeOpening(done);
    const closing = takeClosing(rest);
    for (const [index, piece] of pieces.entries()) {
      done.push(...joined([...(index === 0 ? opening : []), piece, ...(index === pieces.length - 1 ? closing : [])]));
    }
  }
  return done;
}

/** As in "-ing" or "(-o file)". */
const openingHyphen = /(?<=[\s(])(-\p{L})/u;

function tiedText(node: Text): Node | Node[] {
  const spaced = node.text.replace(bindingSpace, "\u00a0");
  const parts = spaced.includes("-") ? spaced.split(openingHyphen) : [spaced];
  if (parts.length === 1 && spaced === node.text) return node;
  return parts.map((text, index) =>
    index % 2 === 0 ? { ...node, text } : span([{ ...node, text }], { classes: [className.unbroken] }),
  );
}

function withTies(node: Node): Node | Node[] {
  if (node.kind === "text") return tiedText(node);
  // The text of these is not prose.
  if (node.kind === "element" && (node.namespace || /^(pre|code|style|textarea)$/.test(node.tag))) return node;
  return hasClass(node, className.unbroken) ? node : changeInside(node, tied);
}

/** No line ends in an opening bracket, and none starts with punctuation. */
export function tied(nodes: Node[]): Node[] {
  const inner = nodes.flatMap(withTies);
  const hasFormula = inner.some((node) => isObject(node) || isDirected(node) || endsInPunctuation(node));
  return hasFormula ? withFormulasTied(inner) : inner;
}
