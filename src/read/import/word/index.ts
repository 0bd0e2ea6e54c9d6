/** Writes signs into a Word file, for what Pandoc would pass over. */
import type { Archive } from "../../../pandoc/archive.ts";
import { styleNames, textRun, valueAt } from "../../../pandoc/word.ts";
import { childrenOf, descendantsOf, replaceElements, textIn, type XmlElement } from "../../../pandoc/xml.ts";
import { convertCitations, isCitationBookmark, styleNamedIn } from "../citations.ts";
import { type Findings, keywordsIn } from "../findings.ts";
import { signLanguages } from "../languages.ts";
import type { Signs } from "../signs.ts";
import { decodeBookmarks, joinBookmarks, moveBookmarksIn, moveBookmarksOut } from "./bookmarks.ts";
import { addSign, markContinuations, type Reading, type StyleOf, signBlocks, signLabels } from "./constructs.ts";
import { fieldsIn } from "./fields.ts";
import { takeParagraphs } from "./languages.ts";
import { moveNotesWithLists, renameNoteQuotations } from "./notes.ts";

/** Zotero cuts its settings into properties of 255 letters each. */
function citationSettings(archive: Archive): string {
  const properties = childrenOf(archive.part("docProps/custom.xml"));
  const isZotero = ({ attributes }: XmlElement): boolean => attributes.name?.startsWith("ZOTERO_PREF") ?? false;
  const others = properties.map((property) => `${property.attributes.name} ${textIn(property)}`);
  return [properties.filter(isZotero).map(textIn).join(""), ...others].join("\n");
}

/** Takes out what `export` adds to the text, and a build will add again. Tells whether headings had numbers. */
function removeGenerated(root: XmlElement, styleOf: StyleOf): boolean {
  let hadNumbers = false;
  replaceElements(root, (each) => {
    const style = each.name === "w:r" ? styleOf(each) : "";
    hadNumbers ||= style === "section number";
    return style === "section number" || style === "direction mark" ? [] : undefined;
  });
  return hadNumbers;
}

export function signWordFile(archive: Archive, signs: Signs): Findings {
  const roots = ["document", "footnotes", "endnotes"].flatMap((name) => archive.part(`word/${name}.xml`) ?? []);
  const styles = archive.part("word/styles.xml");
  const names = styleNames(styles);
  const styleOf: StyleOf = (owner) => {
    const id = valueAt(owner, `${owner.name}Pr`, `${owner.name}Style`) ?? "";
    return names.get(id) ?? id.toLowerCase();
  };
  const reading: Reading = { signs, styleOf, continuesItem: markContinuations(archive.part("word/numbering.xml")) };

  const fields = roots.flatMap(fieldsIn);
  const citations = convertCitations(fields, signs);
  const bookmarks = roots.flatMap((root) => descendantsOf(root, "w:bookmarkStart"));
  const citesByBookmarks = bookmarks.some(({ attributes }) => isCitationBookmark(attributes["w:name"]));
  // A list of figures is a TOC field too, with the switch \c.
  const contents = fields.filter(({ instruction }) => /^\s*TOC\b(?!.*\\c\b)/.test(instruction));
  for (const field of contents) field.replace("");
  const numbersSections = roots.map((root) => removeGenerated(root, styleOf)).includes(true);
  const language = signLanguages(takeParagraphs(roots, styles), signs, textRun);
  roots.forEach(decodeBookmarks);
  roots.forEach(joinBookmarks);
  const isCode = (paragraph: XmlElement): boolean => styleOf(paragraph).endsWith(" code");
  const links = roots.flatMap((root) => descendantsOf(root, "w:hyperlink"));
  const linked = new Set(links.map(({ attributes }) => attributes["w:anchor"]));
  for (const root of roots) {
    const parents = descendantsOf(root, "w:body", "w:tc", "w:footnote");
    for (const parent of parents) moveBookmarksOut(parent, isCode);
    signLabels(root, reading);
    for (const parent of parents) {
      moveBookmarksIn(parent, linked, isCode);
      signBlocks(parent, reading);
    }
    // Pandoc takes an abstract only from the very start of a document.
    for (const paragraph of descendantsOf(root, "w:p").filter((each) => styleOf(each) === "abstract")) {
      addSign(paragraph, { kind: "metadata", key: "abstract" }, signs);
      replaceElements(paragraph, ({ name }) => (name === "w:pStyle" ? [] : undefined));
    }
  }
  renameNoteQuotations(styles);
  moveNotesWithLists(archive, reading);
  const keywords = keywordsIn(childrenOf(archive.part("docProps/core.xml"), "cp:keywords"));
  const style = styleNamedIn(citationSettings(archive));
  return {
    ...citations,
    language,
    style,
    keywords,
    citesByBookmarks,
    hasContents: contents.length > 0,
    numbersSections,
  };
}
