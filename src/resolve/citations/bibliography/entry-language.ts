/** The language of an entry, which decides whether its titles change their case. */
import { languageTag } from "../../../text/language.ts";
import type { Fields } from "./data-model.ts";

/** The names of babel that `languageTag` lacks. Those of English matter most: any other language keeps its case. */
const babelNames = new Map([
  ["usenglish", "en-US"],
  ["ukenglish", "en-GB"],
  ["australian", "en-AU"],
  ["canadian", "en-CA"],
  ["newzealand", "en-NZ"],
  ["englisch", "en"],
  ["anglais", "en"],
  ["austrian", "de-AT"],
  ["naustrian", "de-AT"],
]);

/** Looking a name up is slow, and a library has few. */
const tags = new Map<string, string | undefined>();

function tagOf(name: string): string | undefined {
  // A single word names some language, if not one that we know.
  const unknown = /^\p{L}+$/u.test(name) ? "und" : undefined;
  if (!tags.has(name)) tags.set(name, babelNames.get(name) ?? languageTag(name) ?? unknown);
  return tags.get(name);
}

export function entryLanguage({ langid, language }: Fields): string | undefined {
  const [first] = (langid ?? language)?.split(/ and |[,;]/) ?? [];
  return first ? tagOf(first.toLowerCase().replace(/[{}]|^lang/g, "")) : undefined;
}
