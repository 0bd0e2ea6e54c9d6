import type { Archive } from "../../../pandoc/archive.ts";
import { childAt, childrenOf, descendantsOf, element, type XmlElement } from "../../../pandoc/xml.ts";

/** By Word's names, the styles that OpenDocument calls something else. */
const ownNames = new Map([
  ["Table Text", "Table Contents"],
  ["Captioned Figure", "FigureWithCaption"],
  ["Image Caption", "FigureCaption"],
  ["Table Caption", "TableCaption"],
  ["TOC Heading", "Contents Heading"],
  ["footnote text", "Footnote"],
]);

/** The name by which the XML refers to a style. */
export function styleId(name: string): string {
  const own = ownNames.get(name) ?? name.replace(/^toc /, "Contents ");
  return own.replace(/[^\p{L}\p{N}_.-]|^[\d.-]/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}_`);
}

export function nameOf(style: XmlElement): string {
  return style.attributes["style:name"] ?? "";
}

function namedStyles(archive: Archive): XmlElement {
  return childAt(archive.part("styles.xml"), "office:styles") ?? element("office:styles");
}

/** Our styles take the place of Pandoc's. Of a reference document's, none is changed: ours only fill its gaps. */
export function addStyles(archive: Archive, ours: XmlElement, hasReference: boolean): void {
  const styles = namedStyles(archive);
  const present = new Set(childrenOf(styles, "style:style").map(nameOf));
  const added = childrenOf(childAt(ours, "office:styles")).filter(
    (style) => !hasReference || !present.has(nameOf(style)),
  );
  const replaced = new Set(added.map(nameOf));
  styles.children = [...childrenOf(styles).filter((style) => !replaced.has(nameOf(style))), ...added];
  // A back-reference such as "(n 3)" counts the notes straight through from 1.
  for (const { attributes } of childrenOf(styles, "text:notes-configuration")) {
    if (attributes["text:note-class"] !== "footnote") continue;
    attributes["text:start-numbering-at"] = "document";
    attributes["text:start-value"] = "0";
  }
}

/** Pandoc writes a `custom-style` as the author spelt it, and does not declare it. */
export function declareCustomStyles(archive: Archive, text: XmlElement, automatic: XmlElement): void {
  const styles = namedStyles(archive);
  const known = new Set([styles, automatic].flatMap((list) => childrenOf(list, "style:style").map(nameOf)));
  for (const { name, attributes } of descendantsOf(text, "text:p", "text:span")) {
    const written = attributes["text:style-name"];
    if (!written || known.has(written)) continue;
    const id = styleId(written);
    attributes["text:style-name"] = id;
    if (known.has(id)) continue;
    known.add(id);
    const kind: Record<string, string> =
      name === "text:p"
        ? { "style:family": "paragraph", "style:parent-style-name": "Text_20_body" }
        : { "style:family": "text" };
    styles.children.push(element("style:style", { "style:name": id, "style:display-name": written, ...kind }));
  }
}

/** OpenDocument formats a single paragraph or table through an automatic style that only differs from its named one. */
export interface AutomaticStyles {
  /** The named style that a paragraph has, or that its automatic style is based on. */
  namedStyleOf(paragraph: XmlElement): string;
  /** `change` edits a copy of the block's style. Blocks with the same style and `purpose` share the copy. */
  vary(block: XmlElement, purpose: string, change: (style: XmlElement) => void): void;
}

export function automaticStyles(list: XmlElement): AutomaticStyles {
  const byName = new Map(childrenOf(list, "style:style").map((style) => [nameOf(style), style]));
  return {
    namedStyleOf(paragraph) {
      const name = paragraph.attributes["text:style-name"] ?? "";
      return byName.get(name)?.attributes["style:parent-style-name"] ?? name;
    },
    vary(block, purpose, change) {
      const attribute = block.name === "table:table" ? "table:style-name" : "text:style-name";
      const base = block.attributes[attribute] ?? "Standard";
      const name = `${base}.${purpose}`;
      block.attributes[attribute] = name;
      if (byName.has(name)) return;
      const fresh = element("style:style", { "style:family": "paragraph", "style:parent-style-name": base });
      const style = structuredClone(byName.get(base) ?? fresh);
      style.attributes["style:name"] = name;
      change(style);
      byName.set(name, style);
      list.children.push(style);
    },
  };
}
