/** Makes a manuscript of the OpenDocument file that Pandoc wrote. */
import type { Archive } from "../../../pandoc/archive.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  element,
  ensureChild,
  readXml,
  type XmlElement,
} from "../../../pandoc/xml.ts";
import type { Direction } from "../../../text/direction.ts";
import type { Finishing } from "../finishing.ts";
import { type Place, takeMarks } from "../places.ts";
import { finishContents } from "./contents.ts";
import { groupFractions, setFormulaInLine } from "./formulas.ts";
import { indentLists, startLists } from "./lists.ts";
import { addPages, startPages } from "./pages.ts";
import { type AutomaticStyles, addStyles, automaticStyles, declareCustomStyles, styleId } from "./styles.ts";

/** The styles that Pandoc gives to a paragraph of no special kind. */
const bodyStyles = ["", "Text_20_body", "First_20_paragraph"];
/** Those of ours that stay in the middle, whichever way they run. */
const centredStyles = /^(Title|Subtitle|Author|Date|Title_20_Details|Figure.*|TableCaption|Equation)$/;
const writingModes = { ltr: "lr-tb", rtl: "rl-tb" };

function styleParagraph(paragraph: XmlElement, { style, inBox }: Place): void {
  const own = paragraph.attributes["text:style-name"] ?? "";
  if (style && bodyStyles.includes(own)) paragraph.attributes["text:style-name"] = styleId(style);
  if (inBox && own === "Preformatted_20_Text") paragraph.attributes["text:style-name"] = styleId("Box Code");
  setFormulaInLine(paragraph);
}

/** A paragraph runs as its page does, unless it says otherwise. */
function directParagraph(paragraph: XmlElement, around: Direction, page: Direction, automatic: AutomaticStyles): void {
  const named = automatic.namedStyleOf(paragraph);
  const dir = /^(Preformatted_20_Text|Box_20_Code|Equation)$/.test(named) ? "ltr" : around;
  if (dir === "ltr" && page === "ltr") return;
  automatic.vary(paragraph, dir, (style) => {
    const { attributes } = ensureChild(style, "style:paragraph-properties");
    attributes["style:writing-mode"] = writingModes[dir];
    // LibreOffice takes "start" for the left, whichever way the paragraph runs.
    if (!centredStyles.test(named)) attributes["fo:text-align"] ??= dir === "rtl" ? "end" : "start";
  });
}

function finishTable(table: XmlElement, { dir, columns }: Place, automatic: AutomaticStyles): void {
  if (!columns) return;
  automatic.vary(table, dir, (style) => {
    const own = { "style:writing-mode": writingModes[dir], "fo:margin-top": "3pt", "fo:margin-bottom": "12pt" };
    Object.assign(ensureChild(style, "style:table-properties").attributes, own);
  });
  // LibreOffice drops the notes of a head that repeats on each page, and all later notes would change their numbers.
  table.children = childrenOf(table).flatMap((part) => {
    const hasNotes = part.name === "table:table-header-rows" && descendantsOf(part, "text:note").length > 0;
    return hasNotes ? part.children : [part];
  });
}

/** The template has the cells' styles, which are automatic ones and so cannot come from a reference document. */
function styleCells(list: XmlElement, ours: XmlElement): void {
  for (const own of childrenOf(childAt(ours, "cells"))) {
    const style = childrenOf(list).find(({ attributes }) => attributes["style:name"] === own.attributes["style:name"]);
    if (style) style.children = own.children;
  }
}

export function finishOpenDocument(archive: Archive, finishing: Finishing): void {
  const { templates, page, heads, isBook, chapterLevel, reference, places } = finishing;
  const content = archive.part("content.xml") ?? element("office:document-content");
  const text = childAt(content, "office:body", "office:text") ?? element("office:text");
  const list = ensureChild(content, "office:automatic-styles");
  const values = { page, heads, isBook: isBook && !reference, chapterLevel, textWidth: places[0].room.width };
  const ours = readXml(templates.render("export/opendocument-styles.njk", values));
  addStyles(archive, ours, Boolean(reference));
  addPages(archive, ours, finishing);
  styleCells(list, ours);
  indentLists(list);
  if (!reference) indentLists(archive.part("styles.xml"));
  startLists(text);
  groupFractions(archive);

  const placeOf = takeMarks([text], places);
  const paragraphs = descendantsOf(text, "text:p", "text:h");
  for (const paragraph of paragraphs) styleParagraph(paragraph, placeOf(paragraph));
  declareCustomStyles(archive, text, list);
  const automatic = automaticStyles(list);
  for (const paragraph of paragraphs) directParagraph(paragraph, placeOf(paragraph).dir, places[0].dir, automatic);
  for (const table of descendantsOf(text, "table:table")) finishTable(table, placeOf(table), automatic);
  startPages(text, placeOf, automatic, finishing);
  finishContents(text, placeOf, finishing.contentsLevel);
}
