import { className } from "../../model/class-names.ts";
import { isBlock } from "../../model/nodes.ts";
import type { Box, CodeBlock, Figure, Heading, Node, Paragraph, Tabs, Token } from "../../model/tree.ts";
import { escapeHtml, tag } from "../../text/markup.ts";
import { htmlAttributes } from "./attributes.ts";
import type { Renderer } from "./profile.ts";

export function paragraph(node: Paragraph, html: Renderer): string {
  const inner = html.render(node.children);
  if (node.plain || !inner) return inner;
  return node.children.some(isBlock) ? `<div class="paragraph">${inner}</div>\n` : `<p>${inner}</p>\n`;
}

function headingTag(node: Heading, html: Renderer): string {
  return `h${Math.min(6, Math.max(1, node.level + html.profile.course.settings.headingShift))}`;
}

/** `after` is markup to close it with. */
export function heading(node: Heading, html: Renderer, after = ""): string {
  const number = node.number ? `${tag("span", { class: "heading-number" }, escapeHtml(node.number))} ` : "";
  return `${tag(headingTag(node, html), htmlAttributes(node.attributes), number + html.render(node.children) + after)}\n`;
}

/** "Figure 2.1: A map", or "(a) A map" for a lettered part. Empty if there is neither label nor caption. */
export function caption(node: { label?: string; caption?: Node[] }, html: Renderer): string {
  const words = html.render(node.caption ?? []);
  if (!node.label) return words;
  const colon = words && !node.label.endsWith(")") ? html.profile.course.labels.colon : "";
  return `${tag("span", { class: "caption-label" }, escapeHtml(node.label + colon))}${words && " "}${words}`;
}

export function figure(node: Figure, html: Renderer): string {
  const body = html.render(node.children);
  const words = caption(node, html);
  const attributes = htmlAttributes(node.attributes, {}, ["width", "height"]);
  return `${tag("figure", attributes, body + (words && tag("figcaption", {}, words)))}\n`;
}

function tokens(line: Token[]): string {
  return line
    .map(({ text, role }) => (role ? `<span class="tok-${role}">${escapeHtml(text)}</span>` : escapeHtml(text)))
    .join("");
}

export function codeBlock(node: CodeBlock, html: Renderer): string {
  const { id, classes, pairs } = node.attributes;
  let lines = node.lines?.map(tokens) ?? node.text.split("\n").map(escapeHtml);
  if (classes.includes(className.numberLines)) {
    const given = Number.parseInt(pairs.startFrom ?? pairs.startfrom ?? "", 10);
    const first = Number.isNaN(given) ? 1 : given;
    lines = lines.map((line, index) => tag("span", { class: "line", "data-line": first + index }, line));
  }
  for (const { line, mark } of node.pageStarts?.toReversed() ?? []) lines[line] = html.render([mark]) + lines[line];
  const words = caption(node, html);
  const attributes = htmlAttributes({ ...node.attributes, id: words ? undefined : id }, {}, ["caption", "startfrom"]);
  const code = tag("code", { class: node.language && `language-${node.language}` }, lines.join("\n"));
  const pre = `${tag("pre", { ...attributes, dir: html.direction() === "rtl" && "ltr" }, code)}\n`;
  return words ? `${tag("figure", { id, class: "listing" }, tag("figcaption", {}, words) + pre)}\n` : pre;
}

/** `inside` is the markup of its children, if the caller has made that. */
export function box(node: Box, html: Renderer, inside?: string): string {
  const title = html.render(node.title);
  const body = tag("div", { class: "box-body" }, inside ?? html.render(node.children));
  const used = ["title", "name", "collapse"];
  const attributes = htmlAttributes(node.attributes, { class: `box box-${node.type}` }, used);
  const folds = node.folded && html.profile.folds && title;
  const head = title && tag(folds ? "summary" : "p", { class: "box-title" }, title);
  return `${tag(folds ? "details" : "div", attributes, head + body)}\n`;
}

/** One after another, each under its title. The site's script makes them switch. */
export function tabs(node: Tabs, html: Renderer): string {
  const panels = node.tabs.map(({ title, children }) =>
    tag("div", { class: "tab" }, tag("p", { class: "tab-title" }, html.render(title)) + html.render(children)),
  );
  return `${tag("div", htmlAttributes(node.attributes, { class: "tabs" }), panels.join("\n"))}\n`;
}
