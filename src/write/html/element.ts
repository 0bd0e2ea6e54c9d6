import type { Element } from "../../model/tree.ts";
import { type HtmlAttributes, isAttributeName, tag } from "../../text/markup.ts";
import { fileUrl } from "./assets.ts";
import type { Renderer } from "./profile.ts";

const namespaces = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };

/** Raw HTML is written as it came. A target that cannot take all of it runs `sanitizeHtml` first. */
export function element(node: Element, html: Renderer): string {
  const { id, classes, pairs } = node.attributes;
  const attributes: HtmlAttributes = { id, class: classes.join(" ") || undefined };
  for (const [name, value] of Object.entries(pairs)) if (isAttributeName(name)) attributes[name] = value;
  for (const [name, key] of Object.entries(node.assets ?? {})) {
    const fragment = /#.*$/.exec(pairs[name] ?? "")?.[0] ?? "";
    const url = fileUrl(key, html.profile.course.assets.get(key)?.image ? "image" : "link", html.profile);
    attributes[name] = url && url + fragment;
  }
  if (html.profile.xhtml && (node.tag === "svg" || node.tag === "math")) attributes.xmlns = namespaces[node.tag];
  if (html.profile.xhtml && node.tag === "svg") attributes["xmlns:xlink"] = "http://www.w3.org/1999/xlink";
  const verbatim = !html.profile.xhtml && !node.namespace && (node.tag === "script" || node.tag === "style");
  const inner = verbatim
    ? node.children.map((child) => (child.kind === "text" ? child.text : "")).join("")
    : html.render(node.children);
  return /^[a-zA-Z][\w:.-]*$/.test(node.tag) ? tag(node.tag, attributes, inner) : inner;
}
