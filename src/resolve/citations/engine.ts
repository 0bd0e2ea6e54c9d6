/** One CSL engine, run once over the whole course. */
import type { Engine } from "@citation-js/core";
import { citeproc, plugins } from "./citation-js.ts";
import { formatCitations } from "./format-citations.ts";
import { formatReferences } from "./format-references.ts";
import { toItem, variablesOf } from "./items.ts";
import { type Answer, type Cluster, type CslElement, isObject, type JsonObject, type Registry } from "./job.ts";
import { markOthers } from "./names.ts";
import { takeNoShortCuts, takeShortCuts } from "./short-cuts.ts";
import { child, elementsOf, localeName, localeOf } from "./styles.ts";

// Its warnings go to standard output, and would spoil `--json`.
citeproc.debug = () => {};

// Lets a cite say that its locator is plural, unless the style has fixed the label's number.
const { evaluateLabel } = citeproc;
citeproc.evaluateLabel = (token, engine, item, cite) => {
  const isPlural = cite?.plural && token.strings.term === "locator" && typeof token.strings.plural !== "number";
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
    const short = isObject(known) ? known[text] : undefined;
    const list = lists.default?.[kind];
    if (list && typeof short === "string") list[text] = short;
    return "default";
  };
}

let enginesStarted = 0;

function startEngine({ style, lang, abbreviations }: Registry, items: JsonObject[]): Engine {
  // citeproc-js makes a collator for each comparison, and looks up a locale for each change of case.
  const collator = new Intl.Collator(localeName(lang), { sensitivity: "base", ignorePunctuation: true, numeric: true });
  citeproc.stringCompare = (a, b) => collator.compare(a.replace(/^[[\]'"]+/, ""), b.replace(/^[[\]'"]+/, ""));
  if (!/^(tr|az|lt)/.test(lang)) citeproc.toLocaleLowerCase = (text) => text.toLowerCase();
  const csl = plugins.config.get("@csl");
  const languages = [lang, lang.slice(0, 2), "en-US", style.attrs["default-locale"] ?? "en", ...localesIn(style)];
  for (const locale of new Set(languages.map(localeName))) csl.locales.add(locale, localeOf(locale));
  // citation-js would hand back its earlier engine for a name that it knows.
  enginesStarted++;
  const name = `course-${enginesStarted}`;
  csl.styles.add(name, style);
  const engine = csl.engine(items, name, localeName(lang), "html");
  if (abbreviations) useAbbreviations(engine, abbreviations);
  return engine;
}

function readItems({ works, lang, style }: Registry): { items: Map<string, JsonObject>; faults: Answer["faults"] } {
  const items = new Map<string, JsonObject>();
  const faults: Answer["faults"] = [];
  const variables = variablesOf(style);
  for (const [key, work] of works) {
    try {
      const item = toItem(key, work, lang, variables);
      markOthers(item);
      items.set(key, item);
    } catch (fault) {
      faults.push([key, reasonOf(fault)]);
    }
  }
  return { items, faults };
}

/**
 * Registers the works and makes their references. What it returns formats the citations.
 * `isPlain` takes no short cut, for the test that compares the two.
 */
export function prepareEngine(registry: Registry, isPlain = false): (clusters: Cluster[]) => Answer {
  const { style } = registry;
  const { items, faults } = readItems(registry);
  const empty: Answer = { citations: [], references: [], hasBibliography: !!child(style, "bibliography"), faults };
  if (faults.length > 0) return () => empty;
  const failed = (fault: unknown): Answer => ({ ...empty, failure: reasonOf(fault) });
  try {
    const engine = startEngine(registry, [...items.values()]);
    if (isPlain) takeNoShortCuts();
    else takeShortCuts(engine, style);
    engine.updateItems([...items.keys()]);
    const references = formatReferences(engine, items);
    return (clusters) => {
      try {
        return { ...empty, references, citations: formatCitations(clusters, engine, { style, items, isPlain }) };
      } catch (fault) {
        return failed(fault);
      }
    };
  } catch (fault) {
    return () => failed(fault);
  }
}
