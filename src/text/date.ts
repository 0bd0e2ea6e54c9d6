/** The clock is never read, so that the same input gives the same bytes. */

export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? "";
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : undefined;
}

/** "2024", "2024-03" or "2024-03-01", as far as a date as written tells. */
export function isoDate(written: string | undefined): string | undefined {
  const [exact] = /^\d{4}-\d\d(-\d\d)?/.exec(written ?? "") ?? [];
  const isRealDate = exact !== undefined && new Date(exact).toJSON()?.startsWith(exact);
  if (isRealDate) return exact;
  return /\b[12]\d{3}\b/.exec(written ?? "")?.[0];
}

/** For a format that can do without a date. */
export function knownDate(written: string | undefined): Date | undefined {
  const day = isoDate(written);
  return sourceDate() ?? (day ? new Date(day) : undefined);
}

/** What files are stamped with. A zip file knows no year before 1980. */
export function stampDate(written: string | undefined): Date {
  const date = sourceDate() ?? new Date(isoDate(written) ?? 0);
  return new Date(Math.min(Math.max(date.getTime(), Date.UTC(1980, 0, 1)), Date.UTC(2099, 0, 1)));
}

/** A calendar date in the words of a language. Any other text stays as it is. */
export function shownDate(written: string | undefined, lang: string): string | undefined {
  if (!written || !/^\d{4}-\d\d-\d\d$/.test(written) || isoDate(written) !== written) return written;
  return new Intl.DateTimeFormat([lang, "en"], { dateStyle: "long", timeZone: "UTC" }).format(new Date(written));
}
