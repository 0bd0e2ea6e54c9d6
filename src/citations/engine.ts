/** One CSL engine, run once over the whole course. */
import { type Engine, plugins } from "@citation-js/core";
import "@citation-js/plugin-csl";
import { toItem } from "./items.ts";
import { type Answer, type CslElement, isObject, type Job, type JsonObject } from "./job.ts";
import { withPositions } from "./positions.ts";
import { child, elementsOf, localeName, localeOf } from "./styles.ts";

const reasonOf = (fault: unknown): string => String(fault instanceof Error ? fault.message : fault).split(/ at line|\n/)[0] ?? "";
const printed = (html: string): string => (/^\W*NO_PRINTED_FORM\W*$|CSL STYLE ERROR/.test(html) ? "" : html.replaceAll("[NO_PRINTED_FORM]", ""));

function localesIn(element: CslElement): string[] {
  return [...(element.attrs.locale?.split(" ") ?? []), ...elementsOf(element).flatMap(localesIn)];
}

function startEngine({ style, lang, abbreviations }: Job, items: JsonObject[]): Engine {
  const csl = plugins.config.get("@csl");
  const languages = [lang, lang.slice(0, 2), "en-US", style.attrs["default-locale"] ?? "en", ...localesIn(style)];
  for (const name of new Set(languages.map(localeName))) csl.locales.add(name, localeOf(name));
  csl.styles.add("course", style);
  const engine = csl.engine(items, "course", localeName(lang), "html");
  if (abbreviations) {
    engine.sys.getAbbreviation = (_style, lists, _place, kind, text) => {
      const short = [abbreviations.default].filter(isObject).map((each) => each[kind]).find(isObject)?.[text];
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
  return html.replace(/(,?) (?:(?:\S{1,5}) )?\uE100(\.?)/g, (whole, comma: string, stop: string) => {
    const initial = /^,? (\p{Lu}\S*) /u.exec(whole)?.[1];
    return `${comma} ${initial ? `${initial} ` : ""}${etAl}${etAl.endsWith(".") ? "" : stop}`;
  }).replaceAll("\uE100", etAl);
}

export async function runEngine(job: Job): Promise<Answer> {
  const answer: Answer = { citations: [], references: [], hasBibliography: !!child(job.style, "bibliography"), faults: [] };
  const items = new Map<string, JsonObject>();
  for (const [key, work] of job.works) {
    try {
      const item = await toItem(key, work, job.lang);
      for (const name of Object.values(item).filter(Array.isArray).map((list) => list.at(-1)).filter(isObject)) {
        if (name.family === "others" && !name.given) name.family = "\uE100";
      }
      items.set(key, item);
    } catch (fault) {
      answer.faults.push([key, reasonOf(fault)]);
    }
  }
  if (answer.faults.length > 0) return answer;
  try {
    const engine = startEngine(job, [...items.values()]);
    engine.updateItems([...items.keys()]);
    const cite = (cites: JsonObject[]): string => withEtAl(printed(engine.makeCitationCluster(cites)), engine);
    const near = Number(child(job.style, "citation")?.attrs["near-note-distance"] ?? 5);
    const numeric = /"citation-number"/.test(JSON.stringify(child(job.style, "citation")));
    const sortKeys = engine.citation_sort.tokens;
    answer.citations = withPositions(job.clusters, near).map((cites, index) => {
      const modes = job.clusters[index]?.cites.map(({ mode }) => mode) ?? [];
      // Sorting would part "see" or "but compare" from the place where the author's sentence has it.
      engine.citation_sort.tokens = modes[0] === "inText" || cites.some(({ prefix }) => prefix) ? [] : sortKeys;
      const html = cite(cites.map((each, n) => (modes[n] === "normal" || numeric ? each : { ...each, "suppress-author": true })));
      const [{ id = "", position = 0 } = {}] = cites;
      if (modes[0] !== "inText") return { html };
      const author = numeric ? "" : cite([{ id, position: position && 1, "author-only": true }]);
      return { html, author: author || withEtAl(plainAuthor(items.get(String(id)), engine), engine) };
    });
    engine.citation_sort.tokens = sortKeys;
    const [{ entry_ids: ids }, entries] = engine.makeBibliography() || [{ entry_ids: [...items.keys()].map((key) => [key]) }, []];
    const dash = engine.bibliography.opt["subsequent-author-substitute"];
    delete engine.bibliography.opt["subsequent-author-substitute"];
    const dashed = dash !== undefined && entries.some((entry) => entry.includes(dash));
    const [, whole = []] = (dashed && engine.makeBibliography()) || [];
    answer.references = ids.map(([key = ""], index) => {
      const item = items.get(key) ?? {};
      const issued = isObject(item.issued) ? [item.issued["date-parts"]].flat(3)[0] : "";
      return {
        key,
        html: answer.hasBibliography ? withEtAl(entries[index] ?? "", engine) : cite([{ id: key, position: 0 }]),
        alone: dashed && whole[index] !== entries[index] ? withEtAl(whole[index] ?? "", engine) : undefined,
        type: `${item.type} ${item["entry-type"] ?? ""}`,
        keywords: String(item.keyword ?? "").toLowerCase().split(/\s*[,;]\s*/),
        name: surnames(item)[0] ?? String(item.title ?? "").slice(0, 8),
        year: String(issued ?? ""),
      };
    });
  } catch (fault) {
    if (process.env.LESSONPRESS_DEBUG) console.error(fault);
    answer.failure = reasonOf(fault);
  }
  return answer;
}
