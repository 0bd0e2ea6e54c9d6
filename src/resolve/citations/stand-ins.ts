/**
 * Before anything else, the engine renders each work's citation to see which look the same. In an author-date style,
 * works of one shape (the same type, the same fields, as many names) differ there only in surnames and year. So it is
 * shown two made-up works of each common shape, and if they confirm that, the real ones have their words filled in.
 */
import type { Engine } from "@citation-js/core";
import { citeproc } from "./citation-js.ts";
import { isObject, type Json, type JsonObject } from "./job.ts";

/** What the engine makes of one work, with a gap for each of its surnames and for its year. */
interface Pattern {
  citation: string;
  /** How many names it shows, and in which form. */
  names: JsonObject;
  /** The places of the authors whom it entered in its register of names. */
  registered: number[];
}

/** Rendering two stand-ins pays only for a shape that more works have. */
const leastWorks = 4;
const mostAuthors = 9;
const gap = (index: number): string => `\uE110${index}`;

/** Neither needs a particle or a suffix split off, or has a mark or a capital that the engine would treat specially. */
function isPlainName(name: Json | undefined): name is { family: string; given: string } {
  if (!isObject(name) || Object.values(name).filter((part) => part !== undefined).length !== 2) return false;
  const { family, given } = name;
  return /^[A-Z][a-zß-öø-ÿ]+$/.test(String(family)) && /^[A-Z][a-zß-öø-ÿ]*\.?( [A-Z][a-z]*\.?)*$/.test(String(given));
}

/** Its surnames, then its year. Nothing unless all are plain. */
function wordsOf({ author, issued }: JsonObject): string[] | undefined {
  if (!Array.isArray(author) || author.length > mostAuthors || !author.every(isPlainName)) return undefined;
  const words = [
    ...author.map(({ family }) => family),
    /^\{"year":"?([12]\d{3})"?\}$/.exec(JSON.stringify(issued))?.[1],
  ];
  const plain = words.filter((word) => word !== undefined);
  return new Set(plain).size === words.length ? plain : undefined;
}

/** The two stand-ins of a shape differ in all that works of that shape may differ in. */
function standIn(item: JsonObject, second: boolean, isFixed: (field: string) => boolean): JsonObject {
  const made: JsonObject = {};
  for (const [field, value] of Object.entries(item)) {
    const other = second ? "23-45" : "7";
    made[field] = typeof value === "string" && !isFixed(field) ? other : value;
  }
  const authors = Array.isArray(item.author) ? item.author : [];
  made.author = authors.map((_name, index) => {
    const letter = "abcdefghi".charAt(index);
    return second ? { family: `Zq${letter}vé`, given: "Lou M." } : { family: `Xq${letter}wold`, given: "Kim" };
  });
  made.issued = { year: second ? 2046 : 1357 };
  return made;
}

function patternOf(item: JsonObject, engine: Engine): Pattern {
  const words = wordsOf(item) ?? [];
  const { namereg } = engine.registry;
  const { addname } = namereg;
  const registered: number[] = [];
  namereg.addname = (_id, name) => void registered.push(words.indexOf(String(name.family)));
  const rendered = citeproc.getAmbiguousCite.call(engine, item);
  namereg.addname = addname;
  const citation = words.reduce((text, word, index) => text.replaceAll(word, gap(index)), rendered);
  return { citation, names: citeproc.getAmbigConfig.call(engine), registered };
}

/** The pattern for each work that has one. `tested` are the fields whose value the style's citations ask about. */
function patternsOf(items: JsonObject[], tested: string[], engine: Engine): Map<Json | undefined, Pattern> {
  const isFixed = (field: string): boolean => field === "type" || field === "language" || tested.includes(field);
  const byShape = new Map<string, JsonObject[]>();
  for (const item of items.filter(wordsOf)) {
    const shape = JSON.stringify(standIn(item, false, isFixed));
    const alike = byShape.get(shape) ?? [];
    alike.push(item);
    byShape.set(shape, alike);
  }
  const patterns = new Map<Json | undefined, Pattern>();
  for (const alike of byShape.values()) {
    const [sample] = alike;
    if (!sample || alike.length < leastWorks) continue;
    const one = patternOf(standIn(sample, false, isFixed), engine);
    const other = patternOf(standIn(sample, true, isFixed), engine);
    if (JSON.stringify(one) !== JSON.stringify(other) || one.registered.includes(-1)) continue;
    for (const { id } of alike) patterns.set(id, one);
  }
  return patterns;
}

/** Leaves the engine as if it had rendered the work. */
function filledIn({ citation, names, registered }: Pattern, item: JsonObject, engine: Engine): string {
  const words = wordsOf(item) ?? [];
  const authors = [item.author].flat().filter(isObject);
  for (const index of registered) engine.registry.namereg.addname(String(item.id), authors[index] ?? {}, index);
  engine.tmp.disambig_settings = names;
  return citation.replace(/\uE110(\d)/g, (_gap, index: string) => words[Number(index)] ?? "");
}

export function useStandIns(engine: Engine, tested: string[]): void {
  const { registry } = engine;
  const { doinserts } = registry;
  registry.doinserts = (keys) => {
    const render = citeproc.getAmbiguousCite;
    const patterns = patternsOf(
      keys.map((key) => engine.retrieveItem(key)),
      tested,
      engine,
    );
    citeproc.getAmbiguousCite = (item) => {
      const pattern = patterns.get(item.id);
      return pattern ? filledIn(pattern, item, engine) : render.call(engine, item);
    };
    try {
      doinserts.call(registry, keys);
    } finally {
      citeproc.getAmbiguousCite = render;
    }
  };
}
