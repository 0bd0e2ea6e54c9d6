/** Raw HTML of any age as something valid and readable in a document: no script, no frame, nothing from the network. */

import { className } from "../../../model/class-names.ts";
import { type Course, mapBodies } from "../../../model/course.ts";
import { attributes, div, isBlock, paragraph, plainText, span, text } from "../../../model/nodes.ts";
import { publishedUrl } from "../../../model/published-url.ts";
import type { Report } from "../../../model/report.ts";
import type { Attributes, Element, Link, Node, Style } from "../../../model/tree.ts";
import { changeInside, childLists, mapChildren, rewrite } from "../../../model/walk.ts";
import { offlineSvg } from "../../../resolve/images/offline-drawing.ts";
import { bytesOf } from "../../../resolve/images/sources.ts";
import { mapImages, standIn } from "../../../resolve/images/stand-in.ts";
import { shortAddress } from "../../../text/addresses.ts";
import { leadsOutside, tameStyle } from "../../../text/css.ts";
import { cssAddresses } from "../../../text/css-addresses.ts";
import { phrasingTags } from "../../../text/html-tags.ts";
import { mediaTypes } from "../../../text/image-types.ts";
import { languageTag } from "../../../text/language.ts";
import { shownImages } from "../shown-images.ts";
import { sanitizeDrawing } from "./drawing.ts";
import { sanitizeMaths } from "./maths.ts";

const styles = new Map<string, Style>([
  ...["i", "em", "cite", "dfn", "var"].map((tag): [string, Style] => [tag, "emphasis"]),
  ...["b", "strong"].map((tag): [string, Style] => [tag, "strong"]),
  ...["s", "strike", "del"].map((tag): [string, Style] => [tag, "strikeout"]),
  ["u", "underline"],
  ["sup", "superscript"],
  ["sub", "subscript"],
]);
const silent = /^(script|style|template|meta|link|title|base|source|track|param|area|datalist|rp|col|colgroup)$/;
const embedding = /^(iframe|frame|embed|object|applet|video|audio)$/;

function tameAttributes(given: Attributes): Attributes {
  const { id, classes, pairs } = given;
  if (Object.keys(pairs).length === 0) return given;
  const kept = Object.entries(pairs).flatMap(([written, value]): [string, string][] => {
    const name = written.toLowerCase();
    if (/^(on|aria-)|^(tabindex|hidden|translate|target|rel|download|hreflang|srcset|imagesrcset|sizes)$/.test(name))
      return [];
    if (name === "role" && !/^doc-(biblioref|backlink)$/.test(value)) return [];
    const mended =
      name === "style"
        ? tameStyle(value)
        : name === "lang"
          ? languageTag(value)
          : name === "dir"
            ? /^(ltr|rtl|auto)$/.exec(value)?.[0]
            : value;
    return mended ? [[written, mended]] : [];
  });
  return { id, classes, pairs: Object.fromEntries(kept) };
}

/** For a place that takes no blocks. */
function flattened(nodes: Node[]): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (node.kind === "note") return node;
    if (!isBlock(node)) return undefined;
    const anchor = "attributes" in node && node.attributes.id ? [span([], { id: node.attributes.id })] : [];
    if (node.kind === "codeBlock") return [...anchor, { kind: "code", text: node.text, attributes: attributes() }];
    return [...anchor, ...childLists(node).flatMap((list) => [...inside(list), text(" ")])];
  });
}

/** An inline that holds blocks goes inside each of their paragraphs instead. */
function pushedDown(wrapper: Extract<Node, { children: Node[] }>): Node[] {
  const id = "attributes" in wrapper ? wrapper.attributes.id : undefined;
  const bare = "attributes" in wrapper ? { ...wrapper, attributes: { ...wrapper.attributes, id: undefined } } : wrapper;
  const wrap = (nodes: Node[]): Node[] =>
    nodes.flatMap((node): Node | Node[] => {
      if (node.kind === "text" && !node.text.trim()) return node;
      return isBlock(node) ? changeInside(node, wrap) : mapChildren(bare, () => [node]);
    });
  return [...(id ? [span([], { id })] : []), ...wrap(wrapper.children)];
}

