/** Spots in the text that must be found again in the PDF. */
import type { NodeOf } from "../../../../model/tree.ts";
import { tag } from "../../../../text/markup.ts";
import { encodeFragment } from "../../../../text/url.ts";
import type { Renderer } from "../../../html/profile.ts";
import type { Scope } from "../printing.ts";

/** Chromium tells the place of an id only if something links to it, and the bookmarks need it. */
export function selfLink(id: string): string {
  return tag("a", { href: `#${encodeFragment(id)}`, "aria-hidden": "true" });
}

/** Empty pages, which those of a joined PDF will replace. */
function reservedPages(id: string, count: number): string {
  const link = tag("a", { href: `#${id}` }, "\u00a0");
  let markup = "";
  for (let index = 0; index < count; index++) {
    markup += tag("div", { class: "included-page", id: index === 0 && id }, link);
  }
  return markup;
}

/** The place of a joined PDF, or the start of a chapter that has no heading. */
export function printDiv(node: NodeOf<"div">, _html: Renderer, { chapter, joined }: Scope): string | undefined {
  const { id = "" } = node.attributes;
  const pages = joined.get(id);
  if (pages) return reservedPages(id, pages);
  if (id === chapter?.id && node.children.length === 0) return tag("div", { id }, selfLink(id));
  return undefined;
}
