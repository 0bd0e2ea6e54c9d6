/** Finds what is marked for the instructor within a run of text, before any rule of any dialect reads it. */
import { judgeName, type Secrecy } from "../../../model/secret-names.ts";
import { tagPattern } from "../html/tags.ts";
import { matchAt, type Source } from "../lines.ts";
import { judgeTag, type Mark, markAt, nameOf } from "./marks.ts";
import { withoutCode } from "./verbatim.ts";

export interface SecretSpan extends Mark {
  from: number;
  to: number;
  /** The mark itself, and where it stands. */
  written: string;
  at: number;
  /** What is left of it once the marks are taken off. */
  words: string;
  /** Its opening bracket is not in this text. */
  unopened?: boolean;
}

interface Scan {
  text: string;
  /** The same with its code blanked. */
  bare: string;
  secrecy: Secrecy;
  /** Where the bracket that closes at an offset opens, or -1. */
  opener(close: number): number;
}

function bracketOpeners(bare: string): Map<number, number> {
  const openers = new Map<number, number>();
  const squares: number[] = [];
  const rounds: number[] = [];
  for (const { 0: sign, index } of bare.matchAll(/\\.|\$(?=\S)[^$\n]{0,300}(?<=\S)\$(?!\d)|[[\]()]/gs)) {
    if (sign === "[") squares.push(index);
    else if (sign === "(") rounds.push(index);
    else if (sign === "]" || sign === ")") {
      const waiting = sign === "]" ? squares : rounds;
      const opening = waiting.pop();
      openers.set(index, opening ?? -1);
    }
  }
  return openers;
}

