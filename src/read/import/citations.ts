/** Zotero's and Mendeley's citation fields, which hold CSL's JSON, as citations such as `[see @reed2012, p. 9]`. */
import { type Citation, type Inline, words } from "../../pandoc/ast.ts";
import type { Signs } from "./signs.ts";
import { createSources, type JsonObject, listOf, objectOf, type Sources, stringOf } from "./sources.ts";

/** A stretch of the document that a program keeps up to date. */
export interface Field {
  instruction: string;
  /** The words that it shows. */
  shown: string;
  /** Takes it out, and puts this text in its place. */
  replace(text: string): void;
}

export interface Converted {
  works: JsonObject[];
  /** The words of each citation that stays text. */
  kept: string[];
}

const citationField = /^\s*(ADDIN\s+)?((ZOTERO_ITEM\s*)?CSL_CITATION|ZOTERO_ITEM|EN\.CITE(?!\.)|CitaviPlaceholder)/;
const bibliographyField = /^\s*(ADDIN\s+)?(ZOTERO_BIBL|(Mendeley Bibliography )?CSL_BIBLIOGRAPHY)/;

/** By CSL's names, for one and for several. The others are written out. */
const abbreviations = new Map<string, [string, string]>([
  ["page", ["p.", "pp."]],
  ["chapter", ["chap.", "chaps."]],
  ["section", ["sec.", "secs."]],
  ["paragraph", ["para.", "paras."]],
  ["volume", ["vol.", "vols."]],
  ["figure", ["fig.", "figs."]],
  ["sub verbo", ["s.v.", "s.v."]],
]);

function jsonIn(instruction: string): JsonObject {
  try {
    return objectOf(JSON.parse(instruction.slice(instruction.indexOf("{"), instruction.lastIndexOf("}") + 1)));
  } catch {
    return {};
  }
}

/** Zotero lets a prefix or suffix have HTML's italics and bold. */
function richText(text: string): Inline[] {
  return text.split(/(<i>.*?<\/i>|<b>.*?<\/b>)/).flatMap((part, index): Inline[] => {
    const content = words(part.replace(/<\/?(i|b|sup|sub|sc|span)\b[^>]*>/g, ""));
    return index % 2 === 0 ? content : [{ t: part.startsWith("<i>") ? "Emph" : "Strong", c: content }];
  });
}

function suffixOf(item: JsonObject): string {
  const locator = stringOf(item.locator);
  const own = stringOf(item.suffix);
  const suffix = /^[^,;.:)]/.test(own) ? ` ${own}` : own;
  if (!locator) return suffix;
  const label = (stringOf(item.label) || "page").replace(/-locator$/, "").replace("-", " ");
  const word = abbreviations.get(label)?.[/[-–,&]/.test(locator) ? 1 : 0] ?? label;
  // Braces say where a locator ends, if it is more than numbers or more numbers follow.
  const isPlain = /^[\d\s,.–-]+$/.test(locator) && !/^[\s,&–-]*(\S*\d|[ivxlcdm]+\b)/i.test(suffix);
  return isPlain ? `, ${word} ${locator}${suffix}` : `, {${word} ${locator}}${suffix}`;
}

function citationOf(item: JsonObject, sources: Sources): Citation | undefined {
  const key = sources.keyOf(item);
  if (!key || item["author-only"]) return undefined;
  return {
    citationId: key,
    citationPrefix: richText(stringOf(item.prefix)),
    citationSuffix: richText(suffixOf(item)),
    citationMode: {
      t: item["suppress-author"]
        ? "SuppressAuthor"
        : item.displayAs === "composite"
          ? "AuthorInText"
          : "NormalCitation",
    },
    citationNoteNum: 0,
    citationHash: 0,
  };
}

/** The author has typed over it, so that its words say more than its sources do. */
function isEdited({ properties, mendeley, manualOverride }: JsonObject): boolean {
  return Boolean(
    objectOf(properties).dontUpdate ||
      objectOf(mendeley).manualFormatting ||
      objectOf(manualOverride).isManuallyOverridden,
  );
}

function itemsOf(json: JsonObject): JsonObject[] {
  return listOf(json.citationItems).map(objectOf);
}

export function convertCitations(fields: Field[], signs: Signs): Converted {
  const sources = createSources();
  const citations = fields
    .filter(({ instruction }) => citationField.test(instruction))
    .map((field) => ({ field, json: jsonIn(field.instruction) }));
  for (const { json } of citations) for (const item of itemsOf(json)) sources.add(item);
  const kept: string[] = [];
  for (const { field, json } of citations) {
    const items = itemsOf(json);
    const cited = items.flatMap((item) => citationOf(item, sources) ?? []);
    if (cited.length === 0 || cited.length < items.length || isEdited(json)) kept.push(field.shown.trim());
    else field.replace(signs.write({ kind: "inlines", content: [{ t: "Cite", c: [cited, []] }] }));
  }
  for (const field of fields.filter(({ instruction }) => bibliographyField.test(instruction))) {
    // The list stays as it is if it has entries that the lesson's citations would not bring back.
    const { uncited, custom } = jsonIn(field.instruction);
    const hasMore =
      kept.length > 0 || sources.works.length === 0 || listOf(uncited).length > 0 || listOf(custom).length > 0;
    if (!hasMore) field.replace(signs.write({ kind: "bibliography" }));
  }
  return { works: sources.works, kept };
}

export function isCitationBookmark(name = ""): boolean {
  return /^(ZOTERO_BREF_|Mendeley_Bookmark_)/.test(name);
}

/** The name of the style in Zotero's or Mendeley's settings for the document. */
export function styleNamedIn(settings: string): string | undefined {
  return (
    /<style id="[^"]*\/styles\/([\w-]+)"/.exec(settings)?.[1] ??
    /Mendeley Citation Style_1 \S*\/styles\/([\w-]+)/.exec(settings)?.[1]
  );
}
