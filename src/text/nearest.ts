import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(Math.max(1, Math.floor(wanted.length / 3)), 6) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bound) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < bound) [best, bound] = [candidate, apart];
  }
  return best;
}
