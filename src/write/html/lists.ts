import type { DefinitionList, LineBlock, List, ListItem, Node } from "../../model/tree.ts";
import { type HtmlAttributes, tag } from "../../text/markup.ts";
import type { Renderer } from "./profile.ts";

/** A character, not a form control, so that it prints and needs no label. */
function withCheckBox({ checked, children }: ListItem): Node[] {
  if (checked === undefined) return children;
  const mark: Node = { kind: "text", text: checked ? "☒ " : "☐ " };
  const [first, ...rest] = children;
  return first?.kind === "paragraph"
    ? [{ ...first, children: [mark, ...first.children] }, ...rest]
    : [mark, ...children];
}

function listItem(item: ListItem, html: Renderer, itemClass: string | undefined): string {
  const classes = [item.checked !== undefined && "task", itemClass].filter(Boolean);
  return tag("li", { class: classes.join(" ") || undefined }, html.render(withCheckBox(item)));
}

export function list({ ordered, items }: List, html: Renderer, itemClass?: string): string {
  const inner = items.map((item) => listItem(item, html, itemClass)).join("\n");
  if (!ordered) return `<ul>\n${inner}\n</ul>\n`;
  const attributes = {
    start: ordered.start !== 1 && ordered.start,
    type: ordered.style !== "1" && ordered.style,
    class: ordered.delimiter !== "period" && `${ordered.delimiter} ${markers[ordered.style]}`,
  };
  return `${tag("ol", attributes, `\n${inner}\n`)}\n`;
}

const markers = { 1: "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" };

export function definitionList(
  { items }: DefinitionList,
  html: Renderer,
  own: Partial<Record<"list" | "term" | "definition", HtmlAttributes>> = {},
): string {
  const inner = items.map(({ term, definitions }) => {
    const head = tag("dt", own.term ?? {}, html.render(term));
    const meanings = (definitions.length ? definitions : [[]]).map((each) =>
      tag("dd", own.definition ?? {}, html.render(each)),
    );
    return `${head}\n${meanings.join("\n")}\n`;
  });
  return `${tag("dl", own.list ?? {}, `\n${inner.join("")}`)}\n`;
}

export function lineBlock({ lines }: LineBlock, html: Renderer): string {
  return `<div class="line-block">${lines.map((line) => html.render(line)).join("<br />\n")}</div>\n`;
}
