/** Any work as an item of CSL JSON. citation-js reads BibTeX and RIS; this mends what it leaves. */
import { languageTag } from "../../text/language.ts";
import { loadRis, plugins } from "./citation-js.ts";
import { type BibtexEntry, isObject, type Json, type JsonObject, type Work } from "./job.ts";
import { plainTex, withoutTex } from "./tex-text.ts";

const verbatim = /^(url|doi|eprint|file|crossref|xdata)$/;
/** Reference managers fill these with anything, and no common style prints them. */
const unprinted = /^(abstract|file|bdsk-.*|mendeley-.*|comment|review|groups|timestamp|owner|.*\+an(:.*)?)$/;

const dates = { date: "issued", urldate: "accessed", origdate: "original-date", eventdate: "event-date" };
/** BibLaTeX's keys for kinds of thesis and report. */
const genres = new Map(
  Object.entries({
    phdthesis: "PhD thesis",
    mastersthesis: "Master’s thesis",
    mathesis: "Master’s thesis",
    resreport: "Research report",
    techreport: "Technical report",
  }),
);

function tidied({ type, label, properties }: BibtexEntry, clean: (value: string) => string): BibtexEntry {
  const kept = Object.entries(properties).filter(([name]) => !unprinted.test(name) && !Object.hasOwn(dates, name));
  const value = (name: string, written: string): string => {
    if (name === "crossref") return written.toLowerCase();
    return verbatim.test(name)
      ? written.replace(/\\([_%&#$~])|^\\url\{(.*)\}$/g, "$1$2").replace(/[{}]/g, "")
      : clean(written);
  };
  return {
    type,
    label: label.toLowerCase(),
    properties: Object.fromEntries(kept.map(([name, written]) => [name, value(name, written)])),
  };
}

function fromBibtex(work: Extract<Work, { entry: BibtexEntry }>, lang: string): JsonObject {
  const { parse, constants } = plugins.config.get("@bibtex");
  const xdata = work.parents.filter(({ type }) => type === "xdata");
  const properties: Record<string, string> = Object.assign(
    {},
    ...xdata.map((each) => each.properties),
    work.entry.properties,
  );
  const parents = work.parents.filter((each) => !xdata.includes(each));
  const language = languageTag(properties.langid ?? properties.hyphenation ?? properties.language ?? "");
  // BibTeX's English titles are in title case and CSL's in sentence case. In other languages, capitals are spelling.
  const english = properties.langid && !language ? false : (language ?? lang).startsWith("en");
  parse.sentenceCase = english ? "always" : "never";
  const read = (clean: (value: string) => string): JsonObject | undefined => {
    const entries = [{ ...work.entry, properties }, ...parents].map((entry) => tidied(entry, clean));
    return plugins.input.chain(entries, { forceType: `@${work.format}/entries+list`, generateGraph: false })[0];
  };
  const known = (name: string): boolean =>
    [constants.commands, constants.mathCommands, constants.formattingEnvs, constants.argumentCommands].some((table) =>
      Object.hasOwn(table, name),
    );
  let item: JsonObject;
  try {
    item = read((value) => plainTex(value, known)) ?? {};
  } catch {
    item = read((value) => withoutTex(plainTex(value, known))) ?? {};
  }
  // citation-js refuses the open and uncertain dates that BibLaTeX allows.
  for (const [field, variable] of Object.entries(dates)) {
    const written =
      properties[field] ?? (properties.year && field === "date" ? undefined : parents[0]?.properties[field]);
    if (written) item[variable] = written.replace(/[{}~?%]/g, "");
  }
  if (!properties.date && properties.year && !/^\d+$/.test(properties.year)) item.issued = withoutTex(properties.year);
  const kind = String(properties.type ?? (/thesis$/.test(work.entry.type) ? work.entry.type : ""));
  const keyword = properties.keywords ?? properties.keyword;
  return {
    ...item,
    genre: genres.get(kind) ?? item.genre,
    keyword,
    language: language ?? (properties.langid ? "und" : undefined),
    "entry-type": work.entry.type,
  };
}

function dateOf(value: Json): Json | undefined {
  if (Array.isArray(value) || (isObject(value) && value.year)) {
    const parts = [value].flat().filter(isObject);
    const [first = {}] = parts;
    if (first.literal) return { literal: first.literal };
    return {
      "date-parts": parts.map(({ year, month, day }) => [year, month, day].filter(Boolean).map(Number)),
      season: first.season,
      circa: first.circa,
    };
  }
  if (isObject(value)) return value.raw && !value["date-parts"] ? dateOf(value.raw) : value;
  const ends = String(value)
    .split(/\/|(?<=\d{4})-{1,2}(?=\d{4})/)
    .map((end) => /^(-?\d{1,4})(?:-(\d\d?)(?:-(\d\d?))?)?(?:T.*)?$/.exec(end));
  return ends.every(Boolean)
    ? { "date-parts": ends.map((end) => end?.slice(1).filter(Boolean).map(Number) ?? []) }
    : { literal: String(value).replace(/(unknown|open|\.\.)?\/(unknown|open|\.\.)?/, "–") };
}

const nameFields =
  /^(author|editor|translator|director|composer|recipient|interviewer|illustrator|(container|original|reviewed)-author|collection-editor)$/;
const dateFields = /^(issued|accessed|submitted|(event|original|available)-date)$/;

function names(value: Json): Json[] {
  const list = [value]
    .flat()
    .map(
      (name): JsonObject =>
        isObject(name)
          ? Object.fromEntries(
              Object.entries(name).map(([part, words]) => [part, Array.isArray(words) ? words.join(" ") : words]),
            )
          : { literal: String(name) },
    );
  // citation-js gives a wholly braced name as a family name, from which the engine would split particles.
  return list.map((name) =>
    name.family && Object.keys(name).length === 1 && /\s/.test(String(name.family)) ? { literal: name.family } : name,
  );
}

/** In CSL YAML, Pandoc reads the fields as Markdown. */
function richText(text: string): string {
  return text
    .replace(/\[([^[\]]*)\]\{\.nocase\}/g, '<span class="nocase">$1</span>')
    .replace(/\*\*(\S[^*]*)\*\*/g, "<b>$1</b>")
    .replace(/\*(\S[^*]*)\*/g, "<i>$1</i>")
    .replace(/(?<=\S)---(?=\S)/g, "—")
    .replace(/(?<=\d)--(?=\d)/g, "–");
}

export function toItem(key: string, work: Work, lang: string): JsonObject {
  if (work.format === "ris") loadRis();
  const read =
    work.format === "csl"
      ? work.item
      : work.format === "ris"
        ? plugins.input.chain(work.text, { forceType: "@ris/file", generateGraph: false })[0]
        : fromBibtex(work, lang);
  const item: JsonObject = {};
  for (const [written, value] of Object.entries(read ?? {})) {
    const name = /^(doi|url|isbn|issn|pmid|pmcid)$/.test(written) ? written.toUpperCase() : written;
    if (value === undefined || value === null || value === "" || name === "year-suffix") continue;
    if (nameFields.test(name)) item[name] = names(value);
    else if (dateFields.test(name)) item[name] = dateOf(value);
    else if (Array.isArray(value)) item[name] = value.join("; ");
    else if (!isObject(value))
      item[name] = work.format === "csl" && !/^(URL|DOI)$/.test(name) ? richText(String(value)) : String(value);
  }
  if (typeof item.DOI === "string") item.DOI = item.DOI.replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:\s*)/i, "");
  if (item.type === "paper-conference" && item["container-title"] === undefined)
    item["container-title"] = item["event-title"];
  return { type: "document", ...item, id: key };
}
