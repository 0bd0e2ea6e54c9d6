import type { Converted } from "./citations.ts";
import type { Language } from "./languages.ts";

/** What was learnt of a Word or OpenDocument file while its signs were written. */
export interface Findings extends Converted {
  language: Language;
  /** The name of its citation style. */
  style?: string;
  hasContents: boolean;
  numbersSections: boolean;
}
