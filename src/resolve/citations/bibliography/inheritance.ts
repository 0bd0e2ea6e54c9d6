/** What an entry takes from others through `xdata`, `crossref` and `related`, by BibLaTeX's default rules. */
import type { BibtexEntry } from "../job.ts";
import type { Fields } from "./data-model.ts";
import { isPartOfBook } from "./entry-types.ts";
import { splitAtCommas } from "./field-syntax.ts";

/** Gives the entry of a key as it is written. `from` names it. */
export type FindEntry = (key: string, from: BibtexEntry) => BibtexEntry | undefined;

/** For one cited entry, so that entries which name each other many times over cannot hold up the build. */
const mostAncestors = 50;

const neverInherited = new Set("crossref xdata entrysubtype label options related relatedtype shorthand".split(" "));
const dateFields = ["date", "year", "month", "day", "endyear"];
const titleFields = ["title", "subtitle", "titleaddon"];

/** What goes before "title" when a child takes its parent's: "book" makes it the child's `booktitle`. */
function titlePrefix(parent: string, child: string): string {
  if (parent.startsWith("mv")) return child.startsWith("mv") ? "" : "main";
  if (parent === "periodical") return child === "periodical" ? "" : "journal";
  // BibLaTeX pairs @inbook with @book and @incollection with @collection. BibTeX has only @book for both.
  return isPartOfBook(child) && !isPartOfBook(parent) ? "book" : "";
}

function fromParent(parent: BibtexEntry, child: BibtexEntry): Fields {
  const prefix = titlePrefix(parent.type, child.type);
  const hasDate = child.properties.date ?? child.properties.year;
  const taken: Fields = {};
  for (const [name, value] of Object.entries(parent.properties)) {
    if (neverInherited.has(name) || (hasDate && dateFields.includes(name))) continue;
    if (prefix && name === "shorttitle") continue;
    if (!prefix || !titleFields.includes(name)) taken[name] = value;
    // For BibTeX's sake, a parent often repeats its whole title as its booktitle.
    else if (!parent.properties[`${prefix}title`]) taken[prefix + name] = value;
  }
  if (prefix && isPartOfBook(child.type) && taken.author) taken.bookauthor ??= taken.author;
  return taken;
}

/** `publisher = {xdata=key-publisher}` takes one field of an `@xdata` entry. */
function withSingleFields(entry: BibtexEntry, find: FindEntry): Fields {
  const fields = { ...entry.properties };
  for (const [name, value] of Object.entries(fields)) {
    if (!value.includes("xdata=")) continue;
    fields[name] = value.replace(/\bxdata=(\S+?)-([a-z]+)(?:-(\d+))?(?=\s|$)/g, (whole, key, field, place) => {
      const found = find(key, entry)?.properties[field];
      return (place ? found?.split(" and ")[Number(place) - 1] : found) ?? whole;
    });
  }
  return fields;
}

function withAncestors(entry: BibtexEntry, find: FindEntry, descendants: string[]): BibtexEntry {
  const line = [...descendants, entry.label];
  const ancestor = (key: string): BibtexEntry | undefined => {
    const found = find(key, entry);
    return found && !line.includes(found.label) ? withAncestors(found, find, line) : undefined;
  };
  const shared: Fields = {};
  for (const key of splitAtCommas(entry.properties.xdata)) Object.assign(shared, ancestor(key)?.properties);
  const child = { ...entry, properties: { ...shared, ...withSingleFields(entry, find) } };
  const parent = entry.properties.crossref && ancestor(entry.properties.crossref);
  return parent ? { ...child, properties: { ...fromParent(parent, child), ...child.properties } } : child;
}

const ofOriginal = {
  title: "origtitle",
  date: "origdate",
  year: "origyear",
  publisher: "origpublisher",
  location: "origlocation",
};
const ofReviewed = { title: "reviewedtitle", author: "reviewedauthor" };
/** The kinds of `related` that CSL has variables for, with the name that each field of the other entry takes. */
const relations = new Map<string | undefined, Fields>([
  ["translationof", ofOriginal],
  ["reprintof", ofOriginal],
  ["origpubas", ofOriginal],
  ["reviewof", ofReviewed],
]);

/** With every field that it inherits, over any number of steps. */
export function wholeEntry(written: BibtexEntry, findEntry: FindEntry): BibtexEntry {
  let lookups = 0;
  const find: FindEntry = (key, from) => (++lookups > mostAncestors ? undefined : findEntry(key, from));
  const entry = withAncestors(written, find, []);
  const renamed = relations.get(entry.properties.relatedtype);
  const [key] = splitAtCommas(entry.properties.related);
  const related = renamed && key && find(key, entry);
  if (!related) return entry;
  const { properties } = withAncestors(related, find, []);
  const taken = Object.entries(renamed).flatMap(([from, to]) => (properties[from] ? [[to, properties[from]]] : []));
  return { ...entry, properties: { ...Object.fromEntries(taken), ...entry.properties } };
}
