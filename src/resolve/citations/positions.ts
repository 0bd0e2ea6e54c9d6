import type { Cite, Cluster, CslElement, JsonObject } from "./job.ts";

/** citeproc-js's numbers for CSL's positions. */
export const position = { first: 0, subsequent: 1, ibid: 2, ibidWithLocator: 3 };

/** Most styles that cite in the text do not ask whether a work was cited before. */
export function asksForPositions(style: CslElement): boolean {
  return /"position"|first-reference-note-number|subsequent-(min|use-first)|disambiguate"/.test(JSON.stringify(style));
}

function positionAfter(cite: Cite, before: Cite | undefined): number {
  if (before?.key !== cite.key || (before.locator && !cite.locator)) return position.subsequent;
  return before.locator === cite.locator && before.label === cite.label ? position.ibid : position.ibidWithLocator;
}

/** What "ibid." would mean at the start of a cluster: the one work of the citation before, in this note or the last. */
function antecedent(clusters: Cluster[], index: number): Cite | undefined {
  const cluster = clusters[index];
  const previous = clusters[index - 1];
  if (!cluster || cluster.apart || previous?.cites.length !== 1) return undefined;
  const earlier = clusters[index - 2];
  const sharesItsNote = earlier?.note === previous.note && !previous.afresh;
  const inNextNote = previous.note > 0 && cluster.note === previous.note + 1 && !sharesItsNote;
  return cluster.note === previous.note || inNextNote ? previous.cites[0] : undefined;
}

/**
 * CSL's position of each cite, which must be in the order in which they are printed. The engine can work these out,
 * but looks at every earlier citation for each new one, and cannot start afresh with a chapter.
 */
export function withPositions(clusters: Cluster[], nearDistance: number, wanted: boolean): JsonObject[][] {
  const cited = new Map<string, { first: number; last: number }>();
  return clusters.map(({ cites, note, afresh }, clusterIndex) => {
    if (afresh) cited.clear();
    return cites.map((cite, index) => {
      const { key, prefix, suffix, locator, label, plural } = cite;
      const seen = wanted ? cited.get(key) : undefined;
      cited.set(key, { first: seen?.first ?? note, last: note });
      const before = index > 0 ? cites[index - 1] : antecedent(clusters, clusterIndex);
      return {
        id: key,
        prefix,
        suffix,
        locator,
        label,
        plural,
        position: seen ? positionAfter(cite, before) : position.first,
        "first-reference-note-number": seen?.first || undefined,
        "near-note": !!seen && note > 0 && note - seen.last <= nearDistance,
      };
    });
  });
}
