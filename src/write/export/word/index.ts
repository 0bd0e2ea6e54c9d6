/** Makes a manuscript of the Word file that Pandoc wrote. */
import type { Archive } from "../../../pandoc/archive.ts";
import { textElement, valueAt, wordsIn } from "../../../pandoc/word.ts";
import { childAt, childrenOf, descendantsOf, element, type XmlElement } from "../../../pandoc/xml.ts";
import type { Finishing } from "../finishing.ts";
import { type Place, type Size, takeMarks } from "../places.ts";
import { moveBookmarksInside } from "./bookmarks.ts";
import { finishContents } from "./contents.ts";
import { directParagraph } from "./direction.ts";
import { finishSections } from "./sections.ts";
import { addStyles, type Styles } from "./styles.ts";
import { finishTable, spaceTables } from "./tables.ts";

/** The styles that Pandoc gives to a paragraph of no special kind. */
const bodyStyles = ["", "body text", "first paragraph", "compact"];

function styleParagraph(paragraph: XmlElement, { style, inBox }: Place, styles: Styles): void {
  const own = styles.nameOf(paragraph);
  if (style && bodyStyles.includes(own)) styles.apply(paragraph, style);
  // In a note, Pandoc gives every paragraph the note's style.
  else if (style === "Box Rule") styles.apply(paragraph, style);
  else if (inBox && own === "source code") styles.apply(paragraph, "Box Code");
}

/** Pandoc gives a note's number a paragraph of its own when a mark opens the note. */
function joinNumberToText(note: XmlElement, styles: Styles): void {
  const [first, second] = childrenOf(note, "w:p", "w:tbl");
  if (!first || second?.name !== "w:p" || wordsIn(first).trim() || childrenOf(first).length > 3) return;
  if (styles.nameOf(second) !== styles.nameOf(first) || childAt(second, "w:pPr", "w:numPr")) return;
  if (descendantsOf(first, "w:drawing", "m:oMath").length > 0) return;
  second.children.splice(1, 0, ...childrenOf(first, "w:r"), element("w:r", {}, [textElement(" ")]));
  note.children = note.children.filter((node) => node !== first);
}

/** Pandoc shrinks an image to the width of an upright page, whatever size it was given. */
function sizeImage(drawing: XmlElement, { width, height }: Size): void {
  const emusPerPoint = 12700;
  // LibreOffice would put space on both sides of it.
  Object.assign(childAt(drawing, "wp:inline")?.attributes ?? {}, { distT: "0", distB: "0", distL: "0", distR: "0" });
  for (const extent of descendantsOf(drawing, "wp:extent", "a:ext")) {
    extent.attributes.cx = String(Math.round(width * emusPerPoint));
    extent.attributes.cy = String(Math.round(height * emusPerPoint));
  }
}

export function finishWord(archive: Archive, finishing: Finishing): void {
  const body = childAt(archive.part("word/document.xml"), "w:body") ?? element("w:body");
  const notes = childrenOf(archive.part("word/footnotes.xml"), "w:footnote").filter(
    (note) => !note.attributes["w:type"],
  );
  const stylesPart = archive.part("word/styles.xml") ?? element("w:styles");
  const styles = addStyles(stylesPart, finishing);
  const stylesRunRight = descendantsOf(stylesPart, "w:bidi").some((each) => valueAt(each) !== "0");
  const placeOf = takeMarks([body, ...notes], finishing.places);
  for (const note of notes) joinNumberToText(note, styles);
  for (const each of [body, ...notes].flatMap((root) => descendantsOf(root, "w:p", "w:tbl", "w:drawing"))) {
    const place = placeOf(each);
    if (each.name === "w:tbl") finishTable(each, place);
    if (each.name === "w:drawing" && place.image) sizeImage(each, place.image);
    if (each.name === "w:p") {
      styleParagraph(each, place, styles);
      directParagraph(each, place.dir, styles, stylesRunRight);
    }
  }
  spaceTables(body, (paragraph) => [...bodyStyles, "box text", "source code"].includes(styles.nameOf(paragraph)));
  for (const parent of [body, ...notes].flatMap((root) => [...descendantsOf(root, "w:tc"), root]))
    moveBookmarksInside(parent);
  finishContents(body, placeOf, finishing.contentsLevel);
  finishSections(body, placeOf, archive, finishing);
  const heads = finishing.reference ? [] : ["word/header1.xml", "word/footer1.xml"];
  for (const paragraph of heads.flatMap((name) => childrenOf(archive.part(name), "w:p"))) {
    directParagraph(paragraph, finishing.places[0].dir, styles, false);
  }
}
