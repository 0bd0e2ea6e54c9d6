import { span } from "../../model/nodes.ts";
import type { Formula, Link, Node } from "../../model/tree.ts";
import { changeInside, rewrite } from "../../model/walk.ts";
import { escapeHtml, tag } from "../../text/markup.ts";
import { encodeUrl } from "../../text/url.ts";
import { fileUrl } from "./assets.ts";
import { htmlAttributes } from "./attributes.ts";
import type { Profile, Renderer } from "./profile.ts";

export function formula(node: Formula): string {
  const body = node.mathml ?? tag("code", { class: "bad-formula" }, escapeHtml(node.tex));
  if (!node.display && !node.attributes.id) return body;
  const label = node.label ? tag("span", { class: "formula-label" }, escapeHtml(node.label)) : "";
  const inner = node.display ? tag("span", { class: "formula-body" }, body) + label : body;
  return tag("span", htmlAttributes(node.attributes, { class: node.display ? "formula display" : "formula" }), inner);
}

function hrefOf({ target, asset, url }: Link, profile: Profile): string | undefined {
  if (target) return profile.href(target);
  if (!asset) return encodeUrl(url);
  const fragment = encodeUrl(/#.*/.exec(url)?.[0] ?? "");
  return fileUrl(asset, "link", profile)?.concat(fragment);
}

/** HTML has no link within a link: an inner one is plain text, and a note's call comes after. */
export function link(node: Link, html: Renderer): string {
  const calls: Node[] = [];
  const children = rewrite(node.children, (child, inside) => {
    if (child.kind === "link") return changeInside(span(child.children, { id: child.attributes.id }), inside);
    if (child.kind !== "note") return undefined;
    calls.push(child);
    return [];
  });
  const href = hrefOf(node, html.profile);
  const inner = html.render(children);
  if (href === undefined) return tag("span", { id: node.attributes.id }, inner) + html.render(calls);
  const { target, rel, download, hreflang } = node.attributes.pairs;
  const own = { title: node.title || undefined, target, rel, download, hreflang };
  const attributes = htmlAttributes(node.attributes, own, ["target", "rel", "download", "hreflang"]);
  return tag("a", { href, ...attributes }, inner) + html.render(calls);
}
