/** A drawing as plain SVG 1.1, which is what EPUBCheck knows: no script, no foreign markup, nothing from elsewhere. */

import { plainText, text } from "../../../model/nodes.ts";
import type { Element, Node } from "../../../model/tree.ts";
import { collect } from "../../../model/walk.ts";
import { type OnLost, offlineDrawing, reportLinkedStylesheets } from "../../../resolve/images/offline-drawing.ts";
import { readSvg, writeSvg } from "../../../resolve/images/svg-file.ts";
import { cssUrl, sanitizeStyle } from "../../../text/css.ts";
import { replaceCssAddresses } from "../../../text/css-addresses.ts";

const words = (list: string): Set<string> => new Set(list.split(/\s+/).filter(Boolean));
const box = "x y width height";
const view = "viewBox preserveAspectRatio";
const gradient = "gradientUnits gradientTransform spreadMethod xlink:href";
const primitive = `${box} result in`;
const allowedAttributes = new Map(
  Object.entries({
    svg: `${box} ${view}`,
    g: "transform",
    defs: "transform",
    symbol: view,
    use: `${box} xlink:href transform`,
    image: `${box} xlink:href preserveAspectRatio transform`,
    path: "d pathLength transform",
    rect: `${box} rx ry transform`,
    circle: "cx cy r transform",
    ellipse: "cx cy rx ry transform",
    line: "x1 y1 x2 y2 transform",
    polyline: "points transform",
    polygon: "points transform",
    text: "x y dx dy rotate textLength lengthAdjust transform xml:space",
    tspan: "x y dx dy rotate textLength lengthAdjust xml:space",
    textPath: "xlink:href startOffset",
    marker: `${view} refX refY markerUnits markerWidth markerHeight orient`,
    linearGradient: `x1 y1 x2 y2 ${gradient}`,
    radialGradient: `cx cy r fx fy ${gradient}`,
    stop: "offset",
    pattern: `${box} ${view} patternUnits patternContentUnits patternTransform xlink:href`,
    clipPath: "clipPathUnits transform",
    mask: `${box} maskUnits maskContentUnits`,
    filter: `${box} filterUnits primitiveUnits`,
    feGaussianBlur: `${primitive} stdDeviation`,
    feOffset: `${primitive} dx dy`,
    feFlood: `${box} result`,
    feBlend: `${primitive} in2 mode`,
    feComposite: `${primitive} in2 operator k1 k2 k3 k4`,
    feColorMatrix: `${primitive} type values`,
    feMerge: `${box} result`,
    feMergeNode: "in",
    title: "",
    desc: "",
    style: "",
  }).map(([tag, names]) => [tag, words(names)]),
);
const required: Record<string, string> = {
  rect: "width height",
  circle: "r",
  ellipse: "rx ry",
  stop: "offset",
  path: "d",
  polygon: "points",
  polyline: "points",
  image: "width height xlink:href",
  use: "xlink:href",
  textPath: "xlink:href",
};
/** These are also CSS properties, as which every element may have them, with any value. */
const presentation =
  /^((fill|stroke|font|marker|stop|flood|clip|text|color)(-[a-z-]+)?|opacity|display|visibility|overflow|mask|filter|(letter|word)-spacing|(dominant|alignment)-baseline|baseline-shift|shape-rendering|paint-order|vector-effect|writing-mode)$/;

/** Text is kept only inside a `text` element. */
function sanitizeChildren({ children }: Element, inText: boolean): Node[] {
  return children.flatMap((child) => {
    if (child.kind === "element") return sanitizeElement(child, inText);
    if (!inText) return [];
    return child.kind === "text" ? child : text(plainText([child]));
  });
}

/** A `title`, `desc` or `style`, which holds only text. */
function textOnly(node: Element): Element {
  const content = node.children.map((child) => (child.kind === "text" ? child.text : plainText([child]))).join("");
  const pairs: Record<string, string> = node.tag === "style" ? { type: "text/css" } : {};
  return { ...node, attributes: { classes: [], pairs }, children: [text(content)] };
}

