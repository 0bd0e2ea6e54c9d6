import type { Archive } from "../../../pandoc/archive.ts";
import { childAt, childrenOf, element, replaceElements, textIn, type XmlElement } from "../../../pandoc/xml.ts";

/** LibreOffice 7.4 shows a/b + x as a/(b + x), unless the fraction is in a group with something else. */
export function groupFractions(archive: Archive): void {
  for (const name of archive.names().filter((each) => /^Formula-\d+\/content\.xml$/.test(each))) {
    const formula = archive.part(name);
    if (!formula) continue;
    replaceElements(formula, (each) =>
      each.name === "mfrac" ? [element("mrow", {}, [each, element("mrow")])] : undefined,
    );
  }
}

/** Pandoc lets a displayed formula float over an empty paragraph, where it can cover the next lines. */
export function setFormulaInLine(paragraph: XmlElement): void {
  const frame = childrenOf(paragraph, "draw:frame").find(
    ({ attributes }) => attributes["text:anchor-type"] === "paragraph",
  );
  if (!frame || !childAt(frame, "draw:object") || textIn(paragraph).trim()) return;
  // "fr1" is Pandoc's style for a formula in a line.
  Object.assign(frame.attributes, { "text:anchor-type": "as-char", "draw:style-name": "fr1" });
  paragraph.attributes["text:style-name"] = "Equation";
}
