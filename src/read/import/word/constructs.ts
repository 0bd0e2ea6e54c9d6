/** The blocks and labels of a file that `export` wrote, which it marked with hidden bookmarks and with styles. */
import { type Construct, constructOf, textRun, valueAt, valued, wordsIn } from "../../../pandoc/word.ts";
import { childAt, childrenOf, descendantsOf, element, removeChildren, type XmlElement } from "../../../pandoc/xml.ts";
import { continuationStart } from "../restore/lists.ts";
import type { Sign, Signs } from "../signs.ts";
import { labelPattern } from "./bookmarks.ts";

/** The name of a paragraph's or a run's style, in lower case. */
export type StyleOf = (owner: XmlElement) => string;

export interface Reading {
  signs: Signs;
  styleOf: StyleOf;
  /** Whether a paragraph with these `w:numPr` goes on with a list's item, and does not open one. */
  continuesItem(numbering: XmlElement): boolean;
}

export function addSign(paragraph: XmlElement, sign: Sign, signs: Signs): void {
  paragraph.children.push(textRun(signs.write(sign)));
}

/** Finds the lists with blank bullets, and numbers them for `rejoinItems`. */
export function markContinuations(numbering: XmlElement | undefined): Reading["continuesItem"] {
  const blank = childrenOf(numbering, "w:abstractNum").filter((list) =>
    childrenOf(list, "w:lvl").every((level) => valueAt(level, "w:lvlText") === " "),
  );
  for (const level of blank.flatMap((list) => childrenOf(list, "w:lvl"))) {
    level.children = [
      valued("w:start", String(continuationStart)),
      valued("w:numFmt", "decimal"),
      valued("w:lvlText", "%1."),
    ];
  }
  const blankIds = new Set(blank.map(({ attributes }) => attributes["w:abstractNumId"]));
  const lists = childrenOf(numbering, "w:num").filter((list) => blankIds.has(valueAt(list, "w:abstractNumId")));
  const ids = new Set(lists.map(({ attributes }) => attributes["w:numId"]));
  return (own) => ids.has(valueAt(own, "w:numId"));
}

/** The properties of the paragraphs that hold a block's signs, which must be in its list's item if it is in one. */
function propertiesOfSigns(
  construct: Construct,
  first: XmlElement | undefined,
  reading: Reading,
): XmlElement[] | undefined {
  const numbering = childAt(first, "w:pPr", "w:numPr");
  if (!first || !numbering) return [];
  if (reading.continuesItem(numbering)) return [element("w:pPr", {}, [numbering])];
  const opensItem =
    construct.kind === "code" || construct.kind === "lines" || reading.styleOf(first).startsWith("box ");
  return opensItem ? undefined : [];
}

/** Turns the bookmarks among the children of the body, a cell or a note into paragraphs with signs. */
export function signBlocks(parent: XmlElement, reading: Reading): void {
  const blocks = childrenOf(parent);
  const ends = new Map(childrenOf(parent, "w:bookmarkEnd").map((end) => [end.attributes["w:id"], end]));
  for (const [index, start] of blocks.entries()) {
    const construct = start.name === "w:bookmarkStart" && constructOf(start.attributes["w:name"] ?? "");
    const end = ends.get(start.attributes["w:id"]);
    if (!construct || !end) continue;
    const first = blocks.find((block, at) => at > index && block.name === "w:p");
    const properties = propertiesOfSigns(construct, first, reading);
    if (!properties) continue;
    const paragraphWith = (sign: Sign): XmlElement =>
      element("w:p", {}, [...properties, textRun(reading.signs.write(sign))]);
    Object.assign(start, paragraphWith({ kind: "blockStart", construct }));
    Object.assign(end, paragraphWith({ kind: "blockEnd" }));
  }
}

function wordsInStyle(paragraph: XmlElement, style: string, styleOf: StyleOf): string {
  return descendantsOf(paragraph, "w:r")
    .filter((run) => styleOf(run) === style)
    .map(wordsIn)
    .join("");
}

/** A caption's id is the bookmark that is open round its figure, table or listing. */
export function signLabels(root: XmlElement, { signs, styleOf }: Reading): void {
  let bookmark: XmlElement | undefined;
  for (const each of descendantsOf(root, "w:p", "w:bookmarkStart", "w:bookmarkEnd")) {
    const { "w:id": number, "w:name": name = "" } = each.attributes;
    if (each.name === "w:bookmarkStart" && labelPattern.test(name)) bookmark = each;
    if (each.name === "w:bookmarkEnd" && number === bookmark?.attributes["w:id"]) bookmark = undefined;
    if (each.name !== "w:p") continue;
    if (/^box (sub)?title$/.test(styleOf(each))) {
      addSign(each, { kind: "boxTitle", label: wordsInStyle(each, "box label", styleOf) }, signs);
    }
    const label = bookmark && wordsInStyle(each, "label", styleOf);
    if (!bookmark || !label || label.startsWith("(")) continue;
    addSign(each, { kind: "caption", id: bookmark.attributes["w:name"] ?? "", label }, signs);
    // The label's style is bold, which Pandoc would take for the author's.
    for (const run of descendantsOf(each, "w:r")) if (styleOf(run) === "label") removeChildren(run, "w:rPr");
    bookmark.attributes["w:name"] = `_unused${bookmark.attributes["w:id"]}`;
  }
}
