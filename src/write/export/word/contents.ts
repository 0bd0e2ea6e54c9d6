/** Makes Word's own table of contents of the entries that we wrote, so that Word can update it. */
import { valueAt, valued } from "../../../pandoc/word.ts";
import { childAt, childrenOf, descendantsOf, element, type XmlElement } from "../../../pandoc/xml.ts";
import type { PlaceOf } from "../places.ts";

function run(content: XmlElement): XmlElement {
  return element("w:r", {}, [content]);
}

function fieldStart(instruction: string, attributes: Record<string, string> = {}): XmlElement[] {
  return [
    run(element("w:fldChar", { "w:fldCharType": "begin", ...attributes })),
    run(element("w:instrText", { "xml:space": "preserve" }, [` ${instruction} `])),
    run(element("w:fldChar", { "w:fldCharType": "separate" })),
  ];
}

function fieldEnd(): XmlElement {
  return run(element("w:fldChar", { "w:fldCharType": "end" }));
}

/** LibreOffice works page numbers out as it opens a file, but not those inside this field, so it is not shown the field. */
function forWordOnly(runs: XmlElement[]): XmlElement {
  const namespaces = {
    "xmlns:mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "xmlns:w15": "http://schemas.microsoft.com/office/word/2012/wordml",
  };
  return element("mc:AlternateContent", namespaces, [
    element("mc:Choice", { Requires: "w15" }, runs),
    element("mc:Fallback"),
  ]);
}

function addPageNumber(entry: XmlElement): void {
  const link = childAt(entry, "w:hyperlink");
  for (const properties of descendantsOf(link, "w:rPr")) {
    properties.children = childrenOf(properties).filter((each) => valueAt(each) !== "Hyperlink");
  }
  link?.children.push(run(element("w:tab")), ...fieldStart(`PAGEREF ${link.attributes["w:anchor"]} \\h`), fieldEnd());
}

export function finishContents(body: XmlElement, placeOf: PlaceOf, deepestLevel: number): void {
  const [title, ...entries] = childrenOf(body, "w:p").filter((paragraph) => placeOf(paragraph).contents);
  if (!title) return;
  entries.forEach(addPageNumber);
  // Only the word processor knows the page numbers. "Dirty" has Word work them out when it opens the file.
  const start = fieldStart(`TOC \\o "1-${deepestLevel}" \\h \\z \\u`, { "w:dirty": "true" });
  entries[0]?.children.splice(1, 0, forWordOnly(start));
  entries.at(-1)?.children.push(forWordOnly([fieldEnd()]));
  const kind = element("w:docPartObj", {}, [
    valued("w:docPartGallery", "Table of Contents"),
    element("w:docPartUnique"),
  ]);
  const contents = element("w:sdt", {}, [
    element("w:sdtPr", {}, [kind]),
    element("w:sdtContent", {}, [title, ...entries]),
  ]);
  body.children = childrenOf(body).flatMap((block) => {
    if (block === title) return [contents];
    return entries.includes(block) ? [] : [block];
  });
}
