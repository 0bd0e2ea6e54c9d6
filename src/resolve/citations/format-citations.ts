/** The engine's words for each citation. */
import type { Engine, SortEntry } from "@citation-js/core";
import { citeproc } from "./citation-js.ts";
import { formatCluster, sharingFormatter } from "./format-cluster.ts";
import { formatAuthor, formatPart } from "./format-parts.ts";
import type { Cluster, CslElement, FormattedCitation, JsonObject } from "./job.ts";
import { asksForPositions, position, withPositions } from "./positions.ts";
import { endsInAbbreviation, endsSentence } from "./sentences.ts";
import { child, hasElement, isNumeric } from "./styles.ts";

/** The engine, with what each citation needs to know of its style. */
interface Formatter {
  engine: Engine;
  style: CslElement;
  items: Map<string, JsonObject>;
  format(cites: JsonObject[]): string;
  isNumeric: boolean;
  /** As OSCOLA does. */
  keepsIbidLower: boolean;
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

/**
 * The engine gives "Ibid." a capital at the start of any citation and after any stop, as in "see e.g. Ibid.", and some
 * styles always do. It keeps one only after a whole sentence. The start of a note gets its capital where it is placed.
 */
function withLowerIbid(html: string, count: number, { engine, style }: Formatter): string {
  const terms = [engine.getTerm("ibid").replace(/\.$/, ""), "ibid", "ibidem", "idem"].map((term) => term.toLowerCase());
  let left = count;
  // Some languages' term is two words. Any after the engine's `count` are the author's own.
  return html.replace(/\p{L}+(?=( \p{L}+)?)/gu, (word, second: string | undefined, offset: number) => {
    const lower = word.toLowerCase();
    if (left === 0 || !(terms.includes(lower) || terms.includes(lower + (second ?? "")))) return word;
    left--;
    const before = html.slice(0, offset).replace(/<[^>]*>/g, "");
    const opensBrackets = style.attrs.class !== "note" && !/[\p{L}\p{N}]/u.test(before);
    const isCapitalised = word.slice(1) === lower.slice(1);
    return opensBrackets || endsSentence(before) || !isCapitalised ? word : lower;
  });
}

/** The stop that the style adds is left out, and one that belongs to "ibid." or "n.d." stays. */
function withoutLastStop(cites: JsonObject[], html: string, engine: Engine): string {
  const options = engine.citation.opt;
  if (options.layout_suffix !== ".") {
    const words = html.replace(/<[^>]*>/g, "");
    return endsInAbbreviation(words) ? html : html.replace(/\.(?=(?:[”’]|<\/\w+>)*$)/, "");
  }
  options.suppressTrailingPunctuation = true;
  const unstopped = formatCluster(cites, engine);
  options.suppressTrailingPunctuation = false;
  return unstopped;
}

function formatWhole(cluster: Cluster, positioned: JsonObject[], formatter: Formatter): FormattedCitation {
  const { engine, style, items } = formatter;
  const keys = cluster.cites.map(({ key }) => key);
  const cites = positioned.map((cite, index) => {
    const showsAuthor = formatter.isNumeric || cluster.cites[index]?.mode === "normal";
    return showsAuthor ? cite : { ...cite, "suppress-author": true };
  });
  const isIbid = cites.map((cite) => Number(cite.position) >= position.ibid);
  const ibids = isIbid.filter(Boolean).length;
  const cased = (html: string): string => (ibids > 0 ? withLowerIbid(html, ibids, formatter) : html);
  const html = formatter.format(cites);
  const formatted: FormattedCitation = { html: cased(html), keys };
  if (cluster.inSentence) formatted.unstopped = cased(withoutLastStop(cites, html, engine));

  const [first] = cluster.cites;
  if (formatter.keepsIbidLower && isIbid[0] && !first?.prefix) formatted.staysLower = true;
  if (first?.mode === "inText") {
    const isFirst = cites[0]?.position === position.first;
    formatted.author = formatAuthor(items.get(first.key) ?? {}, isFirst, engine, style);
  }
  return formatted;
}

export function formatCitations(
  written: Cluster[],
  engine: Engine,
  { style, items, isPlain }: Pick<Formatter, "style" | "items"> & { isPlain: boolean },
): FormattedCitation[] {
  const formatter: Formatter = {
    engine,
    style,
    items,
    format: isPlain ? (cites) => formatCluster(cites, engine) : sharingFormatter(engine),
    isNumeric: isNumeric(style),
    keepsIbidLower: hasElement(style, ({ attrs }) => attrs.term === "ibid" && attrs["text-case"] === "lowercase"),
  };
  // "Ibid." must know what is printed before it, so the works are sorted here and not by the engine.
  const clusters = written.map((cluster) => sorted(cluster, engine));
  engine.citation_sort.tokens = [];
  const whole = clusters.filter(({ part }) => !part);
  const nearDistance = Number(child(style, "citation")?.attrs["near-note-distance"] ?? 5);
  const positioned = withPositions(whole, nearDistance, asksForPositions(style));
  const citesOf = new Map(whole.map((cluster, index) => [cluster, positioned[index]]));
  return clusters.map((cluster) => {
    if (!cluster.part) return formatWhole(cluster, citesOf.get(cluster) ?? [], formatter);
    const key = cluster.cites[0]?.key ?? "";
    return { html: formatPart(cluster.part, items.get(key) ?? {}, engine, style), keys: [key] };
  });
}
