/** Lists of names, in BibTeX's three forms and in BibLaTeX's extended one. */
import type { JsonObject } from "../job.ts";
import { optionOf } from "./data-model.ts";
import { splitAtAnd, splitOutsideBraces } from "./field-syntax.ts";
import { plainTex } from "./tex-text.ts";

export interface NameOptions {
  /** "van" stays with "Gogh" in a short citation. */
  usePrefix: boolean;
  /** A comma goes before "Jr.". */
  juniorComma: boolean;
}

/** Each part is TeX. */
interface NameParts {
  given?: string;
  prefix?: string;
  family?: string;
  suffix?: string;
}

const commaParts = (name: string): string[] => splitOutsideBraces(name, /,/y).filter(Boolean);
const wordsOf = (part: string): string[] => splitOutsideBraces(part, /[ ~]/y).filter(Boolean);
const isSuffix = (part: string): boolean => /^\{?([JS]n?r\.?|II|III|IV)\}?$/.test(part);
const isExtended = (name: string): boolean => /(^|,)\s*"?(family|given)\s*=/.test(name);

/** Braces hide a word's case, unless they only hold a command such as an accent. */
function isLowerCase(word: string): boolean {
  return !/^\{(?!\\)/.test(word) && /^\P{L}*\p{Ll}/u.test(plainTex(word));
}

/** The prefix runs to the last word in lower case, but leaves one for the family name. "López de Molina" has none. */
function prefixAndFamily(words: string[]): NameParts {
  const length = isLowerCase(words[0] ?? "") ? words.slice(0, -1).findLastIndex(isLowerCase) + 1 : 0;
  return { prefix: words.slice(0, length).join(" "), family: words.slice(length).join(" ") };
}

/** "First von Last". */
function inReadingOrder(name: string): NameParts {
  const words = wordsOf(name);
  const suffix = words.length > 2 && isSuffix(words.at(-1) ?? "") ? words.pop() : undefined;
  const prefixStart = words.findIndex(isLowerCase);
  const givenLength = prefixStart < 0 ? words.length - 1 : prefixStart;
  return { ...prefixAndFamily(words.slice(givenLength)), given: words.slice(0, givenLength).join(" "), suffix };
}

/** "von Last, First" and "von Last, Jr, First". Many write "Last, First, Jr" and "First Last, Jr" too. */
function withCommas([last = "", second = "", third]: string[]): NameParts {
  if (third === undefined && isSuffix(second)) return { ...inReadingOrder(last), suffix: second };
  const surname = prefixAndFamily(wordsOf(last));
  if (third === undefined || isSuffix(third)) return { ...surname, given: second, suffix: third };
  return { ...surname, given: third, suffix: second };
}

/** "family=Gogh, given=Vincent, prefix=van". */
function extended(name: string): NameParts {
  const parts = new Map<string, string>();
  for (const [, quoted, bare] of name.matchAll(/"(\w+\s*=[^"]*)"|((?:\{[^{}]*\}|[^,])+?)(?=,|$)|[, ]+/g)) {
    const [, key, value] = /^\s*"?([\w-]+)\s*=(.*?)"?$/.exec(quoted ?? bare ?? "") ?? [];
    if (key && value) parts.set(key, value);
  }
  return {
    given: parts.get("given"),
    prefix: parts.get("prefix"),
    family: parts.get("family"),
    suffix: parts.get("suffix"),
  };
}

/** Several people with commas between them, or an institution that lacks its braces. */
function hasTooManyCommas(name: string): boolean {
  if (isExtended(name)) return false;
  const [, second = "", third, ...more] = commaParts(name);
  if (third === undefined) return false;
  return more.length > 0 || (!isSuffix(third) && wordsOf(second).length > 1);
}

/** The first name of a list that fits none of the forms. */
export function unclearName(list: string): string | undefined {
  return /,(?:(?! and )[^,])*,/.test(list) ? splitAtAnd(list).find(hasTooManyCommas) : undefined;
}

function partsOf(name: string): NameParts {
  if (isExtended(name)) return extended(name);
  const parts = commaParts(name);
  return parts.length > 1 ? withCommas(parts) : inReadingOrder(parts[0] ?? "");
}

/** Google Scholar and PubMed write "Kingma, DP", which the engine would take for one name. "LI, WEI" has no initials. */
export function withSpacedInitials(given: string, family: string): string {
  if (!/\p{Lu}{2}/u.test(given) || !/\p{Ll}/u.test(family)) return given;
  const runs = /(?<![^ ~])(?!III?\b)(\p{Lu}{2,3}|[B-DF-HJ-NP-TV-XZ]{4})\.?(?![^ ~])/gu;
  return given.replace(runs, (_, letters: string) => [...letters].map((letter) => `${letter}.`).join(" "));
}

function toCslName(name: string, options: NameOptions): JsonObject {
  if (hasTooManyCommas(name)) return { literal: plainTex(name) };
  const parts = partsOf(name);
  const text = (part = ""): string | undefined => plainTex(part.replace(/(?<!\\)~/g, " ")) || undefined;
  const family = text(parts.family);
  const given = text(withSpacedInitials(parts.given ?? "", family ?? ""));
  const isBraced = /^\{(?!\\).*\}$/.test(parts.family ?? "");
  if (!family) return { literal: given ?? plainTex(name) };
  if (isBraced && !given && !parts.prefix) return { literal: family };
  const usePrefix = (isExtended(name) ? optionOf(name, "useprefix") : undefined) ?? options.usePrefix;
  const person: JsonObject = { family };
  if (given) person.given = given;
  if (parts.prefix) person[usePrefix ? "non-dropping-particle" : "dropping-particle"] = text(parts.prefix);
  if (parts.suffix) person.suffix = text(parts.suffix);
  if (parts.suffix && options.juniorComma) person["comma-suffix"] = true;
  // Else the engine would take "van" out of {van Gogh}.
  if (isBraced && /^\p{Ll}/u.test(family)) person["parse-names"] = false;
  return person;
}

/** "and others" stays as the family name "others", which the engine turns into "et al.". */
export function readNames(list: string, options: NameOptions): JsonObject[] {
  const people = splitAtAnd(list.replace(/,? (?:and )?\{?et[ ~]al\.?\}?$/, " and others"));
  return people.map((name) => toCslName(name, options));
}
