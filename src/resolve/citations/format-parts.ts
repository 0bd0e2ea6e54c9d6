/** One part of a work by itself: its author for a sentence, its year, its title or its address. */
import type { Engine } from "@citation-js/core";
import type { WorkPart } from "../../model/tree.ts";
import { citeproc } from "./citation-js.ts";
import { formatCluster } from "./format-cluster.ts";
import { type CslElement, isObject, type JsonObject } from "./job.ts";
import { plainAuthor } from "./names.ts";
import { position } from "./positions.ts";
import { hasElement, isNumeric, styleName } from "./styles.ts";

/** These are set in quotation marks, as parts of a whole. Other titles are in italics. */
const shortWorks = /^(article.*|chapter|entry.*|paper-conference|post.*|review.*|speech|thesis|webpage|manuscript)$/;

/** APA and its kin have "&" in brackets and "and" in a sentence, which CSL cannot say. Others keep their "&". */
const spellsOutAnd = /\bapa(\b|\d)|psycholog/i;

function withWordForAnd(engine: Engine, format: () => string): string {
  const { inheritOpt } = engine;
  engine.inheritOpt = (token, name, ...rest) => {
    const value = inheritOpt.call(engine, token, name, ...rest);
    return name === "and" && value === "symbol" ? "text" : value;
  };
  try {
    return format();
  } finally {
    engine.inheritOpt = inheritOpt;
  }
}

/** `isFirst` gives the whole name, in a style that has it the first time. */
export function formatAuthor(item: JsonObject, isFirst: boolean, engine: Engine, style: CslElement): string {
  if (isNumeric(style)) return plainAuthor(item, engine);
  const cite = { id: item.id, position: isFirst ? position.first : position.subsequent, "author-only": true };
  const format = (): string => formatCluster([cite], engine);
  const names = spellsOutAnd.test(styleName(style)) ? withWordForAnd(engine, format) : format();
  return names || plainAuthor(item, engine);
}

export function yearOf({ issued }: JsonObject): string {
  const [year] = isObject(issued) ? [issued["date-parts"]].flat(3) : [];
  return String(year ?? "");
}

/** With the letter that tells it from the author's other works of that year. */
function formatYear(item: JsonObject, engine: Engine): string {
  const year = yearOf(item);
  const literal = isObject(item.issued) ? item.issued.literal : undefined;
  if (!year) return String(literal ?? engine.getTerm("no date", "short"));
  if (year.startsWith("-")) return year.slice(1) + engine.getTerm("bc");
  const cited = formatCluster([{ id: item.id, position: position.first, "suppress-author": true }], engine);
  return cited.match(/\b\d+[a-z]{1,2}\b/g)?.find((each) => each.replace(/\D+/, "") === year) ?? year;
}

function formatTitle(item: JsonObject, engine: Engine, style: CslElement): string {
  const written = String(item["title-short"] ?? item.title ?? "");
  const isEnglish = String(item.language ?? engine.opt.lang).startsWith("en");
  const hasTitleCase = isEnglish && hasElement(style, ({ attrs }) => attrs["text-case"] === "title");
  const title = hasTitleCase ? citeproc.Output.Formatters.title(engine, written) : written;
  if (!shortWorks.test(String(item.type))) return `<i>${title}</i>`;
  return engine.getTerm("open-quote") + title + engine.getTerm("close-quote");
}

export function formatPart(part: WorkPart, item: JsonObject, engine: Engine, style: CslElement): string {
  switch (part) {
    case "author":
      return formatAuthor(item, false, engine, style);
    case "year":
      return formatYear(item, engine);
    case "title":
      return formatTitle(item, engine, style);
    case "url":
      return String(item.URL ?? (item.DOI ? `https://doi.org/${item.DOI}` : "")).replaceAll("<", "%3C");
  }
}
