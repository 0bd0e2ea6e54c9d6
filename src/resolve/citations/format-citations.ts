/** The engine's words for each citation. */
import type { Engine, SortEntry } from "@citation-js/core";
import { citeproc } from "./citation-js.ts";
import type { Answer, Cluster, CslElement, JsonObject } from "./job.ts";
import { plainAuthor, withEtAl } from "./names.ts";
import { asksForPositions, withPositions } from "./positions.ts";
import { child } from "./styles.ts";

export function formatCluster(cites: JsonObject[], engine: Engine): string {
  const html = engine.makeCitationCluster(cites);
  const isEmpty = /^\W*NO_PRINTED_FORM\W*$|CSL STYLE ERROR/.test(html);
  return isEmpty ? "" : withEtAl(html.replaceAll("[NO_PRINTED_FORM]", ""), engine);
}

/** Stands for any page, in a citation that is formatted once and then used for each. */
const anyPage = "98765";

/** Formats once the citations of one work that differ only in their page. */
function sharingFormatter(engine: Engine): (cites: JsonObject[]) => string {
  const known = new Map<string, string[]>();
  return (cites) => {
    const [only] = cites;
    const page = String(only?.locator);
    const isOnePage = cites.length === 1 && only?.label === "page" && /^[1-9]\d{0,3}$/.test(page);
    if (!isOnePage) return formatCluster(cites, engine);
    const general = { ...only, locator: anyPage };
    const key = JSON.stringify(general);
    const parts = known.get(key) ?? formatCluster([general], engine).split(anyPage);
    known.set(key, parts);
    // Letters straight after the number are an ordinal's ending, which depends on it.
    const fitsAnyPage = parts.length === 2 && !/^\p{L}/u.test(parts[1] ?? "");
    return fitsAnyPage ? parts.join(page) : formatCluster(cites, engine);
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

export function formatCitations(
  written: Cluster[],
  engine: Engine,
  style: CslElement,
  items: Map<string, JsonObject>,
): Answer["citations"] {
  const format = sharingFormatter(engine);
  const nearDistance = Number(child(style, "citation")?.attrs["near-note-distance"] ?? 5);
  const isNumeric = JSON.stringify(child(style, "citation")).includes('"citation-number"');
  // "Ibid." must know what is printed before it, so the works are sorted here and not by the engine.
  const clusters = written.map((cluster) => sorted(cluster, engine));
  engine.citation_sort.tokens = [];
  return withPositions(clusters, nearDistance, asksForPositions(style)).map((cites, index) => {
    const modes = clusters[index]?.cites.map(({ mode }) => mode) ?? [];
    const keys = cites.map(({ id }) => String(id));
    const showsAuthor = (place: number): boolean => isNumeric || modes[place] === "normal";
    const html = format(cites.map((cite, place) => (showsAuthor(place) ? cite : { ...cite, "suppress-author": true })));
    const [first] = cites;
    if (!first || modes[0] !== "inText") return { html, keys };
    // "Ibid." has no author to show, so any later citation counts as merely subsequent.
    const author = isNumeric ? "" : format([{ id: first.id, position: first.position ? 1 : 0, "author-only": true }]);
    return { html, keys, author: author || plainAuthor(items.get(String(first.id)), engine) };
  });
}
