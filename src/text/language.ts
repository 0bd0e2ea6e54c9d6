/** The names that babel, BibLaTeX and MultiMarkdown give to languages. */
const babelNames: Record<string, string> = {
  american: "en-US",
  british: "en-GB",
  ngerman: "de",
  francais: "fr",
  brazilian: "pt-BR",
};
const codes = "en fr de es pt it nl ja zh ar ru pl sv da fi cs el la he tr ko hu ro uk ca no".split(" ");

/** A well-formed BCP 47 tag for "de", "pt_BR" or "German". */
export function languageTag(written: string): string | undefined {
  const name = written.trim().toLowerCase();
  if (!name) return undefined;
  if (Object.hasOwn(babelNames, name)) return babelNames[name];
  if (/^[a-z]{4,}$/.test(name)) {
    const english = new Intl.DisplayNames("en", { type: "language" });
    return codes.find((code) => english.of(code)?.toLowerCase() === name);
  }
  try {
    return Intl.getCanonicalLocales(name.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** Whether a well-formed tag is that of a language that has a name. */
export function isKnownLanguage(tag: string): boolean {
  return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(baseLanguage(tag)) !== undefined;
}

export function baseLanguage(tag: string): string {
  return tag.split("-")[0] ?? tag;
}

export function writingDirection(tag: string): "ltr" | "rtl" {
  // A script in the tag decides: "az-Arab" runs from the right, and "ar-Latn" from the left.
  const script = /^[a-z]+-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
  if (script) return /^(Arab|Aran|Hebr|Syrc|Thaa|Nkoo|Adlm)$/.test(script) ? "rtl" : "ltr";
  return /^(ar|he|fa|ur|yi|ps|dv|ckb|syr|sd|ug|arc|hbo)\b/.test(tag) ? "rtl" : "ltr";
}
