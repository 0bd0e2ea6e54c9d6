import { textIn, type XmlElement } from "../../pandoc/xml.ts";
import type { Converted } from "./citations.ts";
import type { Language } from "./languages.ts";

/** The keywords in a file's properties, each of which may hold several. */
export function keywordsIn(properties: XmlElement[]): string[] {
  return properties
    .flatMap((property) => textIn(property).split(/[,;]/))
    .map((keyword) => keyword.trim())
    .filter(Boolean);
}

/** What was learnt of a Word or OpenDocument file while its signs were written. */
export interface Findings extends Converted {
  language: Language;
  /** The name of its citation style. */
  style?: string;
  keywords: string[];
  /** Its citations are bookmarks, which are not converted. */
  citesByBookmarks: boolean;
  hasContents: boolean;
  numbersSections: boolean;
}
