/** Any work as an item of CSL JSON. citation-js reads BibTeX and RIS; this mends what it leaves. */
import { plugins } from "@citation-js/core";
import { languageTag } from "../text/language.ts";
import { type BibtexEntry, isObject, type Json, type JsonObject, type Work } from "./job.ts";

const verbatim = /^(url|doi|eprint|file|crossref|xdata)$/;
/** Reference managers fill these with anything, and no common style prints them. */
const unprinted = /^(abstract|file|bdsk-.*|mendeley-.*|comment|review|groups|timestamp|owner|.*\+an(:.*)?)$/;

/** citation-js knows a fixed list of commands, and shows any other as it is written. */
function plainTex(value: string): string {
  const dollars = value.match(/(?<!\\)\$/g)?.length ?? 0;
  return (dollars % 2 ? value.replace(/(?<!\\)\$/g, "\\$") : value)
    .replace(/\\(?:mkbibquote|enquote)\s*\{([^{}]*)\}/g, "“$1”")
    .replace(/\\(mkbibemph|mkbibitalic)\b/g, "\\emph")
    .replace(/\\(?:noopsort|index|hyphenation)\{[^{}]*\}|\\(?:protect|relax|autocap|NoCaseChange|mbox|text|ensuremath|mathrm|nopunct|bibstring)\b\s*|\\[-/]/g, "")
    .replace(/\\(La|Bib)?TeX\b(\{\})?/g, "{$1TeX}")
    .replace(/\\hyphen\s*/g, "-")
    .replace(/\\(addspace\b|[ ,;\\])/g, " ");
}

function tidied({ type, label, properties }: BibtexEntry, xdata: BibtexEntry[]): BibtexEntry {
  const fields = Object.entries(Object.assign({}, ...xdata.map((each) => each.properties), properties) as Record<string, string>);
  const kept = fields.filter(([name]) => !unprinted.test(name));
  const value = (name: string, written: string): string => {
    if (name === "crossref") return written.toLowerCase();
    return verbatim.test(name) ? written.replace(/\\([_%&#$~])|^\\url\{(.*)\}$/g, "$1$2").replace(/[{}]/g, "") : plainTex(written);
  };
  return { type, label: label.toLowerCase(), properties: Object.fromEntries(kept.map(([name, written]) => [name, value(name, written)])) };
}

async function fromBibtex(work: Extract<Work, { entry: BibtexEntry }>, lang: string): Promise<JsonObject> {
  await import("@citation-js/plugin-bibtex");
  const { properties } = work.entry;
  const language = languageTag(properties.langid ?? properties.hyphenation ?? properties.language ?? "");
  // BibTeX's English titles are in title case and CSL's in sentence case. In other languages, capitals are spelling.
  const english = properties.langid && !language ? false : (language ?? lang).startsWith("en");
  plugins.config.get("@bibtex").parse.sentenceCase = english ? "always" : "never";
  const xdata = work.parents.filter(({ type }) => type === "xdata");
  const entries = [tidied(work.entry, xdata), ...work.parents.filter((each) => !xdata.includes(each)).map((each) => tidied(each, []))];
  const [item = {}] = plugins.input.chain(entries, { forceType: `@${work.format}/entries+list`, generateGraph: false });
  const year = properties.year ?? properties.date;
  const dated = isObject(item.issued) && Array.isArray(item.issued["date-parts"]) && item.issued["date-parts"].flat().every((part) => Number.isFinite(Number(part)));
  const issued = dated || !year ? item.issued : dateOf(year.replace(/[{}~?%]/g, ""));
  const genre = item.genre ?? { phdthesis: "PhD thesis", mastersthesis: "Master’s thesis" }[work.entry.type];
  const keyword = properties.keywords ?? properties.keyword;
  return { ...item, issued, genre, keyword, language: language ?? (properties.langid ? "und" : undefined), "entry-type": work.entry.type };
}

function dateOf(value: Json): Json | undefined {
  if (Array.isArray(value) || (isObject(value) && value.year)) {
    const parts = [value].flat().filter(isObject);
    const [first = {}] = parts;
    if (first.literal) return { literal: first.literal };
    return { "date-parts": parts.map(({ year, month, day }) => [year, month, day].filter(Boolean).map(Number)), season: first.season, circa: first.circa };
  }
  if (isObject(value)) return value.raw && !value["date-parts"] ? dateOf(value.raw) : value;
  const ends = String(value).split(/\/|(?<=\d{4})-{1,2}(?=\d{4})/).map((end) => /^(-?\d{1,4})(?:-(\d\d?)(?:-(\d\d?))?)?(?:T.*)?$/.exec(end));
  return ends.every(Boolean) ? { "date-parts": ends.map((end) => end?.slice(1).filter(Boolean).map(Number) ?? []) } : { literal: String(value) };
}

const nameFields = /^(author|editor|translator|director|composer|recipient|interviewer|illustrator|(container|original|reviewed)-author|collection-editor)$/;
const dateFields = /^(issued|accessed|submitted|(event|original|available)-date)$/;

function names(value: Json): Json[] {
  const list = [value].flat().map((name): JsonObject => (isObject(name) ? name : { literal: String(name) }));
  // citation-js gives a wholly braced name as a family name, from which the engine would split particles.
  return list.map((name) => (name.family && Object.keys(name).length === 1 && /\s/.test(String(name.family)) ? { literal: name.family } : name));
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

export async function toItem(key: string, work: Work, lang: string): Promise<JsonObject> {
  if (work.format === "ris") await import("@citation-js/plugin-ris");
  const read =
    work.format === "csl" ? work.item : work.format === "ris" ? plugins.input.chain(work.text, { forceType: "@ris/file", generateGraph: false })[0] : await fromBibtex(work, lang);
  const item: JsonObject = {};
  for (const [written, value] of Object.entries(read ?? {})) {
    const name = /^(doi|url|isbn|issn|pmid|pmcid)$/.test(written) ? written.toUpperCase() : written;
    if (value === undefined || value === null || value === "" || name === "year-suffix") continue;
    if (nameFields.test(name)) item[name] = names(value);
    else if (dateFields.test(name)) item[name] = dateOf(value);
    else if (Array.isArray(value)) item[name] = value.join("; ");
    else if (!isObject(value)) item[name] = work.format === "csl" && !/^(URL|DOI)$/.test(name) ? richText(String(value)) : String(value);
  }
  if (typeof item.DOI === "string") item.DOI = item.DOI.replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:\s*)/i, "");
  if (item.type === "paper-conference" && item["container-title"] === undefined) item["container-title"] = item["event-title"];
  return { type: "document", ...item, id: key };
}
