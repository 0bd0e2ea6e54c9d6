/** What a page, a stylesheet or a drawing loads from beside itself, and so must be published with it. */
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import type { Asset } from "../../model/course.ts";
import { limits } from "../../model/limits.ts";
import { isAbsoluteUrl } from "../../text/addresses.ts";
import { cssAddresses } from "../../text/css-addresses.ts";
import { decodeUrl } from "../../text/url.ts";
import { srcsetCandidates } from "./node-addresses.ts";

function inCss(css: string): string[] {
  return cssAddresses(css).flatMap(({ kind, url }) => (url && (kind === "file" || kind === "import") ? url : []));
}

/** Links are not followed: a page may point at much that its author never meant to publish. */
function inElement({ tagName, attrs, childNodes }: Dom.Element): string[] {
  const relation = attrs.find(({ name }) => name === "rel")?.value ?? "";
  const loadsHref = tagName === "link" ? /stylesheet|icon|preload/i.test(relation) : !/^(a|area|base)$/.test(tagName);
  const urls = attrs.flatMap(({ name, value }) => {
    if (name === "style") return inCss(value);
    if (name === "srcset") return srcsetCandidates(value).map(({ url }) => url);
    if (name === "href") return loadsHref ? value : [];
    return /^(src|poster|background)$/.test(name) || (name === "data" && tagName === "object") ? value : [];
  });
  if (tagName !== "style") return urls;
  return urls.concat(inCss(childNodes.map((child) => ("value" in child ? child.value : "")).join("")));
}

function inMarkup(markup: string): string[] {
  const { parse }: typeof import("parse5") = createRequire(import.meta.url)("parse5");
  const nodes: Dom.ChildNode[] = [...parse(markup).childNodes];
  // The list grows as it is walked, so no depth of nesting can overflow the stack.
  for (const node of nodes) {
    if ("childNodes" in node) for (const child of node.childNodes) nodes.push(child);
  }
  return nodes.flatMap((node) => ("tagName" in node ? inElement(node) : []));
}

function read({ source }: Asset): string[] {
  if (typeof source !== "string" || !/\.(css|x?html?|svg)$/i.test(source)) return [];
  const size = statSync(source, { throwIfNoEntry: false })?.size;
  if (!size || size > limits.imageBytes) return [];
  const text = readFileSync(source, "utf8");
  const urls = /\.css$/i.test(source) ? inCss(text) : inMarkup(text);
  const paths = urls.filter((url) => !isAbsoluteUrl(url)).map((url) => decodeUrl(url.trim().replace(/[?#].*/s, "")));
  return [...new Set(paths.map((path) => path.normalize("NFC")))].filter((path) => path && !path.startsWith("/"));
}

const known = new WeakMap<Asset, string[]>();

/** Paths from the asset's own folder. */
export function neededFiles(asset: Asset): string[] {
  const paths = known.get(asset) ?? read(asset);
  known.set(asset, paths);
  return paths;
}
