/** What the rules for slips are given, and what they give back. */
import type { SlipCode } from "../../../model/messages/slips.ts";
import type { Position } from "../../../model/tree.ts";
import type { Reader, Surroundings } from "../reader.ts";
import type { Prose, ProseLine } from "./prose.ts";

export interface Slip {
  code: SlipCode;
  position: Position;
  /** What is wrong: lower case, no full stop. */
  fault: string;
  /** What to do, with the mended form. */
  remedy: string;
}

export interface SlipContext {
  reader: Reader;
  /** The labels of the lesson's link definitions, in lower case. */
  labels: string[];
  /** The line of the file at a position, or some lines below it, with all its markers and indent. */
  written(position: Position, below?: number): string;
}

/** Looks at the lines of one paragraph. */
export type ParagraphRule = (lines: ProseLine[], context: SlipContext, around: Surroundings) => Iterable<Slip>;

export interface InlineSlipRule {
  code: SlipCode;
  /** Global, and with bounded repeats, so that the search is linear. Its first character must have ended up as text. */
  pattern: RegExp;
  /** Says nothing if the match is no slip. */
  judge(match: RegExpExecArray, prose: Prose, context: SlipContext): Pick<Slip, "fault" | "remedy"> | undefined;
}

/** The author's text in quotation marks, on one line, with the middle of a long one left out. */
export function quoted(text: string): string {
  const signs = [...text.slice(0, 2000).replace(/\s+/g, " ").trim()];
  const shown = signs.length > 160 ? [...signs.slice(0, 90), "…", ...signs.slice(-50)] : signs;
  return `"${shown.join("")}"`;
}

/** The remedy for a block that runs on from the paragraph above it. */
export function setApart({ text, indent }: ProseLine): string {
  return indent >= 4
    ? `Put a blank line above ${quoted(text)}, and line it up with the text before it.`
    : `Put a blank line above ${quoted(text)}.`;
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** Faults in the marks that hide things may leak, so they are warnings, which other code gives. */
export function hidesSomething(marks: string): boolean {
  return /\b(instructor|solution|answer)s?\b/i.test(marks);
}
