/** Writing systems, and the languages that are written in them. */

interface Script {
  name: string;
  /** Its codes in ISO 15924. */
  codes: string[];
  letters: RegExp;
  /** About how many Latin letters one of its signs stands for. */
  weight: number;
  /** Its most common language. */
  language: string;
}

function alphabet(name: string, code: string, language: string): Script {
  return { name, codes: [code], letters: new RegExp(`\\p{sc=${code}}`, "u"), weight: 1, language };
}

const scripts: Script[] = [
  alphabet("Latin", "Latn", "en"),
  alphabet("Cyrillic", "Cyrl", "ru"),
  alphabet("Greek", "Grek", "el"),
  alphabet("Arabic", "Arab", "ar"),
  alphabet("Hebrew", "Hebr", "he"),
  alphabet("Armenian", "Armn", "hy"),
  alphabet("Georgian", "Geor", "ka"),
  alphabet("Ethiopic", "Ethi", "am"),
  alphabet("Devanagari", "Deva", "hi"),
  alphabet("Bengali", "Beng", "bn"),
  alphabet("Gurmukhi", "Guru", "pa"),
  alphabet("Gujarati", "Gujr", "gu"),
  alphabet("Odia", "Orya", "or"),
  alphabet("Tamil", "Taml", "ta"),
  alphabet("Telugu", "Telu", "te"),
  alphabet("Kannada", "Knda", "kn"),
  alphabet("Malayalam", "Mlym", "ml"),
  alphabet("Sinhala", "Sinh", "si"),
  alphabet("Thai", "Thai", "th"),
  alphabet("Lao", "Laoo", "lo"),
  alphabet("Khmer", "Khmr", "km"),
  alphabet("Burmese", "Mymr", "my"),
  alphabet("Tibetan", "Tibt", "bo"),
  alphabet("Syriac", "Syrc", "syr"),
  alphabet("Thaana", "Thaa", "dv"),
  { name: "Korean", codes: ["Kore", "Hang"], letters: /\p{sc=Hangul}/u, weight: 2, language: "ko" },
  {
    name: "Chinese or Japanese",
    codes: ["Hans", "Hant", "Hani", "Jpan", "Kore"],
    letters: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
    weight: 2,
    language: "zh",
  },
];

/** Letters that tell a language from the most common one of its script. The first that fits wins. */
const distinctiveLetters: [usual: string, language: string, letters: RegExp][] = [
  ["zh", "ja", /[\p{sc=Hiragana}\p{sc=Katakana}]/u],
  ["ar", "ur", /[ٹڈڑںے]/],
  ["ar", "fa", /[پچژگکی]/],
  ["ru", "kk", /[әғқңұ]/],
  ["ru", "be", /ў/],
  ["ru", "uk", /[іїєґ]/],
  ["ru", "mk", /[ѓќѕ]/],
  ["ru", "sr", /[ђћџљњј]/],
  ["el", "grc", /[\u1f00-\u1fff]/],
];

/** Languages that are at home in more than one script. */
const twoScripts = /^(sr|bs|az|uz|kk|mn|ku|pa|sa|pi)(-[A-Z]{2})?$/;

export function scriptOf(letter: string): Script | undefined {
  return scripts.find(({ letters }) => letters.test(letter));
}

/** The names of the scripts that a language is written in. None if that is not known. */
export function scriptsOfLanguage(tag: string): string[] {
  if (twoScripts.test(tag)) return [];
  const code = tag === "grc" ? "Grek" : new Intl.Locale(tag).maximize().script;
  return scripts.filter(({ codes }) => codes.includes(code ?? "")).map(({ name }) => name);
}

/** `counts` says how often each letter occurs in the text. */
export function likelyLanguage(scriptName: string, counts: ReadonlyMap<string, number>): string {
  const script = scripts.find(({ name }) => name === scriptName);
  if (!script) return "en";
  const countOf = (letters: RegExp): number =>
    [...counts].reduce((sum, [letter, count]) => sum + (letters.test(letter) ? count : 0), 0);
  // One quoted name must not decide it.
  const least = countOf(script.letters) / 100;
  const distinct = distinctiveLetters.find(
    ([usual, , letters]) => usual === script.language && countOf(letters) > least,
  );
  return distinct?.[1] ?? script.language;
}