/** Where the span, link, image, note, code, formula or emphasis that ends at an offset starts, or -1. */
function startOfInline({ bare, opener }: Scan, end: number): number {
  const last = bare.charAt(end - 1);
  if (last === "]" || last === ")") {
    let start = opener(end - 1);
    if (start > 0 && bare[start - 1] === "]") start = opener(start - 1);
    return start > 0 && /[!^]/.test(bare.charAt(start - 1)) ? start - 1 : start;
  }
  const [run] = /(\*+|_+|~+|\$\$?|`)$/.exec(bare.slice(Math.max(0, end - 3), end)) ?? [];
  return run && end > run.length ? bare.lastIndexOf(run, end - run.length - 1) : -1;
}

/** Whether the parser gives attributes to what ends here. */
function takesAttributes({ bare, opener }: Scan, end: number, written: string): boolean {
  const last = bare.charAt(end - 1);
  if (last === ")") return bare[opener(end - 1) - 1] === "]";
  if (last === "$") return /^\{\s*#/.test(written);
  return last === "]" || last === "`" || written.startsWith("{:");
}

/** Steps back over any other attributes, as in `![A](a.png){#fig:a}{.instructor}`. */
function beforeAttributes(bare: string, offset: number): number {
  const others = /(?<=[\])`])(\{[^{}]*\})+$/.exec(bare.slice(Math.max(0, offset - 500), offset));
  return offset - (others?.[0].length ?? 0);
}

function bracedSpan(scan: Scan, at: number): SecretSpan | undefined {
  const { text, bare, opener, secrecy } = scan;
  // In `\section[Short]{Solution}` the braces are TeX's.
  const afterSpan = bare[at - 1] === "]" && !/[\p{L}}]/u.test(bare.charAt(opener(at - 1) - 1));
  const mark = markAt(text, at, afterSpan, secrecy);
  if (!mark) return undefined;
  const written = text.slice(at, mark.end);
  const gap = /\s*$/.exec(bare.slice(Math.max(0, at - 4), at))?.[0].length ?? 0;
  const end = beforeAttributes(bare, at - gap);
  const start = startOfInline(scan, end);
  const isSpan = start >= 0 && opener(end - 1) === start && bare[start] === "[" && !/[@^]/.test(bare.charAt(start + 1));
  const isSound = takesAttributes(scan, end, written) && (gap === 0 || bare[end - 1] === "$");
  const remedy = `Put brackets round the words, with no space after them: [words]{.${nameOf(mark, written)}}.`;
  if (start < 0 || !(isSound || isSpan)) {
    // There is no telling which words are meant, so all are.
    const words = text.slice(0, at) + text.slice(mark.end);
    return { from: 0, to: text.length, at, written, words, remedy, unopened: start < 0 && bare[end - 1] === "]" };
  }
  const words = isSpan ? text.slice(start + 1, end - 1) : text.slice(start, end);
  return { ...mark, from: start, to: mark.end, at, written, words, remedy: isSound ? mark.remedy : remedy };
}

const openingTag = new RegExp(tagPattern, "y");

/** Where the element whose opening tag ends at `from` is closed. */
export function closingTag(text: string, name: string, from: number): { start: number; end: number } | undefined {
  const tags = new RegExp(`<(/?)${name}(?=[\\s>/])[^<>]*>`, "gi");
  let depth = 1;
  for (let tag = matchAt(tags, text, from); tag; tag = tags.exec(text)) {
    depth += tag[1] ? -1 : 1;
    if (depth === 0) return { start: tag.index, end: tags.lastIndex };
  }
  return undefined;
}

function taggedSpan({ text, bare, secrecy }: Scan, at: number, isWhole: boolean): SecretSpan | undefined {
  const [written = ""] = matchAt(openingTag, text, at) ?? [];
  const secret = written ? judgeTag(written, secrecy) : undefined;
  const name = /^<([\w-]+)/.exec(written)?.[1] ?? "";
  // The parser takes a heading's section with it, and keeps the place of a cell.
  if (!secret || (!isWhole && /^(h\d|t[dh])$/i.test(name))) return undefined;
  const inside = at + written.length;
  const closing = closingTag(bare, name, inside);
  // In a lesson, it may be closed in a later paragraph.
  if (!closing && !isWhole) return undefined;
  const words = text.slice(inside, closing?.start);
  return { ...secret, from: at, to: closing?.end ?? text.length, at, written, words };
}

/** A fence that has run into the text, as when a formatter joins lines. */
function fencedSpan({ text, bare, secrecy }: Scan, at: number): SecretSpan | undefined {
  const [written = "", name = ""] = matchAt(/:{3,}\s*\{?\.?([\p{L}_-]+)\}?/uy, bare, at) ?? [];
  const secret = name && bare[at - 1] !== ":" ? judgeName(name, secrecy) : undefined;
  if (!secret) return undefined;
  const words = text.slice(at + written.length);
  const remedy = `Put "::: ${nameOf(secret, written)}" and the closing ":::" on lines of their own.`;
  return { from: at, to: text.length, at, written, words, remedy };
}

/** `isWhole` says that nothing goes on after this text, as with the value of a setting. None of them overlap. */
export function findSecretSpans(text: string, secrecy: Secrecy, isWhole = false): SecretSpan[] {
  if (!/\{|<[a-z]|:::/i.test(text)) return [];
  const bare = withoutCode(text);
  let openers: Map<number, number> | undefined;
  const opener = (close: number): number => {
    openers ??= bracketOpeners(bare);
    return openers.get(close) ?? -1;
  };
  const scan: Scan = { text, bare, secrecy, opener };
  const spans: SecretSpan[] = [];
  for (const { 0: sign, index } of bare.matchAll(/\\.|<!--.*?(?:-->|$)|\{|<(?=[a-z])|:::/gis)) {
    if (index < (spans.at(-1)?.to ?? 0)) continue;
    let span: SecretSpan | undefined;
    if (sign === "{") span = bracedSpan(scan, index);
    else if (sign === "<") span = taggedSpan(scan, index, isWhole);
    else if (sign === ":::") span = fencedSpan(scan, index);
    if (!span) continue;
    // A span takes in the earlier ones that it overlaps.
    for (let last = spans.at(-1); last && last.to > span.from; last = spans.at(-1)) {
      span.from = Math.min(span.from, last.from);
      spans.pop();
    }
    spans.push(span);
  }
  return spans;
}

/** A span, with the link that has no other words, and with a space that it would leave stranded. */
function widened(text: string, span: SecretSpan): { from: number; to: number } {
  let { from, to } = span;
  const address = text[from - 1] === "[" && text[from - 2] !== "!" && matchAt(/\](\([^()]*\)|\[[^[\]]*\])/y, text, to);
  if (address) {
    from--;
    to += address[0].length;
  }
  const strands = /[ \n]/.test(text.charAt(from - 1)) && /^[\s.,;:!?)\]]?$/.test(text.charAt(to));
  if (strands) from--;
  else if (from === 0 && /[ \n]/.test(text.charAt(to))) to++;
  return { from, to };
}

/** The text without its secrets. What is left keeps its place in the file. */
export function withoutSpans(source: Source, spans: SecretSpan[]): Source {
  const jumps: { at: number; by: number }[] = [];
  let text = "";
  let copied = 0;
  for (const span of spans) {
    const { from, to } = widened(source.text, span);
    text += source.text.slice(copied, Math.max(copied, from));
    copied = Math.max(copied, to);
    jumps.push({ at: text.length, by: copied - text.length });
  }
  return {
    text: text + source.text.slice(copied),
    at: (offset) => source.at(offset + (jumps.findLast(({ at }) => at <= offset)?.by ?? 0)),
  };
}

/** The text with its secrets, but without their marks. */
export function withoutMarks(text: string, spans: SecretSpan[]): string {
  let result = "";
  let copied = 0;
  for (const { from, to, words } of spans) {
    result += text.slice(copied, from) + words;
    copied = to;
  }
  return result + text.slice(copied);
}
