/** Writes signs into an OpenDocument file, for what Pandoc would pass over. */
import type { Archive } from "../../pandoc/archive.ts";
import { attr } from "../../pandoc/ast.ts";
import {
  childAt,
  descendantsOf,
  element,
  isElement,
  replaceElements,
  textIn,
  type XmlElement,
  type XmlNode,
} from "../../pandoc/xml.ts";
import { convertCitations, type Field, isCitationBookmark, styleNamedIn } from "./citations.ts";
import { type Findings, keywordsIn } from "./findings.ts";
import { type Run, signLanguages, type TextParagraph } from "./languages.ts";
import type { Signs } from "./signs.ts";

/** The style of a paragraph or a span, and those that it is based on. */
type Lineage = (owner: XmlElement) => XmlElement[];

function lineageIn(roots: (XmlElement | undefined)[]): Lineage {
  const styles = roots.flatMap((root) => descendantsOf(root, "style:style", "style:default-style"));
  const byName = new Map(
    styles.map((style) => [`${style.attributes["style:family"]} ${style.attributes["style:name"] ?? ""}`, style]),
  );
  return (owner) => {
    const family = owner.name === "text:p" || owner.name === "text:h" ? "paragraph" : "text";
    const lineage: XmlElement[] = [];
    let style = byName.get(`${family} ${owner.attributes["text:style-name"]}`) ?? byName.get(`${family} `);
    while (style && !lineage.includes(style)) {
      lineage.push(style);
      style = byName.get(`${family} ${style.attributes["style:parent-style-name"] ?? ""}`);
    }
    return lineage;
  };
}

function propertyIn(lineage: XmlElement[], kind: "text" | "paragraph", name: string): string | undefined {
  return lineage.map((style) => childAt(style, `style:${kind}-properties`)?.attributes[name]).find(Boolean);
}

function namesIn(lineage: XmlElement[]): string[] {
  return lineage.map(({ attributes }) => attributes["style:name"] ?? "");
}

