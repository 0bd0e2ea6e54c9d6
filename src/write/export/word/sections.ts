/** Pages: their size, their header and footer, and the sections in which they are turned. */
import type { Archive } from "../../../pandoc/archive.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  element,
  readXml,
  removeChildren,
  type XmlElement,
} from "../../../pandoc/xml.ts";
import type { Finishing } from "../finishing.ts";
import type { Page } from "../page.ts";
import type { PlaceOf, Size } from "../places.ts";
import { setIn, twips } from "./properties.ts";

function lastSection(archive: Archive): XmlElement | undefined {
  return childAt(archive.part("word/document.xml"), "w:body", "w:sectPr");
}

/** The room for text on the pages of a reference document, if it names their size. */
export function roomInWord(reference: Archive): Size | undefined {
  const section = lastSection(reference);
  const points = (name: string, side: string): number =>
    Math.abs(Number(childAt(section, name)?.attributes[side])) / 20;
  const margin = (side: string): number => (Number.isNaN(points("w:pgMar", side)) ? 72 : points("w:pgMar", side));
  const columns = Number(childAt(section, "w:cols")?.attributes["w:num"]) || 1;
  const gaps = (columns - 1) * (points("w:cols", "w:space") || 36);
  const width = (points("w:pgSz", "w:w") - margin("w:left") - margin("w:right") - gaps) / columns;
  const height = points("w:pgSz", "w:h") - margin("w:top") - margin("w:bottom");
  return width > 0 && height > 0 ? { width, height } : undefined;
}

function pageSize(width: string, height: string): XmlElement {
  const size = element("w:pgSz", { "w:w": width, "w:h": height });
  if (Number(width) > Number(height)) size.attributes["w:orient"] = "landscape";
  return size;
}

function pageMargins({ margin }: Page): XmlElement {
  const sides = ["w:top", "w:right", "w:bottom", "w:left"].map((side) => [side, twips(margin)]);
  const half = twips(margin / 2);
  return element("w:pgMar", { ...Object.fromEntries(sides), "w:header": half, "w:footer": half, "w:gutter": "0" });
}

/** Adds the part, and gives the property by which a section refers to it. */
function addRunningHead(kind: "header" | "footer", archive: Archive, finishing: Finishing): XmlElement {
  const { templates, heads } = finishing;
  const file = `${kind}1.xml`;
  const id = `rIdLessonpress${kind}`;
  const values = { kind, head: heads[kind] };
  archive.add(`word/${file}`, readXml(templates.render("export/word-running-head.njk", values)));
  const relation = `http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}`;
  const type = `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
  archive
    .part("word/_rels/document.xml.rels")
    ?.children.push(element("Relationship", { Id: id, Type: relation, Target: file }));
  archive
    .part("[Content_Types].xml")
    ?.children.push(element("Override", { PartName: `/word/${file}`, ContentType: type }));
  return element(`w:${kind}Reference`, { "w:type": "default", "r:id": id });
}

/** The properties that all sections share. */
function usualSection(archive: Archive, finishing: Finishing): XmlElement {
  const { page, reference, isBook, places } = finishing;
  const section = lastSection(archive) ?? element("w:sectPr");
  if (!childAt(section, "w:pgSz")) setIn(section, pageSize(twips(page.width), twips(page.height)));
  if (!childAt(section, "w:pgMar")) setIn(section, pageMargins(page));
  if (places[0].dir === "rtl") setIn(section, element("w:bidi"));
  // A back-reference such as "(n 3)" counts the notes straight through from 1, so Word must too.
  const noteSettings = [
    ...childrenOf(section, "w:footnotePr"),
    ...descendantsOf(archive.part("word/settings.xml"), "w:footnotePr"),
  ];
  for (const each of noteSettings) removeChildren(each, "w:numRestart", "w:numStart");
  if (reference) return section;
  setIn(section, addRunningHead("header", archive, finishing), addRunningHead("footer", archive, finishing));
  if (isBook) setIn(section, element("w:titlePg"));
  return section;
}

function sectionLike(usual: XmlElement, landscape: boolean, isFirst: boolean): XmlElement {
  const section = structuredClone(usual);
  if (!isFirst) removeChildren(section, "w:titlePg", "w:type");
  if (!isFirst) delete childAt(section, "w:pgNumType")?.attributes["w:start"];
  const { "w:w": width = "", "w:h": height = "" } = childAt(section, "w:pgSz")?.attributes ?? {};
  if (landscape && Number(width) < Number(height)) setIn(section, pageSize(height, width));
  return section;
}

/** A section's properties stand in its last paragraph. This one is too low to need a page of its own. */
function sectionEnd(section: XmlElement): XmlElement {
  const spacing = element("w:spacing", { "w:before": "0", "w:after": "0", "w:line": "20", "w:lineRule": "exact" });
  return element("w:p", {}, [element("w:pPr", {}, [spacing, section])]);
}

export function finishSections(body: XmlElement, placeOf: PlaceOf, archive: Archive, finishing: Finishing): void {
  const usual = usualSection(archive, finishing);
  removeChildren(body, "w:sectPr");
  const blocks: XmlElement[] = [];
  let landscape: boolean | undefined;
  let isFirst = true;
  for (const block of childrenOf(body)) {
    if (["w:p", "w:tbl", "w:sdt"].includes(block.name)) {
      const own = placeOf(block).landscape ?? false;
      if (landscape !== undefined && own !== landscape) {
        blocks.push(sectionEnd(sectionLike(usual, landscape, isFirst)));
        isFirst = false;
      }
      landscape = own;
    }
    blocks.push(block);
  }
  body.children = [...blocks, sectionLike(usual, landscape ?? false, isFirst)];
}
