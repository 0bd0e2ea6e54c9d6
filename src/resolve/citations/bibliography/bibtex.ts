/** The sources of a BibTeX or BibLaTeX file. An entry's fields are read only when it is cited. */
import type { Report } from "../../../model/report.ts";
import { ExpansionFault, expandMacros, type Macros, takeDefinitions } from "../../maths/macros.ts";
import type { BibtexEntry, Source, Work } from "../job.ts";
import { type Block, countLineBreaks, splitBlocks } from "./blocks.ts";
import { checkEntry } from "./check-entry.ts";
import { type Fields, fieldKinds, knownFields } from "./data-model.ts";
import { englishMonths } from "./dates.ts";
import { FieldFault, readFields, splitAtCommas } from "./field-syntax.ts";
import { type FindEntry, wholeEntry } from "./inheritance.ts";
import { remembered } from "./remembered.ts";

interface EntryBlock extends Block {
  key: string;
  /** Where its fields begin in the body. */
  start: number;
}

/** What the course's files share, since one may use what another defines. */
export interface Database {
  strings: Map<string, string>;
  macros: Macros;
  /** From `\ExecuteBibliographyOptions`. They hold for every entry. */
  options: string[];
  /** By their keys and aliases, in lower case. */
  entries: Map<string, EntryBlock>;
}

export function emptyDatabase(): Database {
  return { strings: new Map(), macros: new Map(), options: [], entries: new Map() };
}

/** Takes the macros and options from the TeX of a `@preamble`, or of the course's settings. */
export function addPreamble(tex: string, { macros, options }: Database): void {
  takeDefinitions(tex, macros);
  // Preambles define these only in case no package does, and their stand-ins would spoil the addresses.
  for (const name of ["\\url", "\\href", "\\doi"]) macros.delete(name);
  for (const [, given = ""] of tex.matchAll(/\\ExecuteBibliographyOptions\{([^{}]*)\}/g)) options.push(given);
}

/** BibTeX knows "jan". Exports also write "june" and "sept". */
function monthNamed(name: string): string | undefined {
  return name.length < 3 ? undefined : englishMonths.find((month) => month.toLowerCase().startsWith(name));
}

/** Nothing if they are broken, which it reports. */
function fieldsOf(block: EntryBlock, database: Database, report: Report): Map<string, string> | undefined {
  const { key, body, position } = block;
  const abbreviation = (name: string): string => {
    const value = database.strings.get(name.toLowerCase()) ?? monthNamed(name.toLowerCase());
    if (value === undefined) report("undefined-string", position, { name, key });
    return value ?? name;
  };
  try {
    const fields = readFields(body, block.start, abbreviation);
    if (!block.closed) report("unclosed-entry", position, { key });
    return fields;
  } catch (fault) {
    if (!(fault instanceof FieldFault)) throw fault;
    const line = (position.line ?? 1) + countLineBreaks(body, 0, fault.offset);
    report("bad-entry", { file: position.file, line }, { key, reason: fault.message });
    return undefined;
  }
}

function entryOf(block: EntryBlock, database: Database, report: Report): BibtexEntry | undefined {
  const fields = fieldsOf(block, database, report);
  return fields && { type: block.type, label: block.key, properties: knownFields(fields) };
}

function withMacrosExpanded(fields: Fields, macros: Macros): Fields {
  if (macros.size === 0) return fields;
  const expanded = Object.entries(fields).map(([name, value]) => [
    name,
    fieldKinds.get(name) === "verbatim" ? value : expandMacros(value, macros),
  ]);
  return Object.fromEntries(expanded);
}

function readWork(block: EntryBlock, database: Database, report: Report): Work | undefined {
  const { key, position } = block;
  const own = entryOf(block, database, report);
  if (!own) return undefined;
  const find: FindEntry = (name, from) => {
    const found = database.entries.get(name.toLowerCase());
    if (!found) report("missing-crossref", position, { key: from.label, parent: name });
    return found && entryOf(found, database, report);
  };
  const entry = wholeEntry(own, find);
  try {
    entry.properties = withMacrosExpanded(entry.properties, database.macros);
  } catch (fault) {
    if (!(fault instanceof ExpansionFault)) throw fault;
    report("bad-entry", position, { key, reason: fault.message });
    return undefined;
  }
  if (database.options.length > 0) entry.properties.options = [...database.options, entry.properties.options].join();
  checkEntry(entry, block, report);
  return { format: /\.bibtex$/i.test(position.file) ? "bibtex" : "biblatex", entry };
}

/** These fields are needed of every entry, cited or not, so they are found without reading the others. */
function keysIn({ body }: Block, field: RegExp): string[] {
  return splitAtCommas(field.exec(body)?.[1]?.trim());
}
const idsField = /,\s*ids\s*=\s*[{"]([^{}"]*)/i;
const entrysetField = /,\s*entryset\s*=\s*[{"]([^{}"]*)/i;

function entrySources(block: Block, database: Database, report: Report): Source[] {
  const { type, body, position } = block;
  const [head = "", key] = /^\s*([^\s,={}]+)\s*(?:,|$|\n)/.exec(body) ?? [];
  if (!key) {
    report("bad-entry", position, { key: `@${type}`, reason: "it has no key, or a space in its key" });
    return [];
  }
  const entry = { ...block, key, start: head.length };
  const aliases = keysIn(block, idsField);
  const earlier = database.entries.get(key.toLowerCase());
  if (earlier?.key.toLowerCase() !== key.toLowerCase()) database.entries.set(key.toLowerCase(), entry);
  for (const alias of aliases) {
    if (!database.entries.has(alias.toLowerCase())) database.entries.set(alias.toLowerCase(), entry);
  }
  if (type === "xdata") return [];
  const members = type === "set" ? keysIn(block, entrysetField) : [];
  const standsFor = members.length > 0 ? members : undefined;
  return [{ key, position, aliases, standsFor, read: () => readWork(entry, database, report) }];
}

const blocksOf = remembered(splitBlocks);

export function bibtexSources(text: string, file: string, database: Database, report: Report): Source[] {
  const sources: Source[] = [];
  for (const block of blocksOf(text, file)) {
    if (block.type === "string") {
      const strings = fieldsOf({ ...block, key: "@string", start: 0 }, database, report);
      for (const [name, value] of strings ?? []) database.strings.set(name, value);
    } else if (block.type === "preamble") {
      // A preamble that is not quoted as it should be still says what its macros mean.
      const asField = { ...block, body: `tex = ${block.body}`, key: "@preamble", start: 0 };
      addPreamble(fieldsOf(asField, database, () => {})?.get("tex") ?? block.body, database);
    } else if (block.type !== "comment") sources.push(...entrySources(block, database, report));
  }
  return sources;
}
