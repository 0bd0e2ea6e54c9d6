/** Words and paragraphs. */
import { plainText } from "../../../../model/nodes.ts";
import type { Node, NodeOf } from "../../../../model/tree.ts";
import { escapeHtml, tag } from "../../../../text/markup.ts";
import type { Renderer } from "../../../html/profile.ts";
import { longestWord } from "../fit.ts";

/** A long run with no space, soft hyphen or East Asian character, at which a line could end. */
const unbroken = new RegExp(`[^\\s\u00ad\u2e80-\ud7ff]{${longestWord},}`, "g");

/** Punctuation, or else 18 letters that have at least four more after them. */
const beforeBreak = /[/._?&=,-]+(?=.)|[^/._?&=,-]{18}(?=[^/._?&=,-]{4})/gu;

/** An address or a long name may break after its punctuation, and at worst anywhere. */
export function printText({ text }: NodeOf<"text">): string {
  if (text.length < longestWord) return escapeHtml(text);
  const withBreaks = text.replace(unbroken, (word) => word.replace(beforeBreak, "$&\0"));
  return withBreaks.split("\0").map(escapeHtml).join("<wbr />");
}

function isImageOrSpace(node: Node): boolean {
  return node.kind === "image" || (node.kind === "text" && !node.text.trim());
}

/** Justifying would stretch the line before this node wide. */
function endsLineEarly(node: Node): boolean {
  return node.kind === "lineBreak" || (node.kind === "link" && /^\S{40}/.test(plainText([node])));
}

export function printParagraph(node: NodeOf<"paragraph">, html: Renderer): string | undefined {
  if (node.plain) return undefined;
  if (node.children.every(isImageOrSpace)) return tag("p", { class: "pictures" }, html.render(node.children));
  if (node.children.some(endsLineEarly)) return tag("p", { class: "ragged" }, html.render(node.children));
  return undefined;
}
