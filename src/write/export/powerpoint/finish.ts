/** What Pandoc's PowerPoint file lacks: direction, type that fits, colours, and formulas for other programs. */
import type { Archive } from "../../../pandoc/archive.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  element,
  ensureChild,
  readXml,
  removeChildren,
  replaceElements,
  textIn,
  type XmlElement,
} from "../../../pandoc/xml.ts";
import type { Templates } from "../../theme/templates.ts";
import { type Place, type PlaceOf, takeMarks } from "../places.ts";
import type { Page } from "./slides.ts";

/** In hundredths of a point. */
const plannedSize = 1800;
const typeSizes = { footnote: "1200", code: "1400" };

function finishParagraph(paragraph: XmlElement, placeOf: PlaceOf): void {
  const runs = childrenOf(paragraph, "a:r");
  const [first] = runs;
  if (!first) return;
  const { dir, style } = placeOf(first);
  // Only code names a font.
  const isCode = runs.every((run) => childAt(run, "a:rPr", "a:latin"));
  for (const run of runs) {
    const { attributes } = ensureChild(run, "a:rPr");
    // Pandoc sets a quotation in a size of its own, which is larger than our text.
    delete attributes.sz;
    if (style === "footnote text") attributes.sz = typeSizes.footnote;
    else if (isCode && style === undefined) attributes.sz = typeSizes.code;
  }
  // LibreOffice lets a paragraph that says nothing run as the one before it did.
  ensureChild(paragraph, "a:pPr").attributes.rtl = dir === "rtl" && !isCode ? "1" : "0";
}

function isTitle(shape: XmlElement): boolean {
  return /title/i.test(childAt(shape, "p:nvSpPr", "p:nvPr", "p:ph")?.attributes.type ?? "");
}

/** PowerPoint aligns to the left even text that runs from the right. Titles and captions stay in the middle. */
function alignText(frame: XmlElement): void {
  for (const { attributes } of descendantsOf(frame, "a:pPr")) if (attributes.rtl === "1") attributes.algn ??= "r";
}

function fitText(shape: XmlElement, scale: number): void {
  const properties = childAt(shape, "p:txBody", "a:bodyPr");
  if (!properties || scale === 1) return;
  properties.children = [element("a:normAutofit", { fontScale: String(Math.round(scale * 100_000)) })];
}

/** A program that lacks PowerPoint's formulas would show nothing of their frame. It gets their TeX instead. */
function addFallback(choices: XmlElement, placeOf: PlaceOf): void {
  const choice = childAt(choices, "mc:Choice");
  if (!choice || childAt(choices, "mc:Fallback")) return;
  const sources = descendantsOf(choice, "a14:m").map((formula) => placeOf(formula).tex ?? textIn(formula));
  const fallback = element("mc:Fallback", {}, structuredClone(choice.children));
  replaceElements(fallback, ({ name }) => {
    if (name !== "a14:m") return undefined;
    return [element("a:r", {}, [element("a:rPr", { i: "1" }), element("a:t", {}, [sources.shift() ?? ""])])];
  });
  choices.children.push(fallback);
  // LibreOffice claims to know "a14", and then drops the formulas. It does not claim PowerPoint 2013's namespace.
  choice.attributes["xmlns:p15"] = "http://schemas.microsoft.com/office/powerpoint/2012/main";
  choice.attributes.Requires = "a14 p15";
}

/** On a dark colour, the text is white. */
function colourBackground(slide: XmlElement, hex: string | undefined): void {
  const common = childAt(slide, "p:cSld");
  if (!hex || !common || childAt(common, "p:bg")) return;
  const fill = element("a:solidFill", {}, [element("a:srgbClr", { val: hex.toUpperCase() })]);
  common.children.unshift(element("p:bg", {}, [element("p:bgPr", {}, [fill, element("a:effectLst")])]));
  const [red = 0, green = 0, blue = 0] = Buffer.from(hex, "hex");
  if (0.299 * red + 0.587 * green + 0.114 * blue >= 128) return;
  for (const run of childrenOf(common, "p:spTree")
    .flatMap((tree) => descendantsOf(tree, "p:sp"))
    .flatMap((shape) => descendantsOf(shape, "a:r"))) {
    const properties = ensureChild(run, "a:rPr");
    removeChildren(properties, "a:solidFill");
    properties.children.unshift(element("a:solidFill", {}, [element("a:srgbClr", { val: "FFFFFF" })]));
  }
}

function finishSlide(slide: XmlElement, page: Omit<Page, "blocks"> | undefined, places: [Place, ...Place[]]): void {
  const placeOf = takeMarks([slide], places);
  // A slide with no title would show "Click to add title".
  replaceElements(slide, (each) => (each.name === "p:sp" && isTitle(each) && !textIn(each).trim() ? [] : undefined));
  for (const paragraph of descendantsOf(slide, "a:p")) finishParagraph(paragraph, placeOf);
  for (const shape of descendantsOf(slide, "p:sp")) {
    if (isTitle(shape) || !childAt(shape, "p:nvSpPr", "p:nvPr", "p:ph")) continue;
    alignText(shape);
    fitText(shape, page?.scale ?? 1);
  }
  for (const table of descendantsOf(slide, "a:tbl")) {
    alignText(table);
    const [firstRun = table] = descendantsOf(table, "a:r");
    if (placeOf(firstRun).dir === "rtl") ensureChild(table, "a:tblPr").attributes.rtl = "1";
  }
  colourBackground(slide, page?.background);
  for (const choices of descendantsOf(slide, "mc:AlternateContent")) addFallback(choices, placeOf);
}

/** Pandoc's type is too large for a lesson. Its layouts are made to follow the sizes of our master. */
function restyle(archive: Archive, templates: Templates): void {
  const ours = readXml(templates.render("export/powerpoint-styles.njk", {}));
  const styles = childAt(archive.part("ppt/slideMasters/slideMaster1.xml"), "p:txStyles");
  if (styles) styles.children = childrenOf(styles).map((style) => childAt(ours, style.name) ?? style);
  for (const name of archive.names().filter((each) => /slideLayouts\/[^/]+\.xml$/.test(each))) {
    for (const shape of descendantsOf(archive.part(name), "p:sp")) {
      for (const { attributes } of descendantsOf(shape, "a:defRPr")) {
        delete attributes.cap;
        if (!isTitle(shape)) delete attributes.sz;
      }
    }
  }
}

/** A reference document may have larger type than the slides were planned for. */
function scaleFor({ scale }: Omit<Page, "blocks">, archive: Archive): number {
  const master = archive.part("ppt/slideMasters/slideMaster1.xml");
  const size =
    Number(childAt(master, "p:txStyles", "p:bodyStyle", "a:lvl1pPr", "a:defRPr")?.attributes.sz) || plannedSize;
  return Math.min(1, (scale * plannedSize) / size);
}

/** `pages` are all of the deck's, the title first. With no `templates`, the reference document's look is kept. */
export function finishPowerPoint(
  archive: Archive,
  pages: Omit<Page, "blocks">[],
  places: [Place, ...Place[]],
  templates?: Templates,
): void {
  if (templates) restyle(archive, templates);
  const fitted = pages.map((page) => ({ ...page, scale: scaleFor(page, archive) }));
  for (const name of archive.names()) {
    const [, kind, number] = /^ppt\/(slides|notesSlides)\/\D+(\d+)\.xml$/.exec(name) ?? [];
    const slide = kind && archive.part(name);
    if (slide) finishSlide(slide, kind === "slides" ? fitted[Number(number) - 1] : undefined, places);
  }
}
