/** A drawing as plain SVG 1.1, which is what EPUBCheck knows: no script, no foreign markup, nothing from elsewhere. */

import { plainText, text } from "../../../model/nodes.ts";
import type { Element, Node } from "../../../model/tree.ts";
import { collect } from "../../../model/walk.ts";
import { type OnLost, offlineDrawing, reportLinkedStylesheets } from "../../../resolve/images/offline-drawing.ts";
import { readSvg, writeSvg } from "../../../resolve/images/svg-file.ts";
import { cssUrl, tameStyle } from "../../../text/css.ts";
import { replaceCssAddresses } from "../../../text/css-addresses.ts";

const words = (list: string): Set<string> => new Set(list.split(/\s+/).filter(Boolean));
const box = "x y width height";
const view = "viewBox preserveAspectRatio";
const gradient = "gradientUnits gradientTransform spreadMethod xlink:href";
const primitive = `${box} result in`;
const own = new Map(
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

function tame(node: Element, inText: boolean): Node[] {
  const inside = (textual = inText): Node[] =>
    node.children.flatMap((child): Node[] =>
      child.kind === "element"
        ? tame(child, textual)
        : textual
          ? [child.kind === "text" ? child : text(plainText([child]))]
          : [],
    );
  if (node.tag === "a") return inside();
  // Diagrams.net writes each label as HTML, with plain text beside it for programs that cannot show that.
  if (node.tag === "switch") return inside().slice(0, 1);
  const allowed = node.namespace === "svg" ? own.get(node.tag) : undefined;
  if (!allowed || (inText && !/^(tspan|textPath|title|desc)$/.test(node.tag))) return [];
  const { href, ...given } = node.attributes.pairs;
  const written = Object.entries(href ? { ...given, "xlink:href": href } : given);
  const pairs = Object.fromEntries(written.filter(([name]) => allowed.has(name)));
  if (pairs.orient === "auto-start-reverse") pairs.orient = "auto";
  if (required[node.tag]?.split(" ").some((name) => !pairs[name])) {
    if (node.tag !== "stop") return [];
    pairs.offset = "0";
  }
  const id = node.attributes.id?.replace(/[^\p{L}\p{N}_.-]/gu, "_");
  if (/^(title|desc|style)$/.test(node.tag)) {
    const content = node.children.map((child) => (child.kind === "text" ? child.text : plainText([child]))).join("");
    return [
      {
        ...node,
        attributes: { classes: [], pairs: node.tag === "style" ? { type: "text/css" } : {} },
        children: [text(content)],
      },
    ];
  }
  const styles = written
    .filter(([name]) => presentation.test(name))
    .map(([name, value]) => `${name}: ${name === "font-size" ? value.replace(/^[\d.]+$/, "$&px") : value}`);
  const style = node.tag === "feMergeNode" ? "" : tameStyle([...styles, given.style ?? ""].join("; "));
  const assets = node.assets && { "xlink:href": Object.values(node.assets)[0] ?? "" };
  return [
    {
      ...node,
      assets,
      attributes: { id, classes: node.attributes.classes, pairs: style ? { ...pairs, style } : pairs },
      children: inside(inText || node.tag === "text"),
    },
  ];
}

export function sanitizeDrawing(drawing: Element, lost: OnLost): Element {
  const all = collect([drawing], "element");
  if (all.some(({ tag }) => tag === "foreignObject") && !all.some(({ tag }) => tag === "switch"))
    lost("its text, which is HTML");
  const offline = offlineDrawing(drawing, lost);
  const [tamed] = tame(offline, false);
  if (tamed?.kind !== "element") return offline;
  // Ids must be names of XML, each used once, and whatever is pointed at must exist.
  const kept = collect([tamed], "element");
  const names = new Map<string, string>();
  for (const { attributes } of kept) {
    const { id } = attributes;
    attributes.id = id && !names.has(id) ? id.replace(/^(?=[^\p{L}_])/u, "_") : undefined;
    if (id && attributes.id) names.set(id, attributes.id);
  }
  const named = (id: string): string | undefined => names.get(id.replace(/[^\p{L}\p{N}_.-]/gu, "_"));
  for (const element of kept) {
    const { pairs } = element.attributes;
    if (pairs.style)
      pairs.style = replaceCssAddresses(pairs.style, ({ url = "" }) => {
        const id = named(url.slice(1));
        return id ? cssUrl(`#${id}`) : "none";
      });
    const target = pairs["xlink:href"]?.startsWith("#") ? pairs["xlink:href"].slice(1) : undefined;
    if (target === undefined) continue;
    if (named(target)) pairs["xlink:href"] = `#${named(target)}`;
    else
      Object.assign(element, {
        tag: element.tag === "textPath" ? "tspan" : "g",
        children: element.tag === "textPath" ? element.children : [],
        attributes: { ...element.attributes, pairs: {} },
      });
  }
  return tamed;
}

/** The same for an SVG file. */
export function sanitizeSvg(bytes: Uint8Array, lost: OnLost): Uint8Array {
  reportLinkedStylesheets(bytes, lost);
  return writeSvg(sanitizeDrawing(readSvg(bytes), lost));
}
