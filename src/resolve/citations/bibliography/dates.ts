/** Dates as CSL has them, from ISO 8601 and its extension EDTF, or from BibTeX's `year` and `month`. */
import type { JsonObject } from "../job.ts";

export const englishMonths: string[] =
  "January February March April May June July August September October November December".split(" ");

/** EDTF counts the seasons as the months 21 to 24. */
export const firstSeason = 21;
const seasons = [/^spring$/i, /^summer$/i, /^(autumn|fall)$/i, /^winter$/i];

/** A year, perhaps with a month and a day. There is no year 0: -1 is 1 BC. */
type Parts = number[];

function isPossible([, month = 1, day = 1]: Parts): boolean {
  const isSeason = month >= firstSeason && month < firstSeason + 4;
  return (month <= 12 || isSeason) && day <= 31;
}

/** "X" or "u" stands for an unknown digit. */
const isoDate = /^(?:y(-?\d{5,})|(-?\d[\dxu]{0,3}))(?:-([\dxu]{1,2})(?:-([\dxu]{1,2}))?)?(?:[T ]\d\d:.*)?$/i;

/** One end of a range. `unknownDigit` is 0 for the earliest that it can be, and 9 for the latest. */
function parseEnd(written: string, unknownDigit: "0" | "9"): Parts | undefined {
  const [, longYear, year = longYear, month, day] = isoDate.exec(written) ?? [];
  if (year === undefined) return undefined;
  const counted = Number(year.replace(/[xu]/gi, unknownDigit));
  // ISO 8601 has a year 0, which is 1 BC.
  const parts = [counted > 0 ? counted : counted - 1];
  if (Number(month)) parts.push(Number(month));
  if (Number(month) && Number(day)) parts.push(Number(day));
  return isPossible(parts) ? parts : undefined;
}

/** The engine refuses a range whose ends differ in precision. An end of 0 leaves it open. */
export function dateRange(start: Parts, end: Parts | undefined): JsonObject {
  if (!end || end.join() === start.join()) {
    const [year = 0, month = 0] = start;
    return month >= firstSeason
      ? { "date-parts": [[year]], season: month - firstSeason + 1 }
      : { "date-parts": [start] };
  }
  if (!end[0]) return { "date-parts": [start, start.map(() => 0)] };
  if (start.length === end.length) return { "date-parts": [start, end] };
  const precision = Math.min(start.length, end.length);
  return dateRange(start.slice(0, precision), end.slice(0, precision));
}

const isOpenEnd = (written: string): boolean => /^(|\.\.|\*|open|unknown)$/.test(written);

function parseRange(written: string): JsonObject | undefined {
  const [first = "", last = first, ...more] = written.split(/\s*(?:\/|–|--|(?<=^\d{4})-(?=\d{4}$|$))\s*/);
  const start = parseEnd(first, "0");
  const end = parseEnd(last, "9");
  if (more.length > 0) return undefined;
  // CSL has no range without a start.
  if (end && isOpenEnd(first)) return { literal: `–${end[0]}` };
  if (start && isOpenEnd(last)) return dateRange(start, [0]);
  if (!start || !end) return undefined;
  // "1968–90" leaves out the century.
  if (/^\d{4}$/.test(first) && /^\d\d$/.test(last)) return parseRange(`${first}/${first.slice(0, 2)}${last}`);
  return dateRange(start, end);
}

/** "380 BC", "March 2005", "14 March 2005" and "March 14, 2005". */
function parseWords(written: string): JsonObject | undefined {
  const ancient = /^(\d{1,4}) ?B\.?C\.?(E\.?)?$/i.exec(written);
  if (ancient) return dateRange([-Number(ancient[1])], undefined);
  const [, month = "", year] = /^(.*\p{L}.*?),? (\d{4})$/u.exec(written) ?? [];
  return year ? parseMonth(Number(year), month) : undefined;
}

/** Nothing if it is no date. */
export function parseDate(written: string): JsonObject | undefined {
  const exact = written.replace(/[~?%]|^(circa|ca?\.)\s*/g, "");
  const date = parseRange(exact.trim()) ?? parseWords(exact.trim());
  // CSL has one mark for the uncertain and the approximate.
  return date && exact !== written ? { ...date, circa: true } : date;
}

function monthNumber(word: string): number | undefined {
  const month = englishMonths.findIndex(
    (name) => word.length >= 3 && name.toLowerCase().startsWith(word.toLowerCase()),
  );
  if (month >= 0) return month + 1;
  const season = seasons.findIndex((pattern) => pattern.test(word));
  return season >= 0 ? firstSeason + season : undefined;
}

export function isSeason(word: string): boolean {
  return seasons.some((pattern) => pattern.test(word));
}

/** "3", "March", "March 14", "14–16 March" or "March/April". */
function parseMonth(year: number, written: string): JsonObject | undefined {
  const words = written.replace(/(?<=\d)(st|nd|rd|th)\b/g, "").match(/\p{L}+/gu) ?? [];
  const numbers = (written.match(/\d+/g) ?? []).map(Number).filter((number) => number !== year);
  const months = words.length > 0 ? words.map(monthNumber) : numbers;
  const days = words.length > 0 ? numbers : [];
  if (months.length === 0 || months.length > 2 || months.includes(undefined)) return undefined;
  const start = [year, months[0], days[0]].filter((part) => part !== undefined);
  const end = [year, months.at(-1), days.at(-1)].filter((part) => part !== undefined);
  return isPossible(start) && isPossible(end) ? dateRange(start, end) : undefined;
}

/** BibTeX's fields may hold any words. What is no date is printed as it is. */
export function dateOfYear(year: string, month?: string, day?: string): JsonObject {
  // Here, unlike in ISO 8601, -380 is 380 BC.
  const date = parseDate(year.replace(/^-(\d+)$/, "$1 BC")) ?? { literal: year };
  if (!month || !/^\d+$/.test(year)) return date;
  const withDay = day ? `${englishMonths[Number(month) - 1] ?? month} ${day}` : month;
  // The engine prints a season that is text in the place of the month.
  return parseMonth(Number(year), withDay) ?? { ...date, season: month };
}
