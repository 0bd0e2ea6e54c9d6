/**
 * The browser has no tags for notes, formulas or contents, and passes on neither the words of a link nor a language.
 * It does pass on the label of a figure. So the print HTML calls such an element a figure, whose label says what it is.
 */

export interface Hint {
  role:
    | "BibEntry"
    | "Div"
    | "Figure"
    | "Formula"
    | "Index"
    | "L"
    | "LBody"
    | "Lbl"
    | "Link"
    | "Note"
    | "Reference"
    | "Span"
    | "TOC";
  /** What a screen reader says for a figure, a formula or a link. */
  description?: string;
  lang?: string;
  /** The parts of a note that runs over several pages find each other by this. */
  name?: string;
}

const prefix = "lessonpress:";

/** The browser cuts a label at 10,000 bytes, and a character may take three. */
const longestDescription = 3000;

export function hintAttributes(hint: Hint): { role: string; "aria-label": string } {
  const words = (hint.description ?? "")
    .replace(/[\u00ad\u200b\u2060]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  const description = words.length > longestDescription ? `${words.slice(0, longestDescription)}…` : words;
  return { role: "figure", "aria-label": prefix + JSON.stringify({ ...hint, description: description || undefined }) };
}

/** Nothing for an ordinary description. */
export function readHint(label: string | undefined): Hint | undefined {
  if (!label?.startsWith(`${prefix}{"`)) return undefined;
  return JSON.parse(label.slice(prefix.length));
}
