/** Links that name the page of their target: in the contents, the index and the text. */
import { className } from "../../../../model/class-names.ts";
import { hasClass, span } from "../../../../model/nodes.ts";
import type { Link, NodeOf } from "../../../../model/tree.ts";
import { collect } from "../../../../model/walk.ts";
import { tag } from "../../../../text/markup.ts";
import type { Renderer } from "../../../html/profile.ts";
import { placeholder } from "../../typesetter/placeholders.ts";
import type { Scope } from "../printing.ts";

/** It is filled in, or reported, like any other page reference. */
const unknownPage = placeholder({ kind: "target", href: "" });

/** One page or range of pages in an entry of the index. */
interface Locator {
  href: string;
  from: string;
  to: string;
  isMain: boolean;
  /** Its range has started and not yet ended. */
  isOpen: boolean;
}

/** Each page once, and a range where the author marked one. */
function locatorsOf(links: Link[], { book, pageOf }: Scope): Locator[] {
  const locators: Locator[] = [];
  for (const link of links) {
    const href = (link.target && book.href(link.target)) ?? "";
    const page = pageOf ? (pageOf(href) ?? unknownPage) : "0";
    const isMain = hasClass(link, className.mainLocator);
    const opens = hasClass(link, className.rangeStart);
    const last = locators.at(-1);
    if (pageOf && last && (last.isOpen || last.to === page)) {
      last.to = page;
      last.isMain ||= isMain;
      last.isOpen = opens || (last.isOpen && !hasClass(link, className.rangeEnd));
    } else {
      locators.push({ href, from: page, to: page, isMain, isOpen: opens });
    }
  }
  return locators;
}

function printLocator({ href, from, to, isMain }: Locator): string {
  const pages = to === from ? from : `${from}–${to}`;
  return `, ${tag("a", { href, class: isMain ? "locator main" : "locator" }, pages)}`;
}

export function printLocators(node: NodeOf<"span">, _html: Renderer, scope: Scope): string | undefined {
  if (!hasClass(node, className.locators)) return undefined;
  return locatorsOf(collect(node.children, "link"), scope).map(printLocator).join("");
}

/** The stylesheet adds the page, after the words that the span holds together. */
export function printPagedLink(node: Link, html: Renderer): string | undefined {
  if (!hasClass(node, className.paged)) return undefined;
  return html.standard({ ...node, children: [span(node.children)] });
}
