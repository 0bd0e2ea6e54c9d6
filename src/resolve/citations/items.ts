/** Any work as an item of CSL JSON, in the one shape that the engine takes. */
import { dateRange, firstSeason, parseDate } from "./bibliography/dates.ts";
import { type Audience, entryItem } from "./bibliography/entry-item.ts";
import { markdownText } from "./bibliography/markdown-text.ts";
import { withSpacedInitials } from "./bibliography/names.ts";
import { loadRis, plugins } from "./citation-js.ts";
import { isObject, type Json, type JsonObject, type Work } from "./job.ts";

const nameVariables = new Set(
  `author chair collection-editor compiler composer container-author contributor curator director editor
  editor-translator editorial-director executive-producer guest host illustrator interviewer narrator organizer
  original-author performer producer recipient reviewed-author script-writer series-creator translator`.split(/\s+/),
);
const dateVariables = new Set(["issued", "accessed", "submitted", "event-date", "original-date", "available-date"]);
const identifier = /^(doi|url|isbn|issn|pmid|pmcid)$/i;

/** YAML is read as text, so its `false` arrives as a word. */
const isTrue = (value: Json | undefined): boolean => Boolean(value) && value !== "false";

/** A season that is a number takes the place of the month, so that a range keeps those of both its ends. */
function partsOf({ year = 0, month, season, day = 0 }: JsonObject): Json[] {
  return [year, month ?? (Number(season) ? firstSeason + Number(season) - 1 : 0), day];
}

/** The forms are CSL's `date-parts`, a date in ISO 8601, and Pandoc's older `{ year, month, day }`, alone or in a list. */
function toDate(value: Json): Json {
  if (!Array.isArray(value) && !isObject(value)) return parseDate(String(value)) ?? { literal: String(value) };
  const ends = [value].flat().filter(isObject);
  const [first = {}] = ends;
  if (first.literal) return { literal: first.literal };
  const written = first.year ? ends.map(partsOf) : first["date-parts"];
  if (!Array.isArray(written) || written.length === 0) return first.raw ? toDate(first.raw) : first;
  const [start = [], end] = written.map((parts) => [parts].flat().map(Number).filter(Boolean));
  const date = dateRange(start, end);
  if (first.season && !(first.year && Number(first.season))) date.season = first.season;
  if (isTrue(first.circa)) date.circa = true;
  return date;
}

function toName(value: Json, language: string): JsonObject {
  if (!isObject(value)) return { literal: String(value) };
  const name: JsonObject = {};
  for (const [part, words] of Object.entries(value)) {
    if (Array.isArray(words)) name[part] = words.join(" ");
    else name[part] = /^(comma-suffix|static-ordering|parse-names)$/.test(part) ? isTrue(words) : words;
  }
  const family = String(name.family ?? "");
  // An institution. The engine would split particles from a family name.
  if (Object.keys(name).length === 1 && family.includes(" ")) return { literal: family };
  // The engine puts every family name first in a Chinese or Japanese work, unless the name has a language of its own.
  if (/^(ja|zh)/.test(language) && /\p{Script=Latin}/u.test(family)) name.multi = { main: "en", _key: {} };
  return name;
}

function risItem(text: string): JsonObject {
  loadRis();
  const [item = {}] = plugins.input.chain(text, { forceType: "@ris/file", generateGraph: false });
  for (const name of Object.values(item).flat().filter(isObject)) {
    if (typeof name.given === "string") name.given = withSpacedInitials(name.given, String(name.family));
  }
  return item;
}

function readItem(work: Work, audience: Audience): JsonObject {
  switch (work.format) {
    case "csl":
      return work.item;
    case "ris":
      return risItem(work.text);
    case "bibtex":
    case "biblatex":
      return entryItem(work.entry, work.format, audience);
  }
}

/** Given the style's `variables`, what it would leave out goes into a variable that it prints, where there is one. */
export function toItem(
  key: string,
  work: Work,
  lang: string,
  variables?: Set<string>,
  uncased?: Set<string>,
): JsonObject {
  const read = readItem(work, { lang, prints: (variable) => variables?.has(variable) ?? true, uncased });
  const isMarkdown = work.format === "csl" && work.markdown;
  const item: JsonObject = {};
  for (const [written, value] of Object.entries(read)) {
    if (value === undefined || value === null || value === "" || written === "year-suffix") continue;
    if (identifier.test(written)) item[written.toUpperCase()] = [value].flat().join("; ");
    else if (nameVariables.has(written)) item[written] = [value].flat().map((name) => toName(name, `${read.language}`));
    else if (dateVariables.has(written)) item[written] = toDate(value);
    else if (Array.isArray(value)) item[written] = value.join("; ");
    else if (!isObject(value)) item[written] = isMarkdown ? markdownText(String(value)) : String(value);
  }
  if (typeof item.DOI === "string") item.DOI = item.DOI.replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:\s*)/i, "");
  if (item.type === "paper-conference") item["container-title"] ??= item["event-title"];
  // Styles from before CSL 1.0.2 know only the older name.
  if (item["event-title"] && variables?.has("event")) item.event ??= item["event-title"];
  return { type: "document", ...item, id: key };
}
