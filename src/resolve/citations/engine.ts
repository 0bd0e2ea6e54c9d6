/** One CSL engine, run once over the whole course. */
import type { Engine, SortEntry } from "@citation-js/core";
import { citeproc, plugins } from "./citation-js.ts";
import { toItem } from "./items.ts";
import {
  type Answer,
  type Cluster,
  type CslElement,
  isObject,
  type JsonObject,
  type Reference,
  type Registry,
} from "./job.ts";
import { asksForPositions, withPositions } from "./positions.ts";
import { child, elementsOf, localeName, localeOf } from "./styles.ts";

// Its warnings go to standard output, and would spoil `--json`.
citeproc.debug = () => {};

const reasonOf = (fault: unknown): string =>
  String(fault instanceof Error ? fault.message : fault).split(/ at line|\n/)[0] ?? "";
const printed = (html: string): string =>
  /^\W*NO_PRINTED_FORM\W*$|CSL STYLE ERROR/.test(html) ? "" : html.replaceAll("[NO_PRINTED_FORM]", "");

function localesIn(element: CslElement): string[] {
  return [...(element.attrs.locale?.split(" ") ?? []), ...elementsOf(element).flatMap(localesIn)];
}

function startEngine({ style, lang, abbreviations }: Registry, items: JsonObject[]): Engine {
  // citeproc-js makes a collator for each comparison, and looks up a locale for each change of case.
  const collator = new Intl.Collator(localeName(lang), { sensitivity: "base", ignorePunctuation: true, numeric: true });
  citeproc.stringCompare = (a, b) => collator.compare(a.replace(/^[[\]'"]+/, ""), b.replace(/^[[\]'"]+/, ""));
  if (!/^(tr|az|lt)/.test(lang)) citeproc.toLocaleLowerCase = (text) => text.toLowerCase();
  const csl = plugins.config.get("@csl");
  const languages = [lang, lang.slice(0, 2), "en-US", style.attrs["default-locale"] ?? "en", ...localesIn(style)];
  for (const name of new Set(languages.map(localeName))) csl.locales.add(name, localeOf(name));
  csl.styles.add("course", style);
  const engine = csl.engine(items, "course", localeName(lang), "html");
  if (abbreviations) {
    engine.sys.getAbbreviation = (_style, lists, _place, kind, text) => {
      const short = [abbreviations.default]
        .filter(isObject)
        .map((each) => each[kind])
        .find(isObject)?.[text];
      const list = lists.default?.[kind];
      if (list && typeof short === "string") list[text] = short;
      return "default";
    };
  }
  return engine;
}

function surnames(item: JsonObject | undefined): string[] {
  const people = [item?.author ?? item?.editor ?? []].flat().filter(isObject);
  return people.map((name) => [name["non-dropping-particle"], name.family ?? name.literal].filter(Boolean).join(" "));
}

/** For styles whose citations have no names, such as those that number. */
function plainAuthor(item: JsonObject | undefined, engine: Engine): string {
  const [one = String(item?.["title-short"] ?? item?.title ?? ""), two, three] = surnames(item);
  const words = three ? `${one} ${engine.getTerm("et-al")}` : two ? `${one} ${engine.getTerm("and")} ${two}` : one;
  return words.replace(/<[^>]*>/g, "").replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** BibTeX's "and others" ends a list of names, and is no name itself. */
function withEtAl(html: string, engine: Engine): string {
  const etAl = engine.getTerm("et-al");
  return html
    .replace(/(,?) (?:(?:\S{1,5}) )?\uE100(\.?)/g, (whole, comma: string, stop: string) => {
      const initial = /^,? (\p{Lu}\S*) /u.exec(whole)?.[1];
      return `${comma} ${initial ? `${initial} ` : ""}${etAl}${etAl.endsWith(".") ? "" : stop}`;
    })
    .replaceAll("\uE100", etAl);
}

/** Stands for any page, in a citation that is formatted once and then used for each. */
const anyPage = "98765";

function citer(engine: Engine): (cites: JsonObject[]) => string {
  const format = (cites: JsonObject[]): string => withEtAl(printed(engine.makeCitationCluster(cites)), engine);
  const known = new Map<string, string[]>();
  return (cites) => {
    const [only] = cites;
    if (!only || cites.length > 1 || only.label !== "page" || !/^[1-9]\d{0,3}$/.test(String(only.locator)))
      return format(cites);
    const general = { ...only, locator: anyPage };
    const key = JSON.stringify(general);
    const parts = known.get(key) ?? format([general]).split(anyPage);
    known.set(key, parts);
    return parts.length === 2 && !/^\p{L}/u.test(parts[1] ?? "") ? parts.join(String(only.locator)) : format(cites);
  };
}

/** In the order in which the style prints its works. */
function sorted(cluster: Cluster, engine: Engine): Cluster {
  const { cites } = cluster;
  // Sorting would part "see" or "but compare" from the place where the author's sentence has it.
  const isFixed = cites[0]?.mode === "inText" || cites.some(({ prefix }) => prefix);
  if (isFixed || cites.length < 2 || engine.citation_sort.tokens.length === 0) return cluster;
  const entries = cites.map((cite) => {
    const item = engine.retrieveItem(cite.key);
    const keyed: SortEntry = [item, { sortkeys: citeproc.getSortKeys.call(engine, item, "citation_sort") }];
    return { cite, keyed };
  });
  entries.sort((a, b) => engine.citation.srt.compareCompositeKeys(a.keyed, b.keyed));
  return { ...cluster, cites: entries.map(({ cite }) => cite) };
}

function citations(
  engine: Engine,
  style: CslElement,
  items: Map<string, JsonObject>,
  written: Cluster[],
): Answer["citations"] {
  const cite = citer(engine);
  const near = Number(child(style, "citation")?.attrs["near-note-distance"] ?? 5);
  const numeric = JSON.stringify(child(style, "citation")).includes('"citation-number"');
  // "Ibid." must know what is printed before it, so the works are sorted here and not by the engine.
  const clusters = written.map((cluster) => sorted(cluster, engine));
  engine.citation_sort.tokens = [];
  return withPositions(clusters, near, asksForPositions(style)).map((cites, index) => {
    const modes = clusters[index]?.cites.map(({ mode }) => mode) ?? [];
    const keys = cites.map(({ id }) => String(id));
    const html = cite(
      cites.map((each, n) => (modes[n] === "normal" || numeric ? each : { ...each, "suppress-author": true })),
    );
    const [{ id = "", position = 0 } = {}] = cites;
    if (modes[0] !== "inText") return { html, keys };
    const author = numeric ? "" : cite([{ id, position: position && 1, "author-only": true }]);
    return { html, keys, author: author || withEtAl(plainAuthor(items.get(String(id)), engine), engine) };
  });
}

function references(engine: Engine, items: Map<string, JsonObject>): Reference[] {
  const made = engine.makeBibliography();
  const [{ entry_ids: ids }, entries] = made || [{ entry_ids: [...items.keys()].map((key) => [key]) }, []];
  const dash = engine.bibliography.opt["subsequent-author-substitute"];
  delete engine.bibliography.opt["subsequent-author-substitute"];
  const include = ids.flatMap(([value = ""], index) =>
    dash !== undefined && entries[index]?.includes(dash) ? { field: "id" as const, value } : [],
  );
  const [again, texts = []] = (include.length > 0 && engine.makeBibliography({ include })) || [];
  const whole = new Map(again?.entry_ids.map(([key], index) => [key, withEtAl(texts[index] ?? "", engine)]));
  return ids.map(([key = ""], index) => {
    const item = items.get(key) ?? {};
    const issued = isObject(item.issued) ? [item.issued["date-parts"]].flat(3)[0] : "";
    return {
      key,
      html: made ? withEtAl(entries[index] ?? "", engine) : citer(engine)([{ id: key, position: 0 }]),
      alone: whole.get(key),
      type: `${item.type} ${item["entry-type"] ?? ""}`,
      keywords: String(item.keyword ?? "")
        .toLowerCase()
        .split(/\s*[,;]\s*/),
      name: surnames(item)[0] ?? String(item.title ?? "").slice(0, 8),
      year: String(issued ?? ""),
    };
  });
}

/** Registers the works and makes their references. What it returns formats the citations. */
export function prepareEngine(registry: Registry): (clusters: Cluster[]) => Answer {
  const answer: Answer = {
    citations: [],
    references: [],
    hasBibliography: !!child(registry.style, "bibliography"),
    faults: [],
  };
  const items = new Map<string, JsonObject>();
  for (const [key, work] of registry.works) {
    try {
      const item = toItem(key, work, registry.lang);
      for (const name of Object.values(item)
        .filter(Array.isArray)
        .map((list) => list.at(-1))
        .filter(isObject)) {
        if (name.family === "others" && !name.given) name.family = "\uE100";
      }
      items.set(key, item);
    } catch (fault) {
      answer.faults.push([key, reasonOf(fault)]);
    }
  }
  const attempt = (work: () => void): Answer => {
    try {
      if (answer.faults.length === 0 && !answer.failure) work();
    } catch (fault) {
      answer.failure = reasonOf(fault);
    }
    return answer;
  };
  let engine: Engine;
  attempt(() => {
    engine = startEngine(registry, [...items.values()]);
    engine.updateItems([...items.keys()]);
    answer.references = references(engine, items);
  });
  return (clusters) =>
    attempt(() => Object.assign(answer, { citations: citations(engine, registry.style, items, clusters) }));
}
