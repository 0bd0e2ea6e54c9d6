/** The places in a run at which the browser may end a line. */
import { object, type Run } from "./run.ts";

export interface Break {
  /** Where the line's text ends, and where that of the next starts. */
  end: number;
  next: number;
  /** "doubtful" is a place that the browser may take, or may not, and that we never choose. */
  kind: "space" | "softHyphen" | "hyphen" | "plain" | "doubtful" | "last";
  /** The place can be taken away by changing the text. */
  isRemovable: boolean;
  /** How many spaces that can stretch come before the line's end. */
  spaces: number;
}

const places = new RegExp(
  [
    "(?<space> +)",
    "(?<softHyphen>\u00ad)",
    "(?<mark>\u200b)",
    "(?<glued>\u00a0)",
    String.raw`(?<hyphen>(?<=[\p{L}\d])[-\u2010](?=\p{L}))`,
    String.raw`(?<plain>(?<=[\p{L}\d”’])[–—](?=[\p{L}“‘])|${object}(?=${object}))`,
    String.raw`(?<doubtful>[-\u2010–—?…](?=[\p{L}\d(\[“‘])|[^ ](?=—)|[\u2e80-\ud7ff])`,
  ].join("|"),
  "gu",
);

function kindOf({ space, softHyphen, hyphen, doubtful }: Record<string, string | undefined>): Break["kind"] {
  if (space) return "space";
  if (softHyphen) return "softHyphen";
  if (hyphen) return "hyphen";
  return doubtful ? "doubtful" : "plain";
}

/** In order. The last is the end of the run. */
export function breaksIn(run: Run): Break[] {
  const text = run.text.replace(/ +$/, "");
  const breaks: Break[] = [];
  let spaces = 0;
  for (const { 0: signs, index, groups = {} } of text.matchAll(places)) {
    const next = index + signs.length;
    if (groups.glued) spaces++;
    if (groups.glued || index === 0 || next === text.length) continue;
    const isInvisible = Boolean(groups.space ?? groups.softHyphen ?? groups.mark);
    const isRemovable = isInvisible && run.texts.some(({ start, end }) => start <= index && next <= end);
    breaks.push({ end: isInvisible ? index : next, next, kind: kindOf(groups), isRemovable, spaces });
    if (groups.space) spaces++;
  }
  return [...breaks, { end: text.length, next: text.length, kind: "last", isRemovable: false, spaces }];
}

/** The width of the longest stretch in which no line can end. */
export function widestWord(run: Run): number {
  let widest = 0;
  let start = 0;
  for (const { end, next, kind } of breaksIn(run)) {
    const hyphen = kind === "softHyphen" ? 0.35 : 0;
    const doubt = (run.doubts[end] ?? 0) - (run.doubts[start] ?? 0);
    widest = Math.max(widest, (run.offsets[end] ?? 0) - (run.offsets[start] ?? 0) + hyphen + doubt);
    start = next;
  }
  return widest;
}
