/** Word refuses a file whose properties are not in the order of its schema. */
import { childrenOf, ensureChild, removeChildren, type XmlElement } from "../../../pandoc/xml.ts";

function names(list: string): string[] {
  return list.split(/\s+/).map((name) => `w:${name}`);
}

const orders: Record<string, string[]> = {
  "w:pPr": names(`pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
    suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd
    snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment
    textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange`),
  "w:rPr": names(`rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof
    snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl
    cs em lang eastAsianLayout specVanish oMath rPrChange`),
  "w:tblPr": names(`tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc
    tblCellSpacing tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption tblDescription tblPrChange`),
  "w:tcPr": names("cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign"),
  "w:sectPr": names(`headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType
    pgNumType cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid printerSettings sectPrChange`),
};

/** Puts properties in a list such as `w:pPr`, in place of any of the same names. */
export function setIn(list: XmlElement, ...properties: XmlElement[]): void {
  const order = orders[list.name] ?? [];
  const rank = ({ name }: XmlElement): number => (order.includes(name) ? order.indexOf(name) : order.length);
  removeChildren(list, ...properties.map(({ name }) => name));
  list.children = [...childrenOf(list), ...properties].sort((one, other) => rank(one) - rank(other));
}

/** Sets a property of a paragraph, run, table or cell. */
export function setProperty(owner: XmlElement, property: XmlElement): void {
  setIn(ensureChild(owner, `${owner.name}Pr`), property);
}

/** Word measures pages and tables in twentieths of a point. */
export function twips(points: number): string {
  return String(Math.round(points * 20));
}
