import { attributes } from "../../../model/nodes.ts";
import type { Attributes, BlockQuote, Div, Node, Position } from "../../../model/tree.ts";
import { readAttributes } from "../attributes.ts";
import type { Block, Cursor } from "../reader.ts";

export function isDivFence(text: string): boolean {
  return /^ {0,3}:{3,}\s*(\{|[^\s:]+[\s:]*$|$)/.test(text);
}

/** What follows the colons, as attributes. Nothing if their braces are still open, or if text follows them. */
function fenceAttributes(written: string): Attributes | undefined {
  const found = readAttributes(written, 0);
  if (found) return /[^\s:]/.test(written.slice(found.end)) ? undefined : found.attributes;
  if (written.startsWith("{") && !written.includes("}")) return undefined;
  // Authors also write `{note}`, which Pandoc takes for a class with braces in its name.
  return attributes({ classes: written.match(/[^\s:{}.]+/g) ?? [] });
}

/** A fence with attributes opens a div, and a bare one closes the innermost, whatever their lengths. */
export function divFence(at: Cursor): Block | undefined {
  if (!isDivFence(at.first.text)) return undefined;
  const position = at.first.at;
  let rest = at.first.text.replace(/^[\s:]+/, "");
  if (!rest) return { count: 1, make: () => [{ kind: "divClose", position }] };
  // Attributes may run over several lines.
  for (let count = 1; count <= 10; count++) {
    const given = fenceAttributes(rest);
    if (given) return { count, make: () => [{ kind: "divOpen", attributes: given, position }] };
    rest += `\n${at.text(count)}`;
  }
  return undefined;
}

/** Quarto's `callout-tip` is our `tip`. */
export function divNode(given: Attributes, children: Node[], position: Position | undefined): Div {
  const named = given.classes.some((name) => name.startsWith("callout-"));
  const classes = given.classes
    .filter((name) => !named || name !== "callout")
    .map((name) => name.replace(/^callout-/, ""));
  return { kind: "div", attributes: { ...given, classes }, children, position };
}

/** In kramdown, a quotation with a class is a box. */
export function boxedQuotation(quote: BlockQuote, given: Attributes): Div {
  const isBox = given.classes.some((name) => !/^(quotation|quote|lead|blockquote)$/.test(name));
  return divNode(given, isBox ? quote.children : [quote], quote.position);
}
