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

const rightToLeftScripts = "Arab Hebr Syrc Thaa Nkoo Adlm Samr Mand Rohg Armi Phnx Avst Phli Sarb Khar".split(" ");
const rightToLeftLetter = new RegExp(`[${rightToLeftScripts.map((code) => `\\p{sc=${code}}`).join("")}]`, "u");

export function writingDirection(tag: string): "ltr" | "rtl" {
  // A script in the tag decides: "az-Arab" runs from the right, and "ar-Latn" from the left.
  const written = /^[a-z]+-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
  // Scholars use these, for which Unicode's tables may name no usual script.
  if (!written && /^(hbo|oar|tmr|jpa|jrb|jpr|ota|syc|myz|sam|xaa|prs)\b/.test(tag)) return "rtl";
  const script = written ?? usualScript(tag);
  return script === "Aran" || rightToLeftScripts.includes(script ?? "") ? "rtl" : "ltr";
}

function usualScript(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script;
  } catch {
    return undefined;
  }
}

export function hasRightToLeft(text: string): boolean {
  // No such letter comes before Hebrew, and a range is quicker to look for than a script.
  return /[\u0590-\u1fff\ufb1d-\ufeff\ud800-\udfff]/.test(text) && rightToLeftLetter.test(text);
}

/** The direction of most of a text's letters, if it has any. */
export function mainDirection(text: string): "ltr" | "rtl" | undefined {
  const words = text.replace(/\b\w+:\/\/\S+/g, "");
  if (!rightToLeftLetter.test(words)) return /\p{L}/u.test(words) ? "ltr" : undefined;
  const letters = words.match(/\p{L}/gu) ?? [];
  const fromRight = letters.filter((letter) => rightToLeftLetter.test(letter));
  return fromRight.length * 2 > letters.length ? "rtl" : "ltr";
}