/** An element's `style`, with its presentation attributes moved into it. */
function styleOf({ tag, attributes: { pairs } }: Element): string {
  if (tag === "feMergeNode") return "";
  const declarations = Object.entries(pairs)
    .filter(([name]) => presentation.test(name))
    .map(([name, value]) => `${name}: ${name === "font-size" ? value.replace(/^[\d.]+$/, "$&px") : value}`);
  return sanitizeStyle([...declarations, pairs.style ?? ""].join("; "));
}

function withNameSigns(id: string): string {
  return id.replace(/[^\p{L}\p{N}_.-]/gu, "_");
}

function sanitizeElement(node: Element, inText: boolean): Node[] {
  if (node.tag === "a") return sanitizeChildren(node, inText);
  // Diagrams.net writes each label as HTML, with plain text beside it for programs that cannot show that.
  if (node.tag === "switch") return sanitizeChildren(node, inText).slice(0, 1);
  const allowed = node.namespace === "svg" ? allowedAttributes.get(node.tag) : undefined;
  if (!allowed || (inText && !/^(tspan|textPath|title|desc)$/.test(node.tag))) return [];
  if (/^(title|desc|style)$/.test(node.tag)) return [textOnly(node)];

  const { href, ...given } = node.attributes.pairs;
  const written = Object.entries(href ? { ...given, "xlink:href": href } : given);
  const pairs = Object.fromEntries(written.filter(([name]) => allowed.has(name)));
  if (pairs.orient === "auto-start-reverse") pairs.orient = "auto";
  if (required[node.tag]?.split(" ").some((name) => !pairs[name])) {
    if (node.tag !== "stop") return [];
    pairs.offset = "0";
  }
  const style = styleOf(node);
  if (style) pairs.style = style;
  const { id, classes } = node.attributes;
  const assets = node.assets && { "xlink:href": Object.values(node.assets)[0] ?? "" };
  const children = sanitizeChildren(node, inText || node.tag === "text");
  return [{ ...node, assets, attributes: { id: id && withNameSigns(id), classes, pairs }, children }];
}

/** Makes each id a name of XML that is used once, in place. Gives the new ids by the old. */
function mendIds(elements: Element[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const { attributes } of elements) {
    const { id } = attributes;
    attributes.id = id && !names.has(id) ? id.replace(/^(?=[^\p{L}_])/u, "_") : undefined;
    if (id && attributes.id) names.set(id, attributes.id);
  }
  return names;
}

/** Points an element at the new ids, in place. One whose target is gone becomes a plain group or run of text. */
function mendPointers(element: Element, names: Map<string, string>): void {
  const { pairs } = element.attributes;
  if (pairs.style) {
    pairs.style = replaceCssAddresses(pairs.style, ({ url = "" }) => {
      const id = names.get(withNameSigns(url.slice(1)));
      return id ? cssUrl(`#${id}`) : "none";
    });
  }
  const href = pairs["xlink:href"];
  if (!href?.startsWith("#")) return;
  const id = names.get(withNameSigns(href.slice(1)));
  if (id) {
    pairs["xlink:href"] = `#${id}`;
    return;
  }
  element.attributes = { ...element.attributes, pairs: {} };
  if (element.tag === "textPath") {
    element.tag = "tspan";
  } else {
    element.tag = "g";
    element.children = [];
  }
}

export function sanitizeDrawing(drawing: Element, lost: OnLost): Element {
  const all = collect([drawing], "element");
  if (all.some(({ tag }) => tag === "foreignObject") && !all.some(({ tag }) => tag === "switch"))
    lost("its text, which is HTML");
  const offline = offlineDrawing(drawing, lost);
  const [sanitized] = sanitizeElement(offline, false);
  if (sanitized?.kind !== "element") return offline;
  const kept = collect([sanitized], "element");
  const names = mendIds(kept);
  for (const element of kept) mendPointers(element, names);
  return sanitized;
}

/** The same for an SVG file. */
export function sanitizeSvg(bytes: Uint8Array, lost: OnLost): Uint8Array {
  reportLinkedStylesheets(bytes, lost);
  return writeSvg(sanitizeDrawing(readSvg(bytes), lost));
}
