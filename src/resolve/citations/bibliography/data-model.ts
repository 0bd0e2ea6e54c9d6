/** The fields of BibLaTeX that reach a reference, and their other names. docs/bibliography.md lists those that do not. */

/** An entry's fields by their BibLaTeX names, as TeX. */
export type Fields = Record<string, string>;

/** `remark` is long text that only annotated styles print. `verbatim` is no TeX. */
export type FieldKind = "names" | "date" | "text" | "remark" | "verbatim";

const fieldsByKind: [FieldKind, string][] = [
  ["names", "author bookauthor editor editora editorb editorc holder translator reviewedauthor"],
  // These are not BibLaTeX's own: its APA and Chicago styles add them, and so does Zotero's export.
  ["names", "director producer execproducer narrator illustrator composer interviewer recipient with"],
  ["date", "date eventdate origdate urldate"],
  ["text", "year month day endyear origyear pubstate"],
  ["text", "title subtitle titleaddon shorttitle origtitle reviewedtitle"],
  ["text", "booktitle booksubtitle booktitleaddon maintitle mainsubtitle maintitleaddon"],
  ["text", "journaltitle journalsubtitle journaltitleaddon shortjournal issuetitle issuesubtitle issuetitleaddon"],
  ["text", "eventtitle eventtitleaddon venue series shortseries"],
  ["text", "publisher institution organization howpublished location origpublisher origlocation library"],
  ["text", "volume volumes part number issue eid chapter pages pagetotal edition version"],
  ["text", "type entrysubtype note addendum shorthand label citation"],
  ["remark", "abstract annotation keywords"],
  ["verbatim", "url doi eprint eprinttype pmid pmcid isbn issn isrn ismn isan iswc"],
  ["verbatim", "authortype editortype editoratype editorbtype editorctype langid language options"],
  ["verbatim", "crossref xdata related relatedtype"],
];

export const fieldKinds: Map<string, FieldKind> = new Map(
  fieldsByKind.flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind])),
);

/** BibTeX's names, and those of common exports. */
const fieldAliases = new Map([
  ["address", "location"],
  ["annote", "annotation"],
  ["archiveprefix", "eprinttype"],
  ["articleno", "eid"],
  ["hyphenation", "langid"],
  ["journal", "journaltitle"],
  ["keyword", "keywords"],
  ["lastchecked", "urldate"],
  ["numpages", "pagetotal"],
  ["school", "institution"],
]);

/** The fields that we know, each under its BibLaTeX name, which beats an alias. */
export function knownFields(written: Map<string, string>): Fields {
  const fields: Fields = {};
  for (const [name, value] of written) {
    const own = fieldAliases.get(name) ?? name;
    if (!fieldKinds.has(own)) continue;
    const text = value.replace(/\s{2,}|[\t\n]/g, " ").trim();
    if (text && (own === name || !fields[own])) fields[own] = text;
  }
  return fields;
}

/** The value of a switch in `options`, where the last word counts. */
export function optionOf(options: string | undefined, name: string): boolean | undefined {
  const pairs = options?.split(",").map((option) => option.split("=").map((side) => side.trim()));
  const found = pairs?.findLast(([key]) => key === name);
  return found && found[1] !== "false";
}
