/** Word does not work direction out from the letters: each paragraph and each run must say which way it goes. */
import { textElement, valueAt, valued } from "../../../pandoc/word.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  element,
  replaceElements,
  textIn,
  type XmlElement,
} from "../../../pandoc/xml.ts";
import { type Direction, directionsIn, hasRightToLeft } from "../../../text/direction.ts";
import { writingDirection } from "../../../text/language.ts";
import { setProperty } from "./properties.ts";
import type { Styles } from "./styles.ts";

interface Stretch {
  dir: Direction;
  text: string;
}

function textOfRun(run: XmlElement): string {
  return childrenOf(run, "w:t").map(textIn).join("");
}

/** `directions` has one for each code point of the text. */
function stretchesOf(text: string, directions: Direction[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [index, sign] of [...text].entries()) {
    const dir = directions[index] ?? "ltr";
    const last = stretches.at(-1);
    if (last?.dir === dir) last.text += sign;
    else stretches.push({ dir, text: sign });
  }
  return stretches;
}

function directRun(run: XmlElement, dir: Direction): XmlElement {
  if (dir === "rtl") setProperty(run, element("w:rtl"));
  // Word keeps a right-to-left language apart from the language of the Latin letters.
  const lang = valueAt(run, "w:rPr", "w:lang");
  if (lang && writingDirection(lang) === "rtl") setProperty(run, element("w:lang", { "w:bidi": lang }));
  return run;
}

function splitRun(run: XmlElement, stretches: Stretch[]): XmlElement[] {
  const holdsOnlyText = childrenOf(run).length === childrenOf(run, "w:rPr", "w:t").length;
  if (stretches.length < 2 || !holdsOnlyText) return [directRun(run, stretches[0]?.dir ?? "ltr")];
  return stretches.map(({ dir, text }) => {
    const properties = structuredClone(childrenOf(run, "w:rPr"));
    return directRun(element("w:r", {}, [...properties, textElement(text)]), dir);
  });
}

function directRuns(paragraph: XmlElement, dir: Direction): void {
  const runs = descendantsOf(paragraph, "w:r");
  const text = runs.map(textOfRun).join("");
  if (dir === "ltr" && !hasRightToLeft(text)) return;
  const directions = directionsIn(text, dir);
  const replacements = new Map<XmlElement, XmlElement[]>();
  let start = 0;
  for (const run of runs) {
    const own = textOfRun(run);
    const end = start + [...own].length;
    const stretches = own ? stretchesOf(own, directions.slice(start, end)) : [{ dir, text: "" }];
    replacements.set(run, splitRun(run, stretches));
    start = end;
  }
  replaceElements(paragraph, (each) => replacements.get(each));
}

/** `stylesRunRight` is for a reference document whose styles would turn a paragraph that said nothing. */
export function directParagraph(
  paragraph: XmlElement,
  around: Direction,
  styles: Styles,
  stylesRunRight: boolean,
): void {
  const isCodeOrMaths = /^(source|box) code$/.test(styles.nameOf(paragraph)) || childAt(paragraph, "m:oMathPara");
  const dir = isCodeOrMaths ? "ltr" : around;
  if (dir === "rtl") setProperty(paragraph, element("w:bidi"));
  else if (stylesRunRight) setProperty(paragraph, valued("w:bidi", "0"));
  directRuns(paragraph, dir);
}
