/** CSS's page counters, which become placeholders before a section is laid out and numbers once it has its place. */
import { roman } from "../../../text/numerals.ts";
import { placeholder, replacePlaceholders } from "../typesetter/placeholders.ts";

const stringOrComment = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\//;
const pageCounter = /(?<![\w-])counter\(\s*(pages?)\s*(?:,\s*([\w-]+)\s*)?\)/;
const targetCounter = /target-counter\(\s*attr\(\s*href[^()]*\)\s*,\s*page\s*(?:,\s*[\w-]+\s*)?\)/;
const counters = new RegExp(`(${stringOrComment.source})|${pageCounter.source}|${targetCounter.source}`, "gis");

export function cssWithPlaceholders(css: string): string {
  return css.replace(counters, (_, kept?: string, name?: string, style = "decimal") => {
    if (kept) return kept;
    if (!name) return `"${placeholder({ kind: "target", href: "" })}"`;
    return `"${placeholder({ kind: name.toLowerCase() === "pages" ? "pages" : "page", style })}"`;
  });
}

/** The same for the style elements of a filled template. */
export function sourceWithPlaceholders(source: string): string {
  return source.replace(/<style\b.*?<\/style>/gs, cssWithPlaceholders);
}

/** The styles of numbering that a course's CSS defines. */
export function counterStylesIn(css: string): string {
  return (css.match(/@counter-style[^{}]*\{[^{}]*\}/g) ?? []).join("\n");
}

/** The browser spells any style but the two that we use. */
function numberMarkup(number: number, style: string): string {
  if (style === "decimal") return String(number);
  if (style === "lower-roman") return roman(number).toLowerCase();
  const rule = `[data-counter="${style}"]::before { content: counter(shown, ${style}); }`;
  return `<span data-counter="${style}" style="counter-reset: shown ${number}"><style>${rule}</style></span>`;
}

export interface Numbers {
  page: number;
  pages: number;
  target(href: string): string | undefined;
}

export function withNumbers(markup: string, numbers: Numbers): string {
  return replacePlaceholders(markup, (meaning) => {
    switch (meaning.kind) {
      case "page":
      case "pages":
        return numberMarkup(numbers[meaning.kind], meaning.style);
      case "target":
        return numbers.target(meaning.href) ?? "??";
      case "side":
        return "";
    }
  });
}
