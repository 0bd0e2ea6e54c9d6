/**
 * Chooses the line breaks of a paragraph as a whole, by Knuth and Plass's method. The browser fills each line as far
 * as it can, so a line may end early only if the places that it would otherwise reach can be taken away.
 * Widths are in ems.
 */
import type { Break } from "./breaks.ts";
import type { Run } from "./run.ts";

export interface Frame {
  width: number;
  /** Of the first line. */
  indent: number;
}

export interface Plan {
  /** By how much every space must be narrower for the tightest line to fit. */
  shrink: number;
  /** The widest space of any line. */
  widestSpace: number;
  /** The places to take away, if the spaces are narrower by so much. */
  removedAt(shrink: number): Break[];
}

/** Literata's. */
const naturalSpace = 0.2;
const hyphenWidth = 0.354;

const mostShrink = 0.05;
/** A line whose spaces stretch or shrink by this much has a badness of 100. */
const stretchability = 0.14;
const shrinkability = 0.06;
/** With a choice, no line is tried whose spaces are wider than this. */
const widestTried = 0.7;
/** Nor is one that fills less than this share of the width. */
const leastFilled = 0.75;
/** For the browser's rounding, and for kerning between nodes. */
const leeway = 0.05;

const demerits = {
  line: 10,
  hyphen: 2500,
  otherBreak: 900,
  secondHyphen: 12000,
  thirdHyphen: 2e6,
  lastHyphen: 50000,
  lastSyllable: 250000,
  stub: 20000,
};

/** A line from the break at one index to that at another. -1 is the start of the paragraph. */
interface Line {
  from: number;
  to: number;
  /** What is left of the frame's width, with natural spaces. */
  slack: number;
  spaces: number;
  doubt: number;
}

/** The best way that is known to reach a break with so many hyphens in a row. */
interface Way {
  line?: Line;
  before?: Way;
  hyphens: number;
  total: number;
}

interface Paragraph {
  run: Run;
  breaks: Break[];
  frame: Frame;
}

function lineOf({ run, breaks, frame }: Paragraph, from: number, to: number): Line {
  const opening = from < 0 ? undefined : breaks[from];
  const closing = breaks[to];
  const start = opening?.next ?? 0;
  const end = closing?.end ?? start;
  const width = (run.offsets[end] ?? 0) - (run.offsets[start] ?? 0);
  const extra = (closing?.kind === "softHyphen" ? hyphenWidth : 0) + (opening ? 0 : frame.indent);
  return {
    from,
    to,
    slack: frame.width - width - extra,
    spaces: (closing?.spaces ?? 0) - (opening?.spaces ?? 0) - (opening?.kind === "space" ? 1 : 0),
    doubt: leeway + (run.doubts[end] ?? 0) - (run.doubts[start] ?? 0),
  };
}

function mayFit({ slack, spaces, doubt }: Line, shrink: number): boolean {
  return slack + spaces * shrink + doubt >= 0;
}

/** The shrink with which it is sure to fit. */
function shrinkFor({ slack, spaces, doubt }: Line): number {
  return slack >= doubt ? 0 : (doubt - slack) / spaces;
}

/** Skips the places in the first part of a line, but for the last of them. */
function firstWorthTrying({ run, breaks, frame }: Paragraph, from: number): number {
  const start = run.offsets[from < 0 ? 0 : (breaks[from]?.next ?? 0)] ?? 0;
  const limit = start + leastFilled * frame.width;
  let to = from + 1;
  while (to + 1 < breaks.length && (run.offsets[breaks[to + 1]?.end ?? 0] ?? 0) < limit) to++;
  return to;
}

/** The lines from a break that the browser might set, the longest first. */
function linesFrom(paragraph: Paragraph, from: number, shrink: number): Line[] {
  const lines: Line[] = [];
  for (let to = firstWorthTrying(paragraph, from); to < paragraph.breaks.length; to++) {
    const line = lineOf(paragraph, from, to);
    if (mayFit(line, shrink)) lines.push(line);
    // Without its hyphen, the word's next place may still fit.
    else if (paragraph.breaks[to]?.kind !== "softHyphen") break;
  }
  return lines.reverse();
}

