import type { NodeOf } from "../../../../model/tree.ts";
import { tag } from "../../../../text/markup.ts";
import type { Renderer } from "../../../html/profile.ts";
import type { Scope } from "../printing.ts";

/** Empty pages, which those of a joined PDF will replace. */
function reservedPages(id: string, count: number): string {
  let markup = "";
  for (let index = 0; index < count; index++) {
    markup += tag("div", { class: "included-page", id: index === 0 && id }, "\u00a0");
  }
  return markup;
}

/** Keeps the place of a joined PDF free. */
export function printDiv(node: NodeOf<"div">, _html: Renderer, { joined }: Scope): string | undefined {
  const { id = "" } = node.attributes;
  const pages = joined.get(id);
  return pages ? reservedPages(id, pages) : undefined;
}
