/** One CSL engine, run once over the whole course. */
import type { Engine } from "@citation-js/core";
import { citeproc, plugins } from "./citation-js.ts";
import { fittedItem, hidesDoubt } from "./fitted-item.ts";
import { formatCitations } from "./format-citations.ts";
import { formatReferences } from "./format-references.ts";
import { type Answer, type Cluster, type CslElement, isObject, type JsonObject, type Registry } from "./job.ts";
import { keptDash, keptStop } from "./rich-text.ts";
import { takeNoShortCuts, takeShortCuts } from "./short-cuts.ts";
import { habitsOf } from "./style-habits.ts";
import { child, elementsOf, localeName, localeOf } from "./styles.ts";

// Its warnings go to standard output, and would spoil `--json`.
citeproc.debug = () => {};

// Makes the label plural for a range that the engine cannot see, unless the style has fixed the label's number.
const { evaluateLabel } = citeproc;
citeproc.evaluateLabel = (token, engine, item, cite) => {
  const { term, plural } = token.strings;
  const isSeveral = term === "page" ? String(item.page).includes(keptDash) : term === "locator" && cite?.plural;
  const isPlural = isSeveral && typeof plural !== "number";
  return evaluateLabel(isPlural ? { ...token, strings: { ...token.strings, plural: 1 } } : token, engine, item, cite);
};

function reasonOf(fault: unknown): string {
  const message = String(fault instanceof Error ? fault.message : fault);
  return message.split(/ at line|\n/)[0] ?? "";
}

function localesIn(element: CslElement): string[] {
  return [...(element.attrs.locale?.split(" ") ?? []), ...elementsOf(element).flatMap(localesIn)];
}

function useAbbreviations(engine: Engine, abbreviations: JsonObject): void {
  const byKind = isObject(abbreviations.default) ? abbreviations.default : {};
  engine.sys.getAbbreviation = (_style, lists, _place, kind, text) => {
    const known = byKind[kind];
    const short = isObject(known) ? known[text.replaceAll(keptStop, ".")] : undefined;
    const list = lists.default?.[kind];
    if (list && typeof short === "string") list[text] = short;
    return "default";
  };
}

/** The engine puts the term straight after the year, and many locales give it no space: "380BC". */
function withSpacedEras(element: CslElement): CslElement {
  const { name, attrs, children } = element;
  if (name === "term" && (attrs.name === "bc" || attrs.name === "ad")) {
    const needsSpace = /^(?=[\p{Lu}\p{Ll}\p{sc=Arabic}\p{sc=Hebrew}])/u;
    return {
      ...element,
      children: children.map((word) => (typeof word === "string" ? word.replace(needsSpace, " ") : word)),
    };
  }
  return /^(style|locale|terms)$/.test(name)
    ? { ...element, children: elementsOf(element).map(withSpacedEras) }
    : element;
}

let enginesStarted = 0;

function startEngine({ style, lang, abbreviations }: Registry, items: JsonObject[]): Engine {
  // citeproc-js makes a collator for each comparison, and looks up a locale for each change of case.
  const collator = new Intl.Collator(localeName(lang), { sensitivity: "base", ignorePunctuation: true, numeric: true });
  citeproc.stringCompare = (a, b) => collator.compare(a.replace(/^[[\]'"]+/, ""), b.replace(/^[[\]'"]+/, ""));
  if (!/^(tr|az|lt)/.test(lang)) citeproc.toLocaleLowerCase = (text) => text.toLowerCase();
  const csl = plugins.config.get("@csl");
  const languages = [lang, lang.slice(0, 2), "en-US", style.attrs["default-locale"] ?? "en", ...localesIn(style)];
  for (const locale of new Set(languages.map(localeName))) csl.locales.add(locale, withSpacedEras(localeOf(locale)));
  // citation-js would hand back its earlier engine for a name that it knows.
  enginesStarted++;
  const name = `course-${enginesStarted}`;
  csl.styles.add(name, withSpacedEras(style));
  const engine = csl.engine(items, name, localeName(lang), "html");
  if (abbreviations) useAbbreviations(engine, abbreviations);
  return engine;
}

/** The engine finds the first page of a range by its dash, and cannot see one that is kept. */
function setFirstPages(engine: Engine, items: Map<string, JsonObject>): void {
  for (const [key, { page }] of items) {
    if (!String(page).includes(keptDash)) continue;
    const registered = engine.retrieveItem(key);
    registered["page-first"] = String(page).split(keptDash)[0]?.split(",")[0];
  }
}

function readItems({
  works,
  lang,
  style,
}: Registry): { items: Map<string, JsonObject> } & Pick<Answer, "faults" | "doubtful"> {
  const items = new Map<string, JsonObject>();
  const faults: Answer["faults"] = [];
  const habits = habitsOf(style);
  for (const [key, work] of works) {
    try {
      items.set(key, fittedItem(key, work, lang, style, habits));
    } catch (fault) {
      faults.push([key, reasonOf(fault)]);
    }
  }
  const doubtful = [...items].filter(([, item]) => hidesDoubt(item, habits)).map(([key]) => key);
  return { items, faults, doubtful };
}

/**
 * Registers the works and makes their references. What it returns formats the citations.
 * `isPlain` takes no short cut, for the test that compares the two.
 */
export function prepareEngine(registry: Registry, isPlain = false): (clusters: Cluster[]) => Answer {
  const { style } = registry;
  const { items, faults, doubtful } = readItems(registry);
  const empty: Answer = { citations: [], references: [], hasBibliography: !!child(style, "bibliography"), faults };
  if (faults.length > 0) return () => empty;
  const failed = (fault: unknown): Answer => ({ ...empty, failure: reasonOf(fault) });
  try {
    const engine = startEngine(registry, [...items.values()]);
    if (isPlain) takeNoShortCuts();
    else takeShortCuts(engine, style);
    engine.updateItems([...items.keys()]);
    setFirstPages(engine, items);
    const references = formatReferences(engine, items);
    return (clusters) => {
      try {
        return {
          ...empty,
          references,
          doubtful,
          citations: formatCitations(clusters, engine, { style, items, isPlain }),
        };
      } catch (fault) {
        return failed(fault);
      }
    };
  } catch (fault) {
    return () => failed(fault);
  }
}
