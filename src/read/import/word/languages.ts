import { valueAt, wordsIn } from "../../../pandoc/word.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  isElement,
  removeChildren,
  type XmlElement,
  type XmlNode,
} from "../../../pandoc/xml.ts";
import type { Run, TextParagraph } from "../languages.ts";

/** A property such as `w:bidi` is on when it is there, unless its value turns it off. */
function isOn(property: XmlElement | undefined): boolean {
  return property !== undefined && !/^(0|false|off)$/.test(property.attributes["w:val"] ?? "");
}

type Lineage = (id: string | undefined) => XmlElement[];

/** Gives a style and those that it is based on. */
function lineageIn(styles: XmlElement | undefined): Lineage {
  const byId = new Map(childrenOf(styles, "w:style").map((style) => [style.attributes["w:styleId"], style]));
  return (id) => {
    const lineage: XmlElement[] = [];
    for (let style = byId.get(id); style && !lineage.includes(style); style = byId.get(valueAt(style, "w:basedOn"))) {
      lineage.push(style);
    }
    return lineage;
  };
}

function isCode(lineage: XmlElement[]): boolean {
  return lineage.some((style) => /^(verbatim char|source code)$/i.test(valueAt(style, "w:name") ?? ""));
}

/** `inherited` are the paragraph's styles and the document's defaults, the nearest first. */
function runOf(node: XmlNode, inherited: XmlElement[], lineageOf: Lineage): Run {
  const run = isElement(node, "w:r") ? node : isElement(node) ? descendantsOf(node, "w:r")[0] : undefined;
  if (!run || !isElement(node)) return { node, text: "", tags: {}, isOwn: false };
  const own = [run, ...lineageOf(valueAt(run, "w:rPr", "w:rStyle"))];
  const tagIn = (owners: XmlElement[], name: string): string | undefined =>
    owners.map((owner) => childAt(owner, "w:rPr", "w:lang")?.attributes[name]).find(Boolean);
  const text = isCode(own) ? "" : wordsIn(node);
  const dir = isOn(childAt(run, "w:rPr", "w:rtl")) ? "rtl" : undefined;
  // Word keeps a third language, for Chinese, Japanese and Korean letters.
  const ltrName = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(text) ? "w:eastAsia" : "w:val";
  const all = [...own, ...inherited];
  const ownTag = tagIn(own, ltrName) ?? tagIn(own, "w:val");
  const ltr = (ltrName === "w:val" ? ownTag : tagIn(own, ltrName)) ?? tagIn(inherited, ltrName);
  return { node, text, tags: { ltr, rtl: tagIn(all, "w:bidi") }, isOwn: ownTag !== undefined, dir };
}

/** The paragraphs that are not code. Their direction is taken out of them, or Pandoc would mark it a second time. */
export function takeParagraphs(roots: XmlElement[], styles: XmlElement | undefined): TextParagraph[] {
  const lineageOf = lineageIn(styles);
  const usual = childrenOf(styles, "w:style").find(
    ({ attributes }) => attributes["w:type"] === "paragraph" && attributes["w:default"],
  );
  const defaults = childrenOf(childAt(styles, "w:docDefaults"));
  const paragraphs = roots
    .flatMap((root) => descendantsOf(root, "w:p"))
    .flatMap((element): TextParagraph[] => {
      const lineage = lineageOf(valueAt(element, "w:pPr", "w:pStyle") ?? usual?.attributes["w:styleId"]);
      if (isCode(lineage)) return [];
      const inherited = [...lineage, ...defaults];
      const bidi = [element, ...inherited].map((owner) => childAt(owner, "w:pPr", "w:bidi")).find(Boolean);
      const content = element.children.slice(element.children.findIndex((node) => isElement(node, "w:pPr")) + 1);
      return [
        { element, dir: isOn(bidi) ? "rtl" : "ltr", runs: content.map((node) => runOf(node, inherited, lineageOf)) },
      ];
    });
  for (const properties of [...roots, styles].flatMap((root) => descendantsOf(root, "w:pPr", "w:rPr"))) {
    removeChildren(properties, "w:bidi", "w:rtl", "w:lang");
  }
  return paragraphs;
}
