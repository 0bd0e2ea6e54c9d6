import { styleNames, valueAt, valued } from "../../../pandoc/word.ts";
import { childAt, childrenOf, readXml, type XmlElement } from "../../../pandoc/xml.ts";
import type { Finishing } from "../finishing.ts";
import { setIn, setProperty } from "./properties.ts";

export interface Styles {
  /** The name of a paragraph's or a run's style in lower case, or "" if it has none. */
  nameOf(owner: XmlElement): string;
  apply(paragraph: XmlElement, name: string): void;
}

const idOf = (style: XmlElement): string => style.attributes["w:styleId"] ?? "";
const nameOf = (style: XmlElement): string => valueAt(style, "w:name")?.toLowerCase() ?? "";

/** Pandoc's headings have twins among the character styles, which would keep Pandoc's look. */
function isTwinOfHeading(style: XmlElement): boolean {
  return /^(Heading\d|Title|Subtitle)Char$/.test(idOf(style));
}

/** Our styles refer to each other by their English ids, for which a reference document may have others. */
function followIds(added: XmlElement[], ours: XmlElement, final: XmlElement): void {
  const ourNames = styleNames(ours);
  const finalIds = new Map(childrenOf(final, "w:style").map((style) => [nameOf(style), idOf(style)]));
  for (const link of added.flatMap((style) => childrenOf(style, "w:basedOn", "w:next"))) {
    const id = finalIds.get(ourNames.get(link.attributes["w:val"] ?? "") ?? "");
    if (id) link.attributes["w:val"] = id;
  }
}

/** Our styles take the place of Pandoc's. Of a reference document's, none is changed: ours only fill its gaps. */
export function addStyles(styles: XmlElement, finishing: Finishing): Styles {
  const { reference, templates, isBook, chapterLevel, places } = finishing;
  const values = { isBook: isBook && !reference, chapterLevel, textWidth: places[0].room.width };
  const ours = readXml(templates.render("export/word-styles.njk", values));
  const theirs = styleNames(reference?.part("word/styles.xml"));
  const theirNames = new Set(theirs.values());
  const added = childrenOf(ours, "w:style").filter(
    (style) => !theirs.has(idOf(style)) && !theirNames.has(nameOf(style)),
  );
  const isReplaced = (style: XmlElement): boolean =>
    added.some((own) => idOf(own) === idOf(style) || nameOf(own) === nameOf(style)) ||
    (!reference && isTwinOfHeading(style));
  styles.children = [...childrenOf(styles).filter((style) => !isReplaced(style)), ...added];
  followIds(added, ours, styles);

  const path = ["w:docDefaults", "w:rPrDefault", "w:rPr"];
  const defaults = childAt(styles, ...path);
  if (defaults && !reference) setIn(defaults, ...childrenOf(childAt(ours, ...path)));

  const names = styleNames(styles);
  const ids = new Map([...names].map(([id, name]) => [name, id]));
  return {
    nameOf(owner) {
      const id = valueAt(owner, `${owner.name}Pr`, `${owner.name}Style`) ?? "";
      return names.get(id) ?? id.toLowerCase();
    },
    apply(paragraph, name) {
      setProperty(paragraph, valued("w:pStyle", ids.get(name.toLowerCase()) ?? name.replaceAll(" ", "")));
    },
  };
}
