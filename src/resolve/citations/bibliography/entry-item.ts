/** An entry of BibLaTeX or BibTeX as an item of CSL. */
import type { BibtexEntry, JsonObject } from "../job.ts";
import { addressVariables, isAddress, verbatimAddress } from "./addresses.ts";
import { type Fields, optionOf } from "./data-model.ts";
import { dateOfYear, isSeason, parseDate } from "./dates.ts";
import { entryLanguage } from "./entry-language.ts";
import { titleVariables } from "./entry-titles.ts";
import { cslTypeOf, cslTypes, legalTypes } from "./entry-types.ts";
import { splitAtAnd } from "./field-syntax.ts";
import { withGermanShorthands } from "./german-shorthands.ts";
import { numberedSeries, stateKey, wordFor } from "./keys.ts";
import { nameVariables } from "./roles.ts";
import { plainTex } from "./tex-text.ts";
import { joinTitles, titleText } from "./titles.ts";

/** What an item is made for. */
export interface Audience {
  /** The language of the references. */
  lang: string;
  /** Whether the style ever prints a variable. */
  prints(variable: string): boolean;
  /** The titles that keep their capitals, since the style wants them and would not put them back. */
  uncased?: Set<string>;
}

const text = (tex: string | undefined): string | undefined => tex && plainTex(tex);

/** A field that holds one of BibLaTeX's keys, or else the author's own words. */
function keyOrText(tex: string | undefined, lang: string): string | undefined {
  return tex && (wordFor(tex, lang) ?? plainTex(tex));
}

function isoDate(tex: string | undefined): JsonObject | undefined {
  // Here a tilde is no space: it marks the date as approximate.
  return tex ? (parseDate(plainTex(tex.replaceAll("~", "?"))) ?? { literal: plainTex(tex) }) : undefined;
}

function issued(fields: Fields): JsonObject | undefined {
  const year = text(fields.year);
  const season = fields.issue && isSeason(fields.issue) ? fields.issue : undefined;
  const month = text(fields.month) ?? season;
  if (fields.date) return /^\d{4}$/.test(fields.date) ? dateOfYear(fields.date, month) : isoDate(fields.date);
  if (!year || stateKey(year) || /^(n\.? ?d\.?|no date)$/i.test(year)) return undefined;
  return dateOfYear(fields.endyear ? `${year}/${fields.endyear}` : year, month, fields.day);
}

/** The date of a talk is that of its event, which says more than a year does. */
function isDatedByEvent(type: string, { date, year, month, eventdate }: Fields): boolean {
  return type === "speech" && !month && (date ?? year) === eventdate?.slice(0, 4);
}

function dateVariables(type: string, fields: Fields, lang: string): JsonObject {
  const state = fields.pubstate ?? (fields.date ? undefined : stateKey(text(fields.year) ?? ""));
  const event = isoDate(fields.eventdate);
  const origyear = text(fields.origyear);
  const own = event && isDatedByEvent(type, fields) ? event : issued(fields);
  return {
    issued: own ?? (state ? undefined : event),
    "event-date": event,
    "original-date": isoDate(fields.origdate) ?? (origyear && dateOfYear(origyear)),
    accessed: isoDate(fields.urldate),
    status: keyOrText(state && (stateKey(state) ?? state), lang),
  };
}

/** "Harper and Row" is a list of two for BibLaTeX, which prints it just so. Only longer lists are divided. */
function publishers(list: string | undefined): string | undefined {
  const members = list ? splitAtAnd(list) : [];
  return members.length > 2 ? members.map(plainTex).join("; ") : text(list);
}

function places(list: string | undefined, lang: string): string | undefined {
  const members = list ? splitAtAnd(list).filter((place) => place !== "others") : [];
  return members.map((place) => keyOrText(place, lang)).join("; ");
}

function publisherVariables(type: string, fields: Fields, lang: string): JsonObject {
  const { institution, organization, howpublished = "", publisher } = fields;
  const saysWho = !isAddress(howpublished) && !wordFor(howpublished, lang);
  const court = type === "legal_case" ? (institution ?? organization) : undefined;
  const bodies = [institution, organization].filter((body) => body !== court).map(publishers);
  const all = [...bodies, saysWho && text(howpublished), publishers(publisher)].filter(Boolean);
  const place = places(fields.location, lang);
  return {
    publisher: [...new Set(all)].join("; "),
    // The `location` of a patent is where it holds.
    [type === "patent" ? "jurisdiction" : "publisher-place"]: place,
    authority: text(court),
    "original-publisher": publishers(fields.origpublisher),
    "original-publisher-place": places(fields.origlocation, lang),
    "event-place": text(fields.venue),
  };
}

const ordinals = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

/** BibTeX asks for "Second", and CSL for a number, to which the style adds "ed.". */
function editionOf(tex: string | undefined): string | undefined {
  const edition = text(tex);
  const [, word = ""] = /^(\w+)(?: ed\.?| edition)?$/i.exec(edition ?? "") ?? [];
  const number = ordinals.indexOf(word.toLowerCase()) + 1;
  return number ? String(number) : (/^(\d+)(st|nd|rd|th)?$/.exec(word)?.[1] ?? edition);
}

/** `number` is an issue of a journal, a place in a series, or the work's own number. */
function numberVariable(type: string, { series }: Fields): string {
  if (type.startsWith("article-")) return "issue";
  return series && /^(book|chapter|paper-conference|entry-)/.test(type) ? "collection-number" : "number";
}

