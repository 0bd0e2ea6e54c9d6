/** Pages: their size, their header and footer, and the stretches in which they are turned. */
import type { Archive } from "../../../pandoc/archive.ts";
import { childAt, childrenOf, descendantsOf, element, type XmlElement } from "../../../pandoc/xml.ts";
import type { Finishing } from "../finishing.ts";
import { pointsOf } from "../page.ts";
import type { PlaceOf, Size } from "../places.ts";
import { type AutomaticStyles, nameOf } from "./styles.ts";

function usualPage(styles: XmlElement | undefined): { master?: XmlElement; layout?: XmlElement } {
  const master = descendantsOf(styles, "style:master-page").find((each) => nameOf(each) === "Standard");
  const name = master?.attributes["style:page-layout-name"];
  return { master, layout: descendantsOf(styles, "style:page-layout").find((each) => nameOf(each) === name) };
}

function propertiesOf(layout: XmlElement | undefined): Record<string, string> {
  return childAt(layout, "style:page-layout-properties")?.attributes ?? {};
}

/** The room for text on the pages of a reference document. */
export function roomInOpenDocument(reference: Archive): Size | undefined {
  const properties = propertiesOf(usualPage(reference.part("styles.xml")).layout);
  const points = (name: string): number => pointsOf(properties[`fo:${name}`]) ?? 0;
  // The header and footer stand inside the margins.
  const runningHeads = 50;
  const width = points("page-width") - points("margin-left") - points("margin-right");
  const height = points("page-height") - points("margin-top") - points("margin-bottom") - runningHeads;
  return width > 0 && height > 0 ? { width, height } : undefined;
}

function addTurnedPage(styles: XmlElement | undefined): void {
  const { master, layout } = structuredClone(usualPage(styles));
  if (!master || !layout) return;
  const properties = propertiesOf(layout);
  const { "fo:page-width": width = "", "fo:page-height": height = "" } = properties;
  if ((pointsOf(width) ?? 0) < (pointsOf(height) ?? 0)) {
    Object.assign(properties, {
      "fo:page-width": height,
      "fo:page-height": width,
      "style:print-orientation": "landscape",
    });
  }
  layout.attributes["style:name"] = "TurnedLayout";
  master.attributes = { "style:name": "Turned", "style:page-layout-name": "TurnedLayout" };
  childAt(styles, "office:automatic-styles")?.children.push(layout);
  childAt(styles, "office:master-styles")?.children.push(master);
}

function startPage(block: XmlElement, master: string, automatic: AutomaticStyles): void {
  const [first] = descendantsOf(element("", {}, [block]), "text:p", "text:h", "table:table");
  if (!first) return;
  automatic.vary(first, master, (style) => {
    style.attributes["style:master-page-name"] = master;
  });
}

export function addPages(archive: Archive, ours: XmlElement, { reference, places }: Finishing): void {
  const styles = archive.part("styles.xml");
  for (const name of reference ? [] : ["office:automatic-styles", "office:master-styles"]) {
    const list = childAt(styles, name);
    if (list) list.children = childrenOf(childAt(ours, name));
  }
  if (places[0].dir === "rtl") propertiesOf(usualPage(styles).layout)["style:writing-mode"] = "rl-tb";
  if (places.some(({ landscape }) => landscape)) addTurnedPage(styles);
}

/** A page's kind is set by the block that opens it. */
export function startPages(text: XmlElement, placeOf: PlaceOf, automatic: AutomaticStyles, finishing: Finishing): void {
  const blocks = childrenOf(text, "text:p", "text:h", "text:list", "text:section", "table:table");
  if (blocks[0] && finishing.isBook && !finishing.reference) startPage(blocks[0], "First_20_Page", automatic);
  let landscape = false;
  for (const block of blocks) {
    const own = placeOf(block).landscape ?? false;
    if (own !== landscape) startPage(block, own ? "Turned" : "Standard", automatic);
    landscape = own;
  }
}
