/** Makes a real table of contents of the entries that we wrote, so that the word processor can update it. */
import { childAt, childrenOf, element, type XmlElement } from "../../../pandoc/xml.ts";
import type { PlaceOf } from "../places.ts";

function addPageNumber(entry: XmlElement): void {
  const link = childAt(entry, "text:a");
  const name = link?.attributes["xlink:href"]?.slice(1) ?? "";
  const number = element("text:bookmark-ref", { "text:reference-format": "page", "text:ref-name": name });
  if (link)
    Object.assign(link.attributes, { "text:style-name": "Index_20_Link", "text:visited-style-name": "Index_20_Link" });
  entry.children.push(element("text:tab"), number);
}

/** How the entries of one level are made when the table is updated. */
function entryTemplate(level: number): XmlElement {
  const attributes = { "text:outline-level": String(level), "text:style-name": `Contents_20_${level}` };
  return element("text:table-of-content-entry-template", attributes, [
    element("text:index-entry-link-start", { "text:style-name": "Index_20_Link" }),
    element("text:index-entry-text"),
    element("text:index-entry-tab-stop", { "style:type": "right", "style:leader-char": "." }),
    element("text:index-entry-page-number"),
    element("text:index-entry-link-end"),
  ]);
}

export function finishContents(text: XmlElement, placeOf: PlaceOf, deepestLevel: number): void {
  const [, ...entries] = childrenOf(text, "text:p").filter((paragraph) => placeOf(paragraph).contents);
  entries.forEach(addPageNumber);
  const templates = Array.from({ length: deepestLevel }, (_, index) => entryTemplate(index + 1));
  const contents = element("text:table-of-content", { "text:name": "Contents" }, [
    element("text:table-of-content-source", { "text:outline-level": String(deepestLevel) }, templates),
    element("text:index-body", {}, entries),
  ]);
  text.children = childrenOf(text).flatMap((block) => {
    if (block === entries[0]) return [contents];
    return entries.includes(block) ? [] : [block];
  });
}
