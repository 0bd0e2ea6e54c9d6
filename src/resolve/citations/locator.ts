/** Finds the locator at the head of a citation's suffix: ", pp. 31-4 on memory". */
import { romanValue } from "../../text/numerals.ts";
import type { Cite, CslElement } from "./job.ts";
import { keptDash, keptHyphen } from "./rich-text.ts";
import { child, elementsOf, localeOf } from "./styles.ts";

type Locator = Pick<Cite, "locator" | "label" | "plural" | "suffix">;

/** A word such as "pp.". */
interface Term {
  /** In lower case. */
  word: string;
  /** CSL's name for what it counts. */
  label: string;
  /** Nothing for a word that serves as both, such as German's "S.". */
  number?: "singular" | "plural";
}

const labels = new Set(
  `book chapter column figure folio issue line note opus page paragraph part section sub-verbo verse volume
  appendix table equation act scene canon rule`.split(/\s+/),
);
const otherTerms: Term[] = [
  { word: "ch.", label: "chapter", number: "singular" },
  { word: "chs.", label: "chapter", number: "plural" },
  { word: "§", label: "section", number: "singular" },
  { word: "§§", label: "section", number: "plural" },
];

function wordIn(element: CslElement | undefined): string {
  const words = element?.children.find((each) => typeof each === "string") ?? "";
  return words.trim().toLowerCase();
}

function termsOf(locale: CslElement): Term[] {
  const terms = elementsOf(child(locale, "terms")).flatMap((term): Term[] => {
    const label = term.attrs.name?.replace(" ", "-") ?? "";
    if (!labels.has(label)) return [];
    const single = wordIn(child(term, "single")) || wordIn(term);
    const multiple = wordIn(child(term, "multiple"));
    if (!multiple || multiple === single) return [{ word: single, label }];
    return [
      { word: single, label, number: "singular" },
      { word: multiple, label, number: "plural" },
    ];
  });
  return terms.filter(({ word }) => word !== "");
}

/** Authors write "p." for several pages too, and leave the label to the style. */
const isOneThing = (term: Term | undefined): boolean => term?.number === "singular" && term.label !== "page";

const numberWord = /^(?:[^\s,;&–()[\]{}-]|\([^\s()]*\)|\[[^\s[\]]*\])+/;
const gapBetweenNumbers = /^(?:\s*[,&–-]+\s*|\s+)/;
/** "31 ff." */
const andFollowing = /^\s+(?:ff?|sqq?|ss?|et seq)\.(?!\s*[\dv])/;

function isNumber(word: string, rest: string, term: Term | undefined): boolean {
  if (/\d/.test(word)) return !word.includes("\uE101");
  if (!term || word === "") return false;
  // "A-12" is a page of an appendix.
  return Boolean(romanValue(word)) || (/^\p{Lu}{1,2}$/u.test(word) && /^-\d/.test(rest));
}

function gapAt(rest: string, term: Term | undefined): string | undefined {
  // The 9 of "vol. 2, 9" is no second volume.
  if (isOneThing(term) && rest.startsWith(",")) return undefined;
  const and = term?.number === "plural" ? /^,? and (?=\d)/.exec(rest) : undefined;
  return (and ?? gapBetweenNumbers.exec(rest))?.[0];
}

/** Words that hold a digit or are roman numerals, with the commas and dashes between them. */
function leadingNumbers(text: string, term: Term | undefined): string {
  let length = 0;
  let gap: string | undefined = "";
  while (gap !== undefined) {
    const start = length + gap.length;
    const word = numberWord.exec(text.slice(start))?.[0].replace(/[.:]+$/, "") ?? "";
    // The "(iv)" of "7(a)(i)-(iv)".
    const endsRange = /[-–]/.test(gap) && /^\(\w+\)$/.test(word);
    if (!endsRange && !isNumber(word, text.slice(start + word.length), term)) break;
    length = start + word.length;
    gap = gapAt(text.slice(length), term);
  }
  const numbers = text.slice(0, length);
  if (/\d(ff?|sqq?)$/.test(numbers) && text[length] === ".") return `${numbers}.`;
  return numbers && numbers + (andFollowing.exec(text.slice(length))?.[0] ?? "");
}

