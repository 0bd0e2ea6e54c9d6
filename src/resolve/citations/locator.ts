/** Finds the locator at the head of a citation's suffix: ", pp. 31-4 on memory". */
import { romanValue } from "../../text/numerals.ts";
import type { Cite, CslElement } from "./job.ts";
import { keptDash } from "./rich-text.ts";
import { child, elementsOf, localeOf } from "./styles.ts";

const labels = new Set(
  "book chapter column figure folio issue line note opus page paragraph part section sub-verbo verse volume appendix table equation act scene canon rule".split(
    " ",
  ),
);

function termsOf(locale: CslElement): [string, string][] {
  return elementsOf(child(locale, "terms")).flatMap((term) => {
    const label = term.attrs.name?.replace(" ", "-") ?? "";
    const forms = [...term.children, ...elementsOf(term).flatMap(({ children }) => children)];
    return labels.has(label)
      ? forms.flatMap((form): [string, string][] =>
          typeof form === "string" && form.trim() ? [[form.trim().toLowerCase(), label]] : [],
        )
      : [];
  });
}

const unit = /^(?:[^\s,;&–()[\]{}-]|\([^\s()]*\)|\[[^\s[\]]*\])+/;

/** Words that hold a digit or are roman numerals, with the commas and dashes between them. */
function numbers(text: string, romans: boolean): string {
  let length = 0;
  for (
    let gap: string | undefined = "";
    gap !== undefined;
    gap = /^(?:\s*[,&–-]+\s*|\s+)/.exec(text.slice(length))?.[0]
  ) {
    const word = unit.exec(text.slice(length + gap.length))?.[0].replace(/[.:]+$/, "") ?? "";
    if (!(/\d/.test(word) && !word.includes("\uE101")) && !(romans && word && romanValue(word))) break;
    length += gap.length + word.length;
  }
  return text.slice(0, length);
}

/** Terms are known in the course's language and in English. */
export function locatorReader(lang: string): (suffix: string) => Pick<Cite, "locator" | "label" | "suffix"> {
  const terms = new Map([
    ["ch.", "chapter"],
    ["§", "section"],
    ["§§", "section"],
    ...termsOf(localeOf("en")),
    ...termsOf(localeOf(lang)),
  ]);
  const longestFirst = [...terms.keys()].sort((a, b) => b.length - a.length);
  const labelled = (text: string): { label?: string; rest: string } => {
    if (/^\d/.test(text)) return { rest: text };
    const term = longestFirst.find(
      (each) =>
        text.toLowerCase().startsWith(each) && !(/\p{L}$/u.test(each) && /\p{L}/u.test(text.charAt(each.length))),
    );
    return { label: term && terms.get(term), rest: text.slice(term?.length).trimStart() };
  };
  return (suffix) => {
    const start = suffix.replace(/^\s*,?\s*/, "");
    const [braced, inside = ""] = /^\{([^{}]*)\}/.exec(start) ?? [];
    const { label, rest } = labelled(braced ? inside.trim() : start);
    const locator = braced
      ? rest
      : label === "sub-verbo"
        ? (/^[^,;]*/.exec(rest)?.[0] ?? "")
        : numbers(rest, Boolean(label));
    const after = braced ? start.slice(braced.length) : locator ? rest.slice(locator.length) : suffix;
    // The engine would shorten "514a-517c" to "514a–17".
    const kept = /\d\p{L}/u.test(locator) ? locator.replace(/[-–]+/g, keptDash) : locator;
    return {
      locator: kept || undefined,
      label: locator ? (label ?? "page") : undefined,
      suffix: after.replace(/^(?=[\p{L}\p{N}])/u, " ") || undefined,
    };
  };
}
