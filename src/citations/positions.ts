import type { Cite, Cluster, JsonObject } from "./job.ts";

/** citeproc-js's numbers for CSL's positions. */
const [first, subsequent, ibid, ibidWithLocator] = [0, 1, 2, 3];

function positionAfter(cite: Cite, before: Cite | undefined): number {
  if (before?.key !== cite.key || (before.locator && !cite.locator)) return subsequent;
  return before.locator === cite.locator && before.label === cite.label ? ibid : ibidWithLocator;
}

/**
 * CSL's position of each cite. The engine can work these out, but looks at every earlier citation for each new one,
 * and cannot start afresh with a chapter.
 */
export function withPositions(clusters: Cluster[], nearDistance: number, wanted: boolean): JsonObject[][] {
  const cited = new Map<string, { first: number; last: number }>();
  let previous: Cluster | undefined;
  let aloneInNote = true;
  return clusters.map((cluster) => {
    const { cites, note, afresh } = cluster;
    if (afresh) cited.clear();
    // "Ibid." must point at one work only: that of the citation before, in this note or the last.
    const adjacent =
      previous?.cites.length === 1 &&
      (note === previous.note || (note === previous.note + 1 && aloneInNote && previous.note > 0));
    const before = adjacent ? previous?.cites[0] : undefined;
    aloneInNote = note !== previous?.note;
    previous = cluster;
    return cites.map((cite, index) => {
      const { key, prefix, suffix, locator, label } = cite;
      const seen = wanted ? cited.get(key) : undefined;
      cited.set(key, { first: seen?.first ?? note, last: note });
      return {
        id: key,
        prefix,
        suffix,
        locator,
        label,
        position: seen ? positionAfter(cite, index ? cites[index - 1] : before) : first,
        "first-reference-note-number": seen?.first || undefined,
        "near-note": !!seen && note > 0 && note - seen.last <= nearDistance,
      };
    });
  });
}
