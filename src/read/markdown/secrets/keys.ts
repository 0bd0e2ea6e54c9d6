/** The settings and the keys of front matter that hide something, and slips for them. */
import type { Report } from "../../../model/report.ts";
import type { Declared, Value } from "../../../model/settings.ts";
import { asBoolean, asText } from "../../../model/values.ts";
import { typos } from "../../../text/nearest.ts";

const shown = (key: string, value: Value | undefined): string => `${key}: ${asText(value) ?? JSON.stringify(value)}`;

/** The keys that may be slips for a word. Another first letter is no slip: "craft" does not mean "draft". */
function slipsFor(word: string, { metadata }: Declared, most: number): string[] {
  const isSlip = (key: string): boolean =>
    typos(key, word) <= most && (key[0] === word[0] || key[1] === word[0] || key === word.slice(1));
  return Object.keys(metadata).filter((key) => key !== word && key === key.toLowerCase() && isSlip(key));
}

/** A value that is neither true nor false, but is nearer to `wanted`. */
function nearlyIs(wanted: boolean, value: Value | undefined): boolean {
  const word = asText(value)?.toLowerCase() ?? "";
  const shortForms = wanted ? /^(1|y|t|x|oui|ja|s[ií])$/ : /^(0|n|f|non|nein)$/;
  return shortForms.test(word) || typos(word.replace(/\W+$/, ""), String(wanted)) <= 1;
}

/** `draft: true`, or Jekyll's `published: false`. */
export function isDraft(declared: Declared, report: Report): boolean {
  const { metadata, positions } = declared;
  if (asBoolean(metadata.draft) === true || asBoolean(metadata.published) === false) return true;
  const keys = [
    { key: "draft", hides: true, most: 1 },
    { key: "published", hides: false, most: 2 },
  ];
  for (const { key, hides, most } of keys) {
    const meant = `${key}: ${hides}`;
    if (nearlyIs(hides, metadata[key])) {
      report("doubtful-hiding", positions[key], { written: shown(key, metadata[key]), meant, hidden: true });
      return true;
    }
    for (const slip of key in metadata ? [] : slipsFor(key, declared, most)) {
      if (asBoolean(metadata[slip]) !== hides) continue;
      report("doubtful-hiding", positions[slip], { written: shown(slip, metadata[slip]), meant, hidden: false });
    }
  }
  return false;
}

const meantToHide = "solutions: instructor";

/** A lesson's front matter has keys of the author's own, so there the value must name the instructor. */
export function hidesItsSolutions(declared: Declared, report: Report): boolean {
  const { metadata, positions } = declared;
  if (asText(metadata.solutions)?.toLowerCase() === "instructor") return true;
  for (const key of ["solutions", "answers", ...slipsFor("solutions", declared, 2)]) {
    if (typos(asText(metadata[key])?.toLowerCase() ?? "", "instructor") > 2) continue;
    report("doubtful-hiding", positions[key], { written: shown(key, metadata[key]), meant: meantToHide, hidden: true });
    return true;
  }
  return false;
}

/** In the course's settings, any value that does not plainly show the solutions hides them. */
export function hidesAllSolutions(declared: Declared, report: Report): boolean {
  if (hidesItsSolutions(declared, report)) return true;
  const value = declared.metadata.solutions;
  const word = asText(value)?.toLowerCase() ?? "";
  const shows = asBoolean(value) === true || ["inline", "appendix"].some((each) => typos(word, each) <= 2);
  if (value === undefined || shows) return false;
  const written = shown("solutions", value);
  report("doubtful-hiding", declared.positions.solutions, { written, meant: meantToHide, hidden: true });
  return true;
}
