import type { Image } from "../../model/tree.ts";
import { escapeHtml, type HtmlAttributes, tag } from "../../text/markup.ts";
import { encodeUrl } from "../../text/url.ts";
import { htmlAttributes } from "./attributes.ts";
import type { Renderer } from "./profile.ts";

/** A size as Pandoc or LaTeX has it ("300", "60%", "3in", "0.5\textwidth") as a CSS length. */
export function cssLength(size: string | undefined): string | undefined {
  const [, amount, unit = ""] = /^\s*(\d*\.?\d+)?\s*(%|[a-z]*|\\[a-z]+)\s*$/i.exec(size ?? "") ?? [];
  if (/^\\(text|line|column|paper)width$/.test(unit)) return `${Math.round(Number(amount ?? 1) * 1000) / 10}%`;
  if (!amount || !/^(|%|px|cm|mm|in|inch|pt|pc|r?em|ex|ch|v[wh])$/i.test(unit)) return undefined;
  return `${amount}${unit.toLowerCase().replace("inch", "in") || "px"}`;
}

/** The attributes give the file's own size, so that its room is kept while it loads. The author's size is a style. */
export function image(node: Image, html: Renderer, more: HtmlAttributes = {}): string {
  const { profile } = html;
  const src = node.asset ? profile.asset(node.asset, "image") : encodeUrl(node.url);
  if (src === undefined) return tag("span", { id: node.attributes.id, class: "absent-image" }, escapeHtml(node.alt));
  const size = node.asset ? profile.course.assets.get(node.asset)?.image : undefined;
  const width = cssLength(node.attributes.pairs.width);
  const height = cssLength(node.attributes.pairs.height);
  const hasFixedHeight = height && !height.endsWith("%");
  const style: string[] = [];
  if (width) style.push(`width: ${width}`);
  else if (hasFixedHeight) style.push("width: auto");
  if (hasFixedHeight) style.push(`height: ${height}`, "object-fit: contain");
  const own: HtmlAttributes = {
    srcset: node.attributes.pairs.srcset,
    sizes: node.attributes.pairs.sizes,
    title: node.title || undefined,
    width: size && Math.round(size.width),
    height: size && Math.round(size.height),
    style: style.join("; "),
    ...more,
  };
  const used = ["width", "height", "alt", "fig-alt", "loading", "srcset", "sizes"];
  const attributes = htmlAttributes(node.attributes, own, used);
  return tag("img", { src, alt: node.alt, ...attributes });
}
