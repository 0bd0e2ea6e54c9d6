/** What a document shows in the place of an element of raw HTML. */

import { className } from "../../../model/class-names.ts";
import type { Course } from "../../../model/course.ts";
import { attributes, div, isBlock, plainText, span, text } from "../../../model/nodes.ts";
import { publishedUrl } from "../../../model/published-url.ts";
import type { Report } from "../../../model/report.ts";
import type { Attributes, Element, Node, Style } from "../../../model/tree.ts";
import { phrasingTags } from "../../../text/html-tags.ts";
import { sanitizeAttributes } from "./attributes.ts";
import { anchorFor, flattened } from "./nesting.ts";

const styles = new Map<string, Style>([
  ["i", "emphasis"],
  ["em", "emphasis"],
  ["cite", "emphasis"],
  ["dfn", "emphasis"],
  ["var", "emphasis"],
  ["b", "strong"],
  ["strong", "strong"],
  ["s", "strikeout"],
  ["strike", "strikeout"],
  ["del", "strikeout"],
  ["u", "underline"],
  ["sup", "superscript"],
  ["sub", "subscript"],
]);
const modernTags = new Map([
  ["tt", "code"],
  ["acronym", "abbr"],
]);
const showsNothing = /^(script|style|template|meta|link|title|base|source|track|param|area|datalist|rp|col|colgroup)$/;

export function isEmbedding({ tag }: Element): boolean {
  return /^(iframe|frame|embed|object|applet|video|audio)$/.test(tag);
}

/** The first address that the elements name, if it is on the web. */
function webSource(elements: Element[]): string | undefined {
  const written = elements.map(({ attributes: { pairs } }) => pairs.src ?? pairs.data).find(Boolean);
  const url = written?.replace(/^\/\//, "https://");
  return url && /^https?:/i.test(url) && URL.canParse(url) ? url : undefined;
}

/** An embedded picture becomes an image. Anything else is named in brackets, as a link if it is on the web. */
export function embedded(node: Element, course: Course): Node[] {
  const { id, pairs } = node.attributes;
  const sources = [node, ...node.children].filter((each) => each.kind === "element");
  const [asset] = sources.flatMap(({ assets }) => assets?.src ?? assets?.data ?? []);
  const alt = pairs.title ?? "";
  if (asset && course.assets.get(asset)?.image) {
    return [{ kind: "image", url: asset, asset, alt, attributes: attributes({ id }) }];
  }
  const url = asset ? publishedUrl(course, asset) : webSource(sources);
  const name = [alt, url ?? asset].filter(Boolean).join(", ");
  const words = [text(`[${course.labels.embedded}${name && `: ${name}`}]`)];
  const marks = attributes({ id, classes: [className.absentImage] });
  const shown: Node = url ? { kind: "link", url, children: words, attributes: marks } : span(words, marks);
  return node.tag === "object" ? [shown, ...node.children] : [shown];
}

function keptAttributes({ attributes: given }: Element): Attributes {
  const pairs: Attributes["pairs"] = {};
  for (const name of ["lang", "dir", "title", "style", "align"]) {
    const value = given.pairs[name];
    if (value) pairs[name] = value;
  }
  return sanitizeAttributes({ ...given, pairs });
}

/** A form's field as it would be printed. */
function inputText({ attributes: { pairs } }: Element): string {
  if (pairs.type === "checkbox" || pairs.type === "radio") return "checked" in pairs ? "☒" : "☐";
  return `[${pairs.value ?? pairs.alt ?? "\u2003\u2003"}]`;
}

/** Its `summary` has become a div by now. */
function detailsBox({ children, position }: Element, marks: Attributes, { labels }: Course): Node {
  const summary = children.find((child) => child.kind === "div" && child.attributes.classes.includes("summary"));
  return {
    kind: "box",
    type: "spoiler",
    title: summary?.kind === "div" ? flattened(summary.children) : [text(labels.details)],
    folded: false,
    children: children.filter((child) => child !== summary),
    attributes: marks,
    position,
  };
}

function preformatted(node: Element, marks: Attributes): Node {
  const inlines = flattened(node.children);
  const hasCode = inlines.some((child) => child.kind === "code");
  const children = hasCode ? inlines : [{ ...node, tag: "code", attributes: attributes(), children: inlines }];
  return { ...node, tag: "pre", attributes: marks, assets: undefined, children };
}

function blockDiv({ tag, children }: Element, marks: Attributes): Node {
  const classes = [...marks.classes];
  if (tag === "center") classes.push("align-center");
  if (tag === "summary") classes.push("summary");
  return div(children, { ...marks, classes });
}

function inlineElement(node: Element, marks: Attributes, report: Report): Node[] {
  const { tag, children, position } = node;
  const anchor = anchorFor(marks.id);
  const { align: _, ...pairs } = marks.pairs;
  const style = styles.get(tag);
  if (style) {
    const inside = node.attributes.pairs.lang ? [span(children, { pairs })] : children;
    return [...anchor, { kind: "styled", style, children: inside }];
  }
  if (tag === "ruby") return [...anchor, ...children];
  if (tag === "rt") return [text("("), ...children, text(")")];
  if (tag === "option") return [...anchor, ...children, text(" ")];
  const name = modernTags.get(tag) ?? tag;
  if (phrasingTags.has(name) && !/^(a|bdo|data|time)$/.test(name)) {
    return [{ ...node, tag: name, assets: undefined, attributes: { ...marks, pairs } }];
  }
  if (tag === "canvas" && !plainText(children)) {
    report("drawing-incomplete", position, { name: "<canvas>", what: "what its script draws" });
  }
  return [...anchor, ...children];
}

/** Its children must be sanitized already. */
export function sanitizeElement(node: Element, course: Course, report: Report): Node[] {
  const { tag, children } = node;
  const marks = keptAttributes(node);
  if (showsNothing.test(tag)) return anchorFor(marks.id);
  if (tag === "input") return [...anchorFor(marks.id), text(inputText(node))];
  if (tag === "hr") return [...anchorFor(marks.id), { kind: "rule" }];
  if (tag === "details") return [detailsBox(node, marks, course)];
  if (tag === "blockquote") return [div([{ kind: "blockQuote", children }], marks)];
  if (/^(pre|xmp|listing|textarea)$/.test(tag)) return [preformatted(node, marks)];
  return isBlock(node) ? [blockDiv(node, marks)] : inlineElement(node, marks, report);
}