function startsWithWord(text: string, word: string): boolean {
  if (!text.toLowerCase().startsWith(word)) return false;
  return !/\p{L}$/u.test(word) || !/\p{L}/u.test(text.charAt(word.length));
}

function splitTerm(text: string, terms: Term[]): { term?: Term; rest: string } {
  const term = /^\d/.test(text) ? undefined : terms.find(({ word }) => startsWithWord(text, word));
  return term ? { term, rest: text.slice(term.word.length).trimStart() } : { rest: text };
}

function splitLocator(suffix: string, terms: Term[]): { term?: Term; locator: string; after: string } {
  const start = suffix.replace(/^\s*,?\s*/, "");
  const [braced, inside = ""] = /^\{((?:[^{}]|\{[^{}]*\})*)\}/.exec(start) ?? [];
  const { term, rest } = splitTerm(braced ? inside.trim() : start, terms);
  if (braced) return { term, locator: rest, after: start.slice(braced.length) };
  const locator = term?.label === "sub-verbo" ? rest.replace(/[,;].*/s, "") : leadingNumbers(rest, term);
  return { term, locator, after: locator ? rest.slice(locator.length) : suffix };
}

/** A hyphen may also be part of one number: "p. A-12", "fig. 3-2". */
function isRange(from: string, dash: string, to: string, term: Term | undefined): boolean {
  if (dash !== "-" || term?.number === "plural") return true;
  if (/\d/.test(from) && /^([rvab]$|\()/.test(to)) return true;
  if (!/\d/.test(from) || !/\d/.test(to)) return Boolean(romanValue(from) && romanValue(to));
  return !(isOneThing(term) && from.length === to.length && Number(to) <= Number(from));
}

/**
 * The engine knows only ranges of whole numbers. It would shorten "514a-517c" to "514a–17" and take "1.12-2.15" for
 * one page, so any other dash is hidden from it.
 */
function withKeptDashes(locator: string, term: Term | undefined): string {
  if (term?.label === "sub-verbo") return locator.replaceAll("-", keptHyphen);
  return locator.replace(
    /(?<=([^\s,&–-]+))\s*(-+|–)\s*(?=([^\s,&–-]+))/g,
    (whole, from: string, dash: string, to: string) => {
      if (!isRange(from, dash, to, term)) return keptHyphen;
      return /^\d+$/.test(from + to) && !/\d\p{L}/u.test(locator) ? whole : keptDash;
    },
  );
}

/** The ranges that follow the locator, as in "chap. 2, pp. 3-5", or that have no label, as in "xii-xiv". */
function withDashes(suffix: string, terms: Term[]): string {
  const ranges = /(?<=(^,|\S+)\s)(\d+|[ivxlc]+)-(\d+|[ivxlc]+)(?![\p{L}\p{N}-])/gu;
  return suffix.replace(ranges, (whole, before: string, from: string, to: string) => {
    const term = terms.find(({ word }) => word === before.toLowerCase());
    return (term || before === ",") && isRange(from, "-", to, term) ? `${from}–${to}` : whole;
  });
}

function readLocator(written: string, terms: Term[]): Locator {
  const { term, locator: found, after } = splitLocator(written, terms);
  const suffix = withDashes(after, terms).replace(/^(?=[\p{L}\p{N}])/u, " ") || undefined;
  if (!found) return { suffix };
  const locator = withKeptDashes(found, term);
  const isWrittenPlural = term?.number === "plural" && !/^\d+$/.test(found + after);
  const isList = !isOneThing(term) && /[,&]\s|\d\s*(ff?|sqq?|ss)\.$/.test(locator);
  const isSeveral = isWrittenPlural || isList || locator.includes(keptDash);
  return { locator, label: term?.label ?? "page", plural: isSeveral || undefined, suffix };
}

/** Terms are known in the course's language and in English. */
export function locatorReader(lang: string): (suffix: string) => Locator {
  const all = [...otherTerms, ...termsOf(localeOf("en")), ...termsOf(localeOf(lang))];
  const byWord = new Map(all.map((term) => [term.word, term]));
  const longestFirst = [...byWord.values()].sort((a, b) => b.word.length - a.word.length);
  return (suffix) => readLocator(suffix, longestFirst);
}
