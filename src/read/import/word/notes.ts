/** Makes the quotations and lists in notes readable to Pandoc. */
import type { Archive } from "../../../pandoc/archive.ts";
import { textRun, valueAt, valued } from "../../../pandoc/word.ts";
import { childAt, childrenOf, descendantsOf, element, type XmlElement } from "../../../pandoc/xml.ts";
import type { Reading } from "./constructs.ts";

/** Pandoc does not know its own style for a quotation in a note. */
export function renameNoteQuotations(styles: XmlElement | undefined): void {
  for (const style of childrenOf(styles, "w:style")) {
    if (valueAt(style, "w:name")?.toLowerCase() === "footnote block text") style.children = [valued("w:name", "Quote")];
  }
}

/** Each part has its own list of links and images, so those of a moved note are added to the document's. */
function moveRelationships(note: XmlElement, part: string, archive: Archive): void {
  const from = childrenOf(archive.part(`word/_rels/${part}.xml.rels`));
  const to = archive.part("word/_rels/document.xml.rels");
  for (const { attributes } of descendantsOf(note)) {
    for (const key of ["r:id", "r:embed", "r:link"]) {
      const relationship = from.find((each) => each.attributes.Id === attributes[key]);
      if (!relationship) continue;
      const id = `${part}-${attributes[key]}`;
      attributes[key] = id;
      to?.children.push(element(relationship.name, { ...relationship.attributes, Id: id }));
    }
  }
}

/** See ../restore/notes.ts. */
export function moveNotesWithLists(archive: Archive, { signs, styleOf }: Reading): void {
  const document = archive.part("word/document.xml");
  const body = childAt(document, "w:body");
  if (!document || !body) return;
  const isInList = (paragraph: XmlElement): boolean =>
    Boolean(childAt(paragraph, "w:pPr", "w:numPr")) || /^(definition|list )/.test(styleOf(paragraph));
  for (const part of ["footnotes", "endnotes"]) {
    const root = archive.part(`word/${part}.xml`);
    for (const note of childrenOf(root).filter((each) => descendantsOf(each, "w:p").some(isInList))) {
      // The note may use namespaces that the text does not declare.
      document.attributes = { ...root?.attributes, ...document.attributes };
      moveRelationships(note, part, archive);
      const sign = element("w:p", {}, [textRun(signs.write({ kind: "movedNote" }))]);
      body.children.push(sign, ...note.children);
      note.children = [sign];
    }
  }
}
