/** Finds where a page's text lies in a longer one, though each has words that the other lacks. */

/** Only letters and digits are compared, so that hyphens, spaces and quotation marks make no difference. */
export const letter = /[\p{L}\p{N}]/gu;

export function lettersOf(text: string): string {
  return (text.match(letter) ?? []).join("");
}

interface Run {
  /** In the whole text. */
  start: number;
  length: number;
}

/** A shorter run of equal letters could be chance. */
const leastRun = 12;
/** What a letter of the whole text costs when it is passed over: between two runs, and before the first. */
const gapCost = 0.05;
const leadCost = 0.002;

/** The stretches of the page that the whole text has too, in the page's order. */
function runsOf(page: string, whole: string): Run[] {
  const least = Math.min(leastRun, page.length);
  const runs: Run[] = [];
  let expected = 0;
  for (let at = 0; least > 0 && at + least <= page.length; ) {
    const seed = page.slice(at, at + least);
    const onward = whole.indexOf(seed, expected);
    const start = onward < 0 ? whole.indexOf(seed) : onward;
    let length = 0;
    while (start >= 0 && at + length < page.length && page[at + length] === whole[start + length]) length++;
    if (length > 0) runs.push({ start, length });
    // A short run far ahead is likely to be a common phrase, and must not draw the search after it.
    if (length > 0 && (start - expected) * gapCost < length) expected = start + length;
    at += Math.max(1, length);
  }
  return runs;
}

/** Both are letters only. The span is that of the runs which follow each other best. */
export function findPage(page: string, whole: string): { start: number; end: number } | undefined {
  const chains: { start: number; end: number; score: number }[] = [];
  for (const { start, length } of runsOf(page, whole)) {
    const end = start + length;
    let best = { start, end, score: length - start * leadCost };
    for (const before of chains) {
      const score = before.score + length - (start - before.end) * gapCost;
      if (before.end <= start && score > best.score) best = { start: before.start, end, score };
    }
    chains.push(best);
  }
  const [best] = chains.toSorted((a, b) => b.score - a.score);
  return best && { start: best.start, end: best.end };
}
