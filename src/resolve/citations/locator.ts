/** Finds the locator at the head of a citation's suffix: ", pp. 31-4 on memory". */
import { romanValue } from "../../text/numerals.ts";
import type { Cite, CslElement } from "./job.ts";
import { keptDash } from "./rich-text.ts";
import { child, elementsOf, localeOf } from "./styles.ts";

type Locator = Pick<Cite, "locator" | "label" | "suffix">;
/** A word such as "pp.", in lower case, and CSL's name for what it counts. */
type Term = [word: string, label: string];

const labels = new Set(
  `book chapter column figure folio issue line note opus page paragraph part section sub-verbo verse volume
  appendix table equation act scene canon rule`.split(/\s+/),
);
const otherTerms: Term[] = [
  ["ch.", "chapter"],
  ["§", "section"],
  ["§§", "section"],
];

function termsOf(locale: CslElement): Term[] {
  return elementsOf(child(locale, "terms")).flatMap((term) => {
    const label = term.attrs.name?.replace(" ", "-") ?? "";
    if (!labels.has(label)) return [];
    const forms = [term, ...elementsOf(term)].flatMap(({ children }) => children);
    const words = forms.filter((form) => typeof form === "string").map((form) => form.trim().toLowerCase());
    return words.filter(Boolean).map((word): Term => [word, label]);
  });
}

const numberWord = /^(?:[^\s,;&–()[\]{}-]|\([^\s()]*\)|\[[^\s[\]]*\])+/;
const gapBetweenNumbers = /^(?:\s*[,&–-]+\s*|\s+)/;

function isNumber(word: string, allowsRoman: boolean): boolean {
  if (/\d/.test(word)) return !word.includes("\uE101");
  return allowsRoman && word !== "" && Boolean(romanValue(word));
}

/** Words that hold a digit or are roman numerals, with the commas and dashes between them. */
function leadingNumbers(text: string, allowsRoman: boolean): string {
  let length = 0;
  let gap: string | undefined = "";
  while (gap !== undefined) {
    const word = numberWord.exec(text.slice(length + gap.length))?.[0].replace(/[.:]+$/, "") ?? "";
    if (!isNumber(word, allowsRoman)) break;
    length += gap.length + word.length;
    gap = gapBetweenNumbers.exec(text.slice(length))?.[0];
  }
  return text.slice(0, length);
}

function startsWithWord(text: string, word: string): boolean {
  if (!text.toLowerCase().startsWith(word)) return false;
  return !/\p{L}$/u.test(word) || !/\p{L}/u.test(text.charAt(word.length));
}

function splitLabel(text: string, terms: Term[]): { label?: string; rest: string } {
  const term = /^\d/.test(text) ? undefined : terms.find(([word]) => startsWithWord(text, word));
  if (!term) return { rest: text };
  const [word, label] = term;
  return { label, rest: text.slice(word.length).trimStart() };
}

function splitLocator(suffix: string, terms: Term[]): { label?: string; locator: string; after: string } {
  const start = suffix.replace(/^\s*,?\s*/, "");
  const [braced, inside = ""] = /^\{([^{}]*)\}/.exec(start) ?? [];
  const { label, rest } = splitLabel(braced ? inside.trim() : start, terms);
  if (braced) return { label, locator: rest, after: start.slice(braced.length) };
  const locator = label === "sub-verbo" ? rest.replace(/[,;].*/s, "") : leadingNumbers(rest, Boolean(label));
  return { label, locator, after: locator ? rest.slice(locator.length) : suffix };
}

function readLocator(written: string, terms: Term[]): Locator {
  const { label = "page", locator, after } = splitLocator(written, terms);
  const suffix = after.replace(/^(?=[\p{L}\p{N}])/u, " ") || undefined;
  if (!locator) return { suffix };
  // The engine would shorten "514a-517c" to "514a–17".
  const hasLetters = /\d\p{L}/u.test(locator);
  return { locator: hasLetters ? locator.replace(/[-–]+/g, keptDash) : locator, label, suffix };
}

/** Terms are known in the course's language and in English. */
export function locatorReader(lang: string): (suffix: string) => Locator {
  const terms = new Map([...otherTerms, ...termsOf(localeOf("en")), ...termsOf(localeOf(lang))]);
  const longestFirst = [...terms].sort(([a], [b]) => b.length - a.length);
  return (suffix) => readLocator(suffix, longestFirst);
}
