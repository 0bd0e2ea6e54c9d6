/** A work as the item that gives the right reference in one style, given what that style and the engine do to it. */
import { toItem } from "./items.ts";
import { type CslElement, isObject, type JsonObject, type Work } from "./job.ts";
import { markOthers } from "./names.ts";
import { keptDash, keptStop } from "./rich-text.ts";
import { endsInAbbreviation } from "./sentences.ts";
import { type Habits, printsFor } from "./style-habits.ts";

/** Abbreviations that end titles, beside those that scholars write in notes. */
const lastAbbreviation = /\b(inc|ltd|co|corp|bros|spp?|nov|jh|chr)\.$/i;

/** PubMed ends each title with a stop, to which the engine would add the style's comma: “The spindle.,” */
function withoutLastStop(title: string, language: string): string {
  if (!/\.(<\/\w+>)*$/.test(title)) return title;
  const words = title.replace(/<[^<>]*>/g, "");
  // "Ludwig XIV." is an ordinal.
  const isOrdinal = !language.startsWith("en") && /\b(\d{1,2}|[IVX]+)\.$/.test(words);
  const isOwn = isOrdinal || /\. ?\.$/.test(words) || endsInAbbreviation(words) || lastAbbreviation.test(words);
  return isOwn ? title : title.replace(/\.(?=(<\/\w+>)*$)/, "");
}

/** The stop of "arXiv:1412.6980" or "Web 2.0" marks no abbreviation. */
function withKeptStops(name: string): string {
  return name.replace(/arXiv:\S+\w|\d(\.\d+)+/gi, (number) => number.replaceAll(".", keptStop));
}

/** The engine takes "12:1–12:30" for one page, and gives it a hyphen. */
function withKeptDash(pages: string): string {
  return pages.replace(/(?<=\w[:.]\w+) ?[–-] ?(?=\w)|(?<=\w-\w+) ?– ?(?=\w)/g, keptDash);
}

function change(item: JsonObject, variables: string[], changed: (value: string) => string): void {
  for (const variable of variables) {
    const value = item[variable];
    if (typeof value === "string") item[variable] = changed(value);
  }
}

/** An `eid` stands in place of the pages, unless the style can call it an article's number. */
function withArticleNumber(item: JsonObject, work: Work, style: CslElement): JsonObject {
  const fields = "entry" in work ? work.entry.properties : {};
  if (!fields.eid || fields.pages || item.number || item.type !== "article-journal") return item;
  const { page, ...others } = item;
  const numbered = { ...others, number: page };
  return printsFor(numbered, "number", style) ? numbered : item;
}

export function fittedItem(key: string, work: Work, lang: string, style: CslElement, habits: Habits): JsonObject {
  const { variables, uncased } = habits;
  let item = toItem(key, work, lang, variables, uncased);
  // A style may print the title of a volume for a book, and not for a chapter. It then joins that of the whole work.
  if (item["volume-title"] && !printsFor(item, "volume-title", style)) {
    const others = new Set([...variables].filter((variable) => variable !== "volume-title"));
    item = toItem(key, work, lang, others, uncased);
  }
  if (habits.namesArticles) item = withArticleNumber(item, work, style);
  const language = String(item.language ?? lang);
  change(item, ["title", "title-short", "volume-title"], (title) => withoutLastStop(title, language));
  if (habits.stripsStops) change(item, ["container-title", "container-title-short"], withKeptStops);
  change(item, ["page"], withKeptDash);
  markOthers(item);
  return item;
}

/** Whether the style shows one of its uncertain dates as if it were certain. */
export function hidesDoubt(item: JsonObject, { variables, markedDates }: Habits): boolean {
  return ["issued", "original-date", "event-date"].some((variable) => {
    const date = item[variable];
    return isObject(date) && date.circa && variables.has(variable) && !markedDates.has(variable);
  });
}
