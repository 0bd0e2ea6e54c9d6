import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(Math.max(1, Math.floor(wanted.length / 3)), 6) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bound) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < bound) {
      best = candidate;
      bound = apart;
    }
  }
  return best;
}

/** How many slips of the finger make `typed` of `word`. Two letters in the wrong order count as one. */
export function typos(typed: string, word: string): number {
  const apart = distance(typed, word);
  if (apart < 2 || apart > 3) return apart;
  let least = apart;
  for (let at = 0; at < word.length - 1; at++) {
    const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
    least = Math.min(least, 1 + distance(typed, swapped));
  }
  return least;
}