function spaceOf({ slack, spaces }: Line, isLast: boolean): number {
  const change = slack / Math.max(spaces, 0.5);
  return naturalSpace + (isLast ? Math.min(0, change) : change);
}

function badnessOf(space: number): number {
  const change = space - naturalSpace;
  const ratio = change > 0 ? change / stretchability : -change / shrinkability;
  return 100 * ratio ** 3;
}

function extended(before: Way, line: Line, { kind }: Break, frame: Frame): Way {
  const isHyphen = kind === "softHyphen" || kind === "hyphen";
  const hyphens = isHyphen ? Math.min(2, before.hyphens + 1) : 0;
  let total = before.total + (demerits.line + badnessOf(spaceOf(line, kind === "last"))) ** 2;
  if (kind === "softHyphen") total += demerits.hyphen;
  if (kind === "hyphen" || kind === "plain") total += demerits.otherBreak;
  if (isHyphen && before.hyphens > 0) total += before.hyphens === 1 ? demerits.secondHyphen : demerits.thirdHyphen;
  if (kind === "last" && before.hyphens > 0) total += demerits.lastHyphen;
  if (kind === "last" && before.hyphens > 0 && frame.width - line.slack < 4) total += demerits.lastSyllable;
  // A last line of a few letters looks lost.
  if (kind === "last" && before.line && frame.width - line.slack < 2.5) total += demerits.stub;
  return { line, before, hyphens, total };
}

/** The lines from a break that we can make the browser set. */
function choicesFrom(paragraph: Paragraph, from: number): Line[] {
  const choices: Line[] = [];
  for (const line of linesFrom(paragraph, from, mostShrink)) {
    const place = paragraph.breaks[line.to];
    if (choices.length > 0 && spaceOf(line, false) > widestTried) break;
    if (place?.kind !== "doubtful" && shrinkFor(line) <= mostShrink) choices.push(line);
    if (!place?.isRemovable) break;
  }
  return choices;
}

function bestWay(paragraph: Paragraph): Way | undefined {
  const { breaks, frame } = paragraph;
  const waysTo = new Map<number, (Way | undefined)[]>([[-1, [{ hyphens: 0, total: 0 }]]]);
  for (let from = -1; from < breaks.length - 1; from++) {
    const ways = waysTo.get(from)?.filter((way) => way !== undefined);
    if (!ways) continue;
    for (const line of choicesFrom(paragraph, from)) {
      const place = breaks[line.to];
      if (!place) continue;
      const known = waysTo.get(line.to) ?? [];
      waysTo.set(line.to, known);
      for (const before of ways) {
        const way = extended(before, line, place, frame);
        if (way.total < (known[way.hyphens]?.total ?? Number.POSITIVE_INFINITY)) known[way.hyphens] = way;
      }
    }
  }
  return waysTo.get(breaks.length - 1)?.[0];
}

/** Nothing if the browser cannot be led to any one setting. */
export function planLines(run: Run, breaks: Break[], frame: Frame): Plan | undefined {
  const paragraph = { run, breaks, frame };
  const lines: Line[] = [];
  for (let way = bestWay(paragraph); way?.line; way = way.before) lines.unshift(way.line);
  if (lines.length === 0) return undefined;
  const removedAt = (shrink: number): Break[] => {
    const beyond = lines.flatMap(({ from, to }) => linesFrom(paragraph, from, shrink).filter((line) => line.to > to));
    const indexes = [...new Set(beyond.map(({ to }) => to))].sort((a, b) => a - b);
    return indexes.flatMap((index) => breaks[index] ?? []);
  };
  return {
    shrink: lines.reduce((most, line) => Math.max(most, shrinkFor(line)), 0),
    widestSpace: lines.slice(0, -1).reduce((most, line) => Math.max(most, spaceOf(line, false)), naturalSpace),
    removedAt,
  };
}