/** Zotero and Mendeley keep a citation's JSON in the name of a reference mark, and the bibliography in a section. */
function fieldsIn(text: XmlElement): Field[] {
  const citations = [text, ...descendantsOf(text)].flatMap((parent) =>
    parent.children.flatMap((start): Field[] => {
      if (!isElement(start, "text:reference-mark-start")) return [];
      const instruction = start.attributes["text:name"] ?? "";
      const end = parent.children.find(
        (node) => isElement(node, "text:reference-mark-end") && node.attributes["text:name"] === instruction,
      );
      if (!end) return [{ instruction: instruction.replace(/\{.*/s, ""), shown: textIn(parent), replace() {} }];
      const inside = parent.children.slice(parent.children.indexOf(start), parent.children.indexOf(end) + 1);
      const replace = (sign: string): void => {
        parent.children.splice(parent.children.indexOf(start), inside.length, sign);
      };
      return [{ instruction, shown: inside.map(textIn).join(""), replace }];
    }),
  );
  const sections = descendantsOf(text, "text:section").map(
    (section): Field => ({
      instruction: section.attributes["text:name"] ?? "",
      shown: textIn(section),
      replace(sign) {
        Object.assign(section, element("text:p", {}, [sign]));
      },
    }),
  );
  return [...citations, ...sections];
}

function tagIn(lineage: XmlElement[], languageName: string, countryName: string): string | undefined {
  const owner = lineage.filter((style) => propertyIn([style], "text", languageName)).slice(0, 1);
  const parts = [languageName, countryName].map((name) => propertyIn(owner, "text", name));
  return parts.filter((part) => part && part !== "none").join("-") || undefined;
}

function runOf(node: XmlNode, inherited: XmlElement[], lineageOf: Lineage): Run {
  const own = isElement(node, "text:span") ? lineageOf(node) : [];
  const hasWords =
    (typeof node === "string" || isElement(node, "text:span", "text:a")) && !namesIn(own).includes("Source_20_Text");
  const all = [...own, ...inherited];
  const ltr = tagIn(all, "fo:language", "fo:country");
  const ownTag = tagIn(own, "fo:language", "fo:country");
  const rtl =
    tagIn(own, "style:language-complex", "style:country-complex") ??
    ownTag ??
    tagIn(all, "style:language-complex", "style:country-complex");
  return { node, text: hasWords ? textIn(node) : "", tags: { ltr, rtl }, isOwn: ownTag !== undefined };
}

function textParagraph(paragraph: XmlElement, lineageOf: Lineage): TextParagraph {
  const lineage = lineageOf(paragraph);
  const dir = propertyIn(lineage, "paragraph", "style:writing-mode")?.startsWith("rl") ? "rtl" : "ltr";
  return { element: paragraph, dir, runs: paragraph.children.map((node) => runOf(node, lineage, lineageOf)) };
}

/** Puts right what Pandoc would misread. */
function mendForPandoc(text: XmlElement, styles: XmlElement | undefined): void {
  // It finds no formula whose folder is named with a slash at its end.
  for (const { attributes } of descendantsOf(text, "draw:object")) {
    attributes["xlink:href"] = attributes["xlink:href"]?.replace(/\/$/, "") ?? "";
  }
  // It takes any indented paragraph for a quotation.
  for (const style of descendantsOf(styles, "style:style")) {
    if (!/^(Footnote|Endnote|Bibliography|Abstract|Box_20_|Line_20_Block)/.test(style.attributes["style:name"] ?? ""))
      continue;
    const properties = childAt(style, "style:paragraph-properties")?.attributes ?? {};
    for (const name of ["fo:margin-left", "fo:margin-right", "fo:text-indent"]) delete properties[name];
  }
  for (const list of descendantsOf(text, "text:list")) {
    const start = childAt(list, "text:list-item")?.attributes["text:start-value"];
    if (start) list.attributes["text:start-value"] = start;
  }
}

/** Pandoc renames bookmarks, but not the links that lead to them. */
function signAnchors(text: XmlElement, signs: Signs): void {
  const linked = new Set(descendantsOf(text, "text:a").map(({ attributes }) => attributes["xlink:href"]));
  replaceElements(text, ({ name, attributes: { "text:name": id = "" } }) => {
    if (!/^text:bookmark(-start)?$/.test(name) || !linked.has(`#${id}`)) return undefined;
    return [signs.write({ kind: "inlines", content: [{ t: "Span", c: [attr(id), []] }] })];
  });
}

/** See restore/notes.ts. */
function moveNotesWithBlocks(text: XmlElement, signs: Signs): void {
  for (const note of descendantsOf(text, "text:note-body")) {
    if (descendantsOf(note, "text:list", "table:table", "text:h").length === 0) continue;
    const sign = element("text:p", {}, [signs.write({ kind: "movedNote" })]);
    text.children.push(sign, ...note.children);
    note.children = [sign];
  }
}

export function signOpenDocument(archive: Archive, signs: Signs): Findings {
  const content = archive.part("content.xml");
  const text = childAt(content, "office:body", "office:text") ?? element("office:text");
  const lineageOf = lineageIn([archive.part("styles.xml"), content]);
  const citations = convertCitations(fieldsIn(text), signs);
  const bookmarks = descendantsOf(text, "text:bookmark-start");
  const citesByBookmarks = bookmarks.some(({ attributes }) => isCitationBookmark(attributes["text:name"]));
  const hasContents = descendantsOf(text, "text:table-of-content").length > 0;
  replaceElements(text, (each) => {
    const style = each.attributes["text:style-name"] ?? "";
    return each.name === "text:table-of-content" || /^(Contents_20_Heading|Direction_20_Mark)\b/.test(style)
      ? []
      : undefined;
  });
  const paragraphs = descendantsOf(text, "text:p", "text:h").filter(
    (each) => !namesIn(lineageOf(each)).includes("Preformatted_20_Text"),
  );
  const language = signLanguages(
    paragraphs.map((each) => textParagraph(each, lineageOf)),
    signs,
    (sign) => sign,
  );
  for (const paragraph of paragraphs) {
    const name = namesIn(lineageOf(paragraph)).find((each) => /^(Title|Subtitle|Author|Date|Abstract)$/.test(each));
    if (name) paragraph.children.push(signs.write({ kind: "metadata", key: name.toLowerCase() }));
  }
  replaceElements(text, (each) => {
    if (each.name !== "text:span" || propertyIn(lineageOf(each), "text", "fo:font-variant") !== "small-caps")
      return undefined;
    return [
      signs.write({ kind: "spanStart", attributes: attr("", ["smallcaps"]) }),
      each,
      signs.write({ kind: "spanEnd" }),
    ];
  });
  signAnchors(text, signs);
  mendForPandoc(text, archive.part("styles.xml"));
  moveNotesWithBlocks(text, signs);
  const keywords = keywordsIn(descendantsOf(archive.part("meta.xml"), "meta:keyword"));
  const settings = descendantsOf(archive.part("meta.xml"), "meta:user-defined").map(textIn).join("");
  return {
    ...citations,
    language,
    style: styleNamedIn(settings),
    keywords,
    citesByBookmarks,
    hasContents,
    numbersSections: false,
  };
}
