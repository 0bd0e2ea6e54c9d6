/** A drawing that asks for nothing outside itself and runs no script, and is otherwise as it was. */
import { plainText, text } from "../../model/nodes.ts";
import type { Element, Node } from "../../model/tree.ts";
import { dataBytes, shortAddress } from "../../text/addresses.ts";
import { cssUrl } from "../../text/css.ts";
import { closedCss, replaceCssAddresses } from "../../text/css-addresses.ts";
import { imageType } from "../../text/image-types.ts";
import { linkedStylesheets, readSvg, writeSvg } from "./svg-file.ts";

/** Is told what a drawing has to do without, in words that follow "without". */
export type OnLost = (what: string) => void;

const deepestDrawing = 4;
const activeTags = /^(script|handler|iframe|frame|object|embed|applet|link|meta|base|audio|video|source|track)$/i;
const addressAttributes = /^(([\w.-]+:)?href|xml:base|src|srcset|srcdoc|data|poster|background|ping|(form)?action)$/i;
/** Attributes whose values are CSS, and those by which an animation sets one. */
const cssAttributes =
  /^(style|fill|stroke|filter|mask(-.*)?|clip-path|marker(-.*)?|cursor|color-profile|from|to|by|values)$/i;

/** A `data:` URL that is safe to keep, with any drawing in it made offline too. */
export function offlineData(url: string, lost: OnLost, depth = 0): string | undefined {
  const bytes = dataBytes(url);
  if (!bytes) return undefined;
  const isDrawing = imageType(bytes) === "svg" || /^[^,]*(svg|xml)/i.test(url);
  if (!isDrawing) return /^[^,]*(html|css|script)/i.test(url) ? undefined : url;
  if (depth >= deepestDrawing) return undefined;
  try {
    return svgDataUrl(offlineSvg(bytes, lost, depth + 1));
  } catch {
    // The caller reports it, like any address that cannot be kept.
    return undefined;
  }
}

export function svgDataUrl(bytes: Uint8Array): string {
  return `data:image/svg+xml;base64,${Buffer.from(bytes).toString("base64")}`;
}

function offlineAddress(url: string, lost: OnLost, depth: number): string | undefined {
  if (url === "" || url.startsWith("#")) return url;
  const kept = offlineData(url, lost, depth);
  if (!kept) lost(`the file "${shortAddress(url)}"`);
  return kept;
}

function offlineCss(css: string, lost: OnLost, depth: number): string {
  return replaceCssAddresses(css, ({ kind, url, written }) => {
    if (kind === "charset") return "";
    if (kind === "namespace") return url?.startsWith("http://www.w3.org/") ? written : "";
    if (kind === "import" || url === undefined) {
      lost(`the ${kind === "import" ? "stylesheet" : "file"} "${shortAddress(url ?? written)}"`);
      return kind === "import" ? "" : "none";
    }
    const kept = offlineAddress(url, lost, depth);
    return kept ? cssUrl(kept) : "none";
  });
}

function offlineValue(element: Element, name: string, value: string, lost: OnLost, depth: number): string | undefined {
  if (/^on/i.test(name)) return undefined;
  // XML reads a line end in an attribute as a space.
  if (cssAttributes.test(name)) return offlineCss(value.replace(/\p{Cc}/gu, " "), lost, depth);
  if (!addressAttributes.test(name)) return value;
  // A link loads nothing, and cannot be followed in an image.
  if (element.tag === "a" || element.tag === "area" || name === "xml:base") return undefined;
  // The pictures of a drawing in a lesson are packed with the book.
  if (element.tag === "image" && element.assets?.[name]) return value;
  if (/^(srcset|srcdoc|ping)$/i.test(name)) {
    lost(`the file "${shortAddress(value)}"`);
    return undefined;
  }
  return offlineAddress(value.trim(), lost, depth);
}

function offlineChild(node: Node, lost: OnLost, depth: number): Node[] {
  if (node.kind !== "element") return [node];
  const { pairs } = node.attributes;
  if (activeTags.test(node.tag)) {
    const url = pairs.src ?? pairs.href ?? pairs["xlink:href"] ?? pairs.data;
    if (url) lost(`the file "${shortAddress(url)}"`);
    return [];
  }
  if (addressAttributes.test(pairs.attributeName?.trim() ?? "")) {
    lost("an animation that changes an address");
    return [];
  }
  return [offlineDrawing(node, lost, depth)];
}

export function offlineDrawing(element: Element, lost: OnLost, depth = 0): Element {
  const pairs: Record<string, string> = {};
  for (const [name, value] of Object.entries(element.attributes.pairs)) {
    const kept = offlineValue(element, name, value, lost, depth);
    if (kept !== undefined) pairs[name] = kept;
  }
  const bare = { ...element, attributes: { ...element.attributes, pairs } };
  if (element.tag !== "image") bare.assets = undefined;
  if (element.tag !== "style") {
    return { ...bare, children: element.children.flatMap((child) => offlineChild(child, lost, depth)) };
  }
  const written = element.children.map((child) => (child.kind === "text" ? child.text : plainText([child]))).join("");
  const css = offlineCss(written.replace(/[^\P{Cc}\n\t]/gu, " "), lost, depth);
  return { ...bare, children: [text(closedCss(css))] };
}

export function reportLinkedStylesheets(bytes: Uint8Array, lost: OnLost): void {
  for (const url of linkedStylesheets(bytes)) lost(`the stylesheet "${shortAddress(url)}"`);
}

/** The same for an SVG file. It is written anew from what was read, so nothing that was not read stays in it. */
export function offlineSvg(bytes: Uint8Array, lost: OnLost, depth = 0): Uint8Array {
  reportLinkedStylesheets(bytes, lost);
  return writeSvg(offlineDrawing(readSvg(bytes), lost, depth));
}
