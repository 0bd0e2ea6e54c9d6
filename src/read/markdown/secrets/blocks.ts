/** Finds the lines that are marked for the instructor, in any dialect, and however badly the marks are typed. */
import { judgeBlock, judgeName, type Secrecy, type Secret } from "../../../model/secret-names.ts";
import { isDivFence } from "../blocks/div.ts";
import { indentOf } from "../lines.ts";
import { judgeTag, looseAttributes, markAt, nameOf } from "./marks.ts";
import { closingTag } from "./spans.ts";
import { verbatimLines, withoutCode, withoutPrefix } from "./verbatim.ts";

export interface SecretBlock {
  form: "fence" | "heading" | "admonition" | "element";
  /** The line that marks it. */
  first: number;
  /** Its last line, which for a fence or an element is the one that closes it. */
  last: number;
  /** "instructor" or "solution". */
  name: string;
  /** A fence within it that the parser would take for text, and so end it too soon. */
  brokenFence?: number;
  /** Of an element: where its content starts in the first line, and ends in the last. */
  columns?: [number, number];
}

interface Scan {
  lines: string[];
  verbatim: boolean[];
  secrecy: Secrecy;
}

const fenceOpening = /^([:;：]{2,}(?: :+)?)\s*([^\s:].*)$/;

function judgeFence(rest: string, secrecy: Secrecy): Secret | undefined {
  if (rest.startsWith("{")) return judgeBlock(looseAttributes(rest.replace(/\}[^}"']*$/, ""), true), secrecy);
  const [word = ""] = rest.split(/[\s:{[]+/).filter(Boolean);
  return judgeName(word, secrecy) ?? judgeBlock(looseAttributes(/\{.*/.exec(rest)?.[0] ?? "", false), secrecy);
}

/** Two colons also start lines of Haskell and of batch files, so they open a block only before one word. */
function opensFence(text: string): boolean {
  return /^:{3,}\s*[^\s:]|^::\s*(\{.*\}|[\w-]+)\s*$/.test(text);
}

/** "::: note Some words :::" is a whole block that a formatter has joined. */
function isOneLine(text: string): boolean {
  return /^:+\s*(\{[^{}]*\}|[^\s{]+)\s+[^\s:{].*\s:{3,}\s*$/.test(text);
}

/** A block that was opened with a slip may be closed with one. */
function closesFence(text: string, wasSound: boolean): boolean {
  if (/^:{3,}\s*$/.test(text)) return true;
  return !wasSound && /^[:;：]{2,}\s*$|^[^:].*\s:{3,}\s*$/.test(text);
}

function fenceAt({ lines, verbatim, secrecy }: Scan, first: number): SecretBlock | undefined {
  const opening = withoutPrefix(lines[first] ?? "");
  const [, signs, rest = ""] = fenceOpening.exec(opening) ?? [];
  const secret = signs ? judgeFence(rest, secrecy) : undefined;
  if (!secret) return undefined;
  const block: SecretBlock = { form: "fence", first, last: first, name: nameOf(secret, rest) };
  /** For each open block, whether its fence is sound. */
  const open = isOneLine(opening) ? [] : [isDivFence(opening)];
  while (open.length > 0 && block.last < lines.length - 1) {
    block.last++;
    const index = block.last;
    const text = verbatim[index] ? "" : withoutPrefix(lines[index] ?? "");
    if (opensFence(text) && !isOneLine(text)) {
      open.push(isDivFence(text));
      if (!isDivFence(text)) block.brokenFence ??= index;
    } else if (closesFence(text, open.at(-1) ?? false)) open.pop();
  }
  return block;
}

/** A section ends at the next heading of its rank, or with the block that holds it. */
function headingAt({ lines, verbatim, secrecy }: Scan, first: number): SecretBlock | undefined {
  const line = withoutCode(lines[first] ?? "").trimEnd();
  const level = /^\s*(#{1,6})[^#]/.exec(line)?.[1]?.length;
  const brace = line.lastIndexOf("{");
  if (!level || brace <= 0) return undefined;
  const belongsToInline = /[\])`*_]/.test(line.charAt(brace - 1));
  const mark = belongsToInline ? undefined : markAt(line, brace, true, secrecy);
  if (!mark || mark.end !== line.length) return undefined;
  let depth = 0;
  let last = first;
  for (; last < lines.length - 1; last++) {
    const text = verbatim[last + 1] ? "" : (lines[last + 1] ?? "");
    if (isDivFence(text)) depth += opensFence(text.trim()) ? 1 : -1;
    const next = /^(#{1,6}) /.exec(text)?.[1]?.length ?? 7;
    if (depth < 0 || (depth === 0 && next <= level)) break;
  }
  return { form: "heading", first, last, name: nameOf(mark, line.slice(brace)) };
}

/** MkDocs's `!!! instructor`, which holds what is indented under it. */
function admonitionAt({ lines, secrecy }: Scan, first: number): SecretBlock | undefined {
  const opening = lines[first] ?? "";
  const name = /^(?:!!!|\?\?\?\+?)\s*([\p{L}_-]+)/u.exec(withoutPrefix(opening))?.[1];
  const secret = name && judgeName(name, secrecy);
  if (!secret) return undefined;
  const margin = opening.length - withoutPrefix(opening).length;
  const isBlank = (index: number): boolean => /^[\s>]*$/.test(lines[index] ?? "");
  const isIndented = (index: number): boolean => indentOf((lines[index] ?? "").replaceAll(">", " ")) > margin;
  let last = first;
  while (!isBlank(last + 1)) last++;
  while (last < lines.length - 1 && (isBlank(last + 1) || isIndented(last + 1))) last++;
  return { form: "admonition", first, last, name: nameOf(secret, name) };
}

/** HTML would end `<span>` or `<p>` with its paragraph, wherever the author has closed it. */
function elementAt({ lines, verbatim, secrecy }: Scan, first: number): SecretBlock | undefined {
  const line = withoutCode(lines[first] ?? "");
  // The cells of a drawn table share their lines.
  if (/^\s*[|+]/.test(line)) return undefined;
  for (const { 0: tag, 1: name = "", index } of line.matchAll(/<([a-z][\w-]*)[^<>]*>/gi)) {
    const secret = judgeTag(tag, secrecy);
    const start = index + tag.length;
    if (!secret || closingTag(line, name, start)) continue;
    const rest = lines
      .slice(first)
      .map((each, n) => (verbatim[first + n] ? " ".repeat(each.length) : withoutCode(each)));
    const text = rest.join("\n");
    const closing = closingTag(text, name, start);
    if (!closing) continue;
    const inside = text.slice(0, closing.start).split("\n");
    const columns: [number, number] = [start, inside.at(-1)?.length ?? 0];
    return { form: "element", first, last: first + inside.length - 1, name: nameOf(secret, tag), columns };
  }
  return undefined;
}

export function findSecretBlocks(lines: string[], secrecy: Secrecy): SecretBlock[] {
  const mayMark = /[:;：]{2}|!!!|\?\?\?|^\s*#.*\{|<[a-z]/i;
  if (!lines.some((line) => mayMark.test(line))) return [];
  const scan: Scan = { lines, verbatim: verbatimLines(lines), secrecy };
  const blocks: SecretBlock[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (scan.verbatim[index] || !mayMark.test(lines[index] ?? "")) continue;
    const block = fenceAt(scan, index) ?? headingAt(scan, index) ?? admonitionAt(scan, index) ?? elementAt(scan, index);
    if (!block) continue;
    blocks.push(block);
    // A sound heading is the parser's to deal with, and the blocks under it may hold definitions.
    if (block.form !== "heading") index = block.last;
  }
  return blocks;
}
