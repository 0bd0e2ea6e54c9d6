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

/** Spaces, no-break spaces, which only stretch, and the signs after which a line may end. */
const signs = new RegExp(`[ \u00a0\u00ad\u200b\u2010–—?…\u2e80-\ud7ff-]|${object}(?=${object})|.(?=—)`, "g");

function kindAt(text: string, index: number): Break["kind"] | undefined {
  const sign = text[index];
  if (sign === " ") return text[index - 1] === " " ? undefined : "space";
  if (sign === "\u00ad") return "softHyphen";
  if (sign === "\u200b" || (sign === object && text[index + 1] === object)) return "plain";
  if (sign === "\u00a0") return undefined;
  const around = text.slice(index - 1, index + 2);
  if (/^[\p{L}\d][-\u2010]\p{L}/u.test(around)) return "hyphen";
  if (/^[\p{L}\d”’][–—][\p{L}“‘]/u.test(around)) return "plain";
  return /^.([-\u2010–—?…][\p{L}\d([“‘]|.—|[\u2e80-\ud7ff])/u.test(around) ? "doubtful" : undefined;
}

/** In order. The last is the end of the run. */
export function breaksIn(run: Run): Break[] {
  const text = run.text.replace(/ +$/, "");
  const breaks: Break[] = [];
  let spaces = 0;
  for (const { 0: sign, index } of text.matchAll(signs)) {
    if (sign === "\u00a0") spaces++;
    const kind = index > 0 ? kindAt(text, index) : undefined;
    let next = index + 1;
    while (kind === "space" && text[next] === " ") next++;
    if (!kind || next === text.length) continue;
    const isInvisible = kind === "space" || kind === "softHyphen" || sign === "\u200b";
    const isRemovable = isInvisible && run.texts.some(({ start, end }) => start <= index && next <= end);
    breaks.push({ end: isInvisible ? index : next, next, kind, isRemovable, spaces });
    if (kind === "space") spaces++;
  }
  breaks.push({ end: text.length, next: text.length, kind: "last", isRemovable: false, spaces });
  return breaks;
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
