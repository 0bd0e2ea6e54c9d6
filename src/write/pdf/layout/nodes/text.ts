/** Words and paragraphs. */
import { isBlock, plainText } from "../../../../model/nodes.ts";
import type { Node, NodeOf } from "../../../../model/tree.ts";
import { escapeHtml, tag } from "../../../../text/markup.ts";
import type { Renderer } from "../../../html/profile.ts";
import { withBreakMarks } from "../break-marks.ts";
import { setParagraph } from "../lines/index.ts";
import type { Scope } from "../printing.ts";

/** A zero-width space would stay in the PDF's text, and spoil an address that is copied. */
export function printText(node: NodeOf<"text">, { settled }: Scope): string {
  const text = settled.has(node) ? node.text : withBreakMarks(node.text);
  return escapeHtml(text).replaceAll("\u200b", "<wbr />");
}

function isImageOrSpace(node: Node): boolean {
  return node.kind === "image" || (node.kind === "text" && !node.text.trim());
}

/** Justifying would stretch the line before this node wide. */
function endsLineEarly(node: Node): boolean {
  return node.kind === "lineBreak" || (node.kind === "link" && /^\S{40}/.test(plainText([node])));
}

/** It announces a list, code or a picture, which should start on the same page. */
function leadsIn({ children }: NodeOf<"paragraph">): boolean {
  const last = children.at(-1);
  return last !== undefined && /[:：]$/.test(plainText([last]));
}

export function printParagraph(node: NodeOf<"paragraph">, html: Renderer, scope: Scope): string | undefined {
  if (node.plain || node.children.some(isBlock)) return undefined;
  if (node.children.every(isImageOrSpace)) return tag("p", { class: "pictures" }, html.render(node.children));
  const frame = scope.frames.get(node);
  const { children } = node;
  const setting = frame && setParagraph(children, frame);
  for (const settled of setting?.settled ?? []) scope.settled.add(settled);
  const isRagged = setting?.isRagged ?? node.children.some(endsLineEarly);
  const classes = [isRagged && "ragged", leadsIn(node) && "leads-in"].filter(Boolean).join(" ");
  const style = setting?.shrink ? `word-spacing: -${setting.shrink.toFixed(3)}em` : undefined;
  const inner = html.render(setting?.children ?? children);
  return inner && `${tag("p", { class: classes || undefined, style }, inner)}\n`;
}