function numberVariables(type: string, fields: Fields): JsonObject {
  const { volume, part, pages, eid } = fields;
  const ownNumber = fields.isrn ?? fields.ismn ?? fields.isan ?? fields.iswc;
  const variables: JsonObject = {
    volume: text(volume && part ? `${volume}.${part}` : volume),
    "part-number": volume ? undefined : text(part),
    "number-of-volumes": text(fields.volumes),
    "chapter-number": text(fields.chapter),
    // Most styles know no article numbers, but print the pages, for which they stand.
    page: text(pages ?? eid)?.replace(/(?<=(?:^|[, ])\w+) ?[–—-]+ ?(?=\w+(?:,|$))/g, "-"),
    number: text((pages && eid) ?? ownNumber),
    "number-of-pages": text(fields.pagetotal),
    edition: editionOf(fields.edition),
    version: text(fields.version),
  };
  if (fields.number) variables[numberVariable(type, fields)] = text(fields.number);
  const issue = text(fields.issue);
  if (issue && !isSeason(issue) && issue !== variables.issue) {
    variables.issue = [variables.issue, issue].filter(Boolean).join(", ");
  }
  return variables;
}

/** "347 U.S. 483" is a volume, a reporter and a page. */
function legalVariables(citation: string | undefined): JsonObject {
  if (!citation) return {};
  const [first = "", ...later] = splitAtAnd(citation).map(plainTex);
  const [, volume, reporter = first, sign, place] = /^(\d+) (.+?) (§ ?)?(\d[\w.]*)$/.exec(first) ?? [];
  return { volume, "container-title": reporter, [sign ? "section" : "page"]: place, references: later.join(", ") };
}

function seriesOf(type: string, series: string | undefined, lang: string): string | undefined {
  if (!series) return undefined;
  if (type.startsWith("article-") && /^\d+$/.test(series)) return numberedSeries(Number(series), lang);
  // The name of a series is a proper name, as a journal's is.
  return wordFor(series, lang) ?? titleText(series, false);
}

function genreOf({ type, properties }: BibtexEntry, cslType: string, lang: string): string | undefined {
  const { entrysubtype, howpublished = "" } = properties;
  if (properties.type) return keyOrText(properties.type, lang);
  // BibTeX has a type of entry where BibLaTeX has a key.
  if (/^(phdthesis|mastersthesis|techreport)$/.test(type)) return wordFor(type, lang);
  // Elsewhere a subtype only chooses among forms of reference. For these, it says what the work is.
  const describes = /^(motion_picture|song|broadcast|graphic|software|dataset)$/.test(cslType);
  return wordFor(howpublished, lang) ?? (describes ? keyOrText(entrysubtype, lang) : undefined);
}

function plainVariables(fields: Fields, { prints }: Audience): JsonObject {
  const code = (written: string | undefined): string | undefined => written && verbatimAddress(written);
  const note = isAddress(fields.note ?? "") && !fields.url ? undefined : text(fields.note);
  return {
    ISBN: code(fields.isbn),
    ISSN: code(fields.issn),
    PMCID: code(fields.pmcid),
    "call-number": text(fields.library),
    "citation-label": text(fields.shorthand ?? fields.label),
    "container-title-short": text(fields.shortjournal),
    "collection-title-short": text(fields.shortseries),
    note: joinTitles(note, ".", text(fields.addendum)),
    keyword: text(fields.keywords),
    // These are long, and only annotated styles print them.
    abstract: prints("abstract") ? text(fields.abstract) : undefined,
    annote: prints("annote") ? text(fields.annotation) : undefined,
  };
}

/** `format` is "bibtex" for a file that is named so: BibTeX keeps "van" with "Gogh", and BibLaTeX only if told to. */
export function entryItem(written: BibtexEntry, format: "biblatex" | "bibtex", audience: Audience): JsonObject {
  const { lang, prints, uncased } = audience;
  const language = entryLanguage(written.properties);
  const fields = /^de\b/.test(language ?? lang) ? withGermanShorthands(written.properties) : written.properties;
  const entry = { ...written, properties: fields };
  const type = cslTypeOf(entry.type, fields);
  // The title of a case or a law is a proper name.
  const lowerCase = /^en\b/.test(language ?? lang) && !legalTypes.has(type);
  const lowers = (variable: string): boolean => lowerCase && !uncased?.has(variable);
  const nameOptions = {
    usePrefix: optionOf(fields.options, "useprefix") ?? format === "bibtex",
    juniorComma: optionOf(fields.options, "juniorcomma") ?? false,
  };
  return {
    type,
    "entry-type": entry.type,
    language,
    genre: genreOf(entry, type, lang),
    "collection-title": seriesOf(type, fields.series, lang),
    "original-title": fields.origtitle && titleText(fields.origtitle, false),
    "reviewed-title": fields.reviewedtitle && titleText(fields.reviewedtitle, lowers("reviewed-title")),
    "event-title": joinTitles(text(fields.eventtitle), ".", text(fields.eventtitleaddon)),
    ...nameVariables(fields, nameOptions, prints),
    ...titleVariables(entry, lowers, prints("volume-title")),
    ...dateVariables(type, fields, lang),
    ...publisherVariables(type, fields, lang),
    ...numberVariables(type, fields),
    ...legalVariables(legalTypes.has(cslTypes.get(entry.type) ?? "") ? fields.citation : undefined),
    ...plainVariables(fields, audience),
    ...addressVariables(fields),
  };
}