function embedded(node: Element, course: Course): Node[] {
  const { pairs } = node.attributes;
  const sources = [node, ...node.children].filter((each) => each.kind === "element");
  const [asset] = sources.flatMap(({ assets }) => assets?.src ?? assets?.data ?? []);
  const alt = pairs.title ?? "";
  if (asset && course.assets.get(asset)?.image)
    return [{ kind: "image", url: asset, asset, alt, attributes: attributes({ id: node.attributes.id }) }];
  const written = sources
    .map(({ attributes: marks }) => marks.pairs.src ?? marks.pairs.data)
    .find(Boolean)
    ?.replace(/^\/\//, "https://");
  const url = asset
    ? publishedUrl(course, asset)
    : written && /^https?:/i.test(written) && URL.canParse(written)
      ? written
      : undefined;
  const name = [alt, url ?? asset].filter(Boolean).join(", ");
  const words = [text(`[${course.labels.embedded}${name && `: ${name}`}]`)];
  const marks = attributes({ id: node.attributes.id, classes: [className.absentImage] });
  const fallback = node.tag === "object" ? node.children : [];
  return [url ? { kind: "link", url, children: words, attributes: marks } : span(words, marks), ...fallback];
}

function element(node: Element, course: Course, report: Report): Node | Node[] {
  const { tag, children, position } = node;
  const { lang, dir, title, style, align, value, alt } = node.attributes.pairs;
  const pairs = Object.fromEntries(
    Object.entries({ lang, dir, title, style, align }).flatMap(([name, given]) => (given ? [[name, given]] : [])),
  );
  const marks = tameAttributes({ ...node.attributes, pairs });
  const anchor = marks.id ? [span([], { id: marks.id })] : [];
  if (silent.test(tag)) return anchor;
  if (tag === "input")
    return [
      ...anchor,
      text(
        /^(checkbox|radio)$/.test(node.attributes.pairs.type ?? "")
          ? "checked" in node.attributes.pairs
            ? "☒"
            : "☐"
          : `[${value ?? alt ?? "\u2003\u2003"}]`,
      ),
    ];
  if (tag === "hr") return [...anchor, { kind: "rule" }];
  if (tag === "details") {
    const summary = children.find((child) => child.kind === "div" && child.attributes.classes.includes("summary"));
    const words = summary?.kind === "div" ? flattened(summary.children) : [text(course.labels.details)];
    return {
      kind: "box",
      type: "spoiler",
      title: words,
      folded: false,
      children: children.filter((child) => child !== summary),
      attributes: marks,
      position,
    };
  }
  if (tag === "blockquote") return div([{ kind: "blockQuote", children }], marks);
  if (/^(pre|xmp|listing|textarea)$/.test(tag)) {
    const inline = flattened(children);
    return {
      ...node,
      tag: "pre",
      attributes: marks,
      assets: undefined,
      children: inline.some((child) => child.kind === "code")
        ? inline
        : [{ ...node, tag: "code", attributes: attributes(), children: inline }],
    };
  }
  if (isBlock(node))
    return div(children, {
      ...marks,
      classes: [...marks.classes, ...(tag === "center" ? ["align-center"] : tag === "summary" ? ["summary"] : [])],
    });
  const styled = styles.get(tag);
  const { align: _, ...inlinePairs } = marks.pairs;
  const name = { tt: "code", acronym: "abbr" }[tag] ?? tag;
  if (styled)
    return [
      ...anchor,
      { kind: "styled", style: styled, children: lang ? [span(children, { pairs: inlinePairs })] : children },
    ];
  if (tag === "ruby" || tag === "rt")
    return tag === "rt" ? [text("("), ...children, text(")")] : [...anchor, ...children];
  if (phrasingTags.has(name) && !/^(a|bdo|data|time)$/.test(name))
    return { ...node, tag: name, assets: undefined, attributes: { ...marks, pairs: inlinePairs } };
  if (tag === "canvas" && !plainText(children))
    report("drawing-incomplete", position, { name: "<canvas>", what: "what its script draws" });
  return [...anchor, ...children, ...(tag === "option" ? [text(" ")] : [])];
}

function link(node: Link, course: Course, report: Report): Node {
  const url = node.asset ? publishedUrl(course, node.asset) : node.url;
  if (node.asset && !url) report("file-not-in-book", node.position, { name: node.url });
  const usable =
    url &&
    !/^(javascript|vbscript|data|blob|about):|^\w+:\/*$/i.test(url.replace(/[\s\p{Cc}]/gu, "")) &&
    URL.canParse(url);
  return node.target
    ? node
    : usable
      ? { ...node, url, asset: undefined }
      : span(node.children, { id: node.attributes.id });
}

function reportStyleFiles(node: Node, report: Report): void {
  const style = "attributes" in node ? node.attributes.pairs.style : undefined;
  for (const { url, written } of cssAddresses(style ?? "").filter(leadsOutside)) {
    const name = shortAddress(url ?? written);
    report("style-file-not-in-book", node.position, { name });
  }
}

/** An SVG file may name the web as much as a lesson may. */
function withOfflineDrawings(course: Course, report: Report): Course {
  const assets = new Map(course.assets);
  for (const asset of shownImages(course)) {
    if (asset.image?.mediaType !== mediaTypes.svg) continue;
    const lost = (what: string): void => report("drawing-incomplete", asset.position, { name: asset.path, what });
    assets.set(asset.path, { ...asset, source: offlineSvg(bytesOf(asset.source), lost) });
  }
  return { ...course, assets };
}

/** Takes the result of `selectFormat`. */
export function sanitizeHtml(given: Course, report: Report): Course {
  const offline = mapImages(given, {
    element: (node) => node,
    image(image, around) {
      if (image.asset) return image;
      report("remote-image", image.position, { url: image.url });
      return standIn(image, around, given.labels, image.url.replace(/^\/\//, "https://"));
    },
  });
  const mend = (node: Node): Node | Node[] => {
    if (node.kind === "heading" || node.kind === "lineBlock") return changeInside(node, flattened);
    if (node.kind === "box") return { ...node, title: flattened(node.title) };
    if (node.kind === "tabs")
      return { ...node, tabs: node.tabs.map((tab) => ({ ...tab, title: flattened(tab.title) })) };
    if (node.kind === "definitionList")
      return { ...node, items: node.items.map((item) => ({ ...item, term: flattened(item.term) })) };
    if (node.kind === "table" && node.caption) return { ...node, caption: flattened(node.caption) };
    if (node.kind === "paragraph" && node.children.some(isBlock))
      return node.children.map((child) => (isBlock(child) ? child : paragraph([child], true)));
    return "children" in node && node.kind !== "note" && !isBlock(node) && node.children.some(isBlock)
      ? pushedDown(node)
      : node;
  };
  const tamed = mapBodies(offline, (body) =>
    rewrite(body, (node, inside) => {
      if (node.kind === "text") return node;
      if (node.kind === "element" && node.namespace === "svg") {
        return node.tag === "svg"
          ? sanitizeDrawing(node, (what) => report("drawing-incomplete", node.position, { name: "<svg>", what }))
          : [];
      }
      reportStyleFiles(node, report);
      if (node.kind === "element" && node.namespace) return sanitizeMaths(node);
      if (node.kind === "element" && embedding.test(node.tag)) return inside(embedded(node, given));
      const deep = changeInside(node, inside);
      if (deep.kind === "element") return [element(deep, given, report)].flat().flatMap(mend);
      const clean = "attributes" in deep ? { ...deep, attributes: tameAttributes(deep.attributes) } : deep;
      return mend(clean.kind === "link" ? link(clean, given, report) : clean);
    }),
  );
  return withOfflineDrawings(tamed, report);
}
