/** Other files written into a lesson, in the forms that dialects supply. */
import { posix } from "node:path";
import type { CourseFile, CourseFiles } from "../../model/context.ts";
import { limits, megabytes } from "../../model/limits.ts";
import { stop } from "../../model/report.ts";
import type { Metadata } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { readFrontMatter } from "./front-matter.ts";
import { type Line, toLines } from "./lines.ts";
import type { Include, Reader } from "./reader.ts";

/** One lesson while its includes are expanded. */
interface Expansion {
  lesson: CourseFile;
  files: CourseFiles;
  reader: Reader;
  lines: Line[];
  /** The paths of the files that were included whole. */
  included: Set<string>;
  count: number;
  bytes: number;
  /** The marks that opened the code block that we are in. */
  fence?: string;
}

/** A file whose lines are being expanded. */
interface Holder {
  /** The files that lead to it, and itself. */
  chain: string[];
  metadata: Metadata;
}

interface Request extends Include {
  /** The text of its line on each side. */
  before: string;
  after: string;
}

function firstRequest(text: string, { metadata }: Holder, { reader, fence }: Expansion): Request | undefined {
  if (text.length >= 5000) return undefined;
  const matches = reader.syntax.includes.flatMap((form) => {
    const match = form.pattern.exec(text);
    return match ? [{ form, match }] : [];
  });
  const [first] = matches.sort((a, b) => a.match.index - b.match.index);
  if (!first) return undefined;
  const before = text.slice(0, first.match.index);
  const after = text.slice(first.match.index + first.match[0].length);
  const inCode = fence !== undefined;
  const inCodeSpan = !inCode && before.split("`").length % 2 === 0;
  if (before.endsWith("\\") || inCodeSpan) return undefined;
  const alone = !inCode && !(before + after).trim() && !/^\s{4}|^\t/.test(text);
  const include = first.form.read(first.match, { inCode, alone, metadata }, reader);
  return include && { ...include, before, after };
}

function locate(include: Include, position: Position, { files, reader }: Expansion): CourseFile | undefined {
  const { name, optional, candidates = [] } = include;
  const paths = [...candidates, name].flatMap((each) => [each, `_includes/${each}`]);
  const existing = paths.find((path) => files.find(path, position, { quiet: true }).found);
  if (!existing && optional) return undefined;
  const lookup = files.find(existing ?? name, position);
  if (!lookup.found && lookup.reason === "missing") {
    reader.report("missing-file", position, { what: "included file", name, nearest: lookup.nearest });
  }
  return lookup.found;
}

function refuse(position: Position, what: string, limit: string): never {
  return stop("limit-exceeded", position, { what, limit, remedy: "Split the lesson, or include less in it." });
}

function grow(bytes: number, position: Position, expansion: Expansion): void {
  expansion.bytes += bytes;
  if (expansion.bytes > limits.lessonBytes) {
    refuse(position, "this lesson, with what it includes,", megabytes(limits.lessonBytes));
  }
}

/** Keeps a line that includes nothing, and notes whether it opens or closes a code block. */
function keep(line: Line, expansion: Expansion): void {
  const [, marks, info = ""] = /^[\s>]*(`{3,}|~{3,})([^`]*)$/.exec(line.text) ?? [];
  if (marks && !expansion.fence) expansion.fence = marks;
  else if (marks && expansion.fence && marks.startsWith(expansion.fence) && !info.trim()) expansion.fence = undefined;
  let { text } = line;
  for (const form of expansion.reader.syntax.includes) text = form.unescape?.(text) ?? text;
  expansion.lines.push(text === line.text ? line : { ...line, text });
}

function checkLimits(file: CourseFile, position: Position, { chain }: Holder, expansion: Expansion): void {
  if (chain.includes(file.path) && !expansion.fence) stop("include-cycle", position, { chain: [...chain, file.path] });
  if (chain.length > limits.includeDepth) refuse(position, "the depth of these includes", String(limits.includeDepth));
  expansion.count++;
  if (expansion.count > limits.includesInLesson) {
    refuse(position, "the number of includes", String(limits.includesInLesson));
  }
}

function insert(file: CourseFile, request: Request, position: Position, holder: Holder, expansion: Expansion): void {
  const { files, reader, lesson, fence } = expansion;
  const { before, after, name, part } = request;
  checkLimits(file, position, holder, expansion);
  const text = files.readText(file, limits.lessonBytes).replace(/\n$/, "");
  grow(Buffer.byteLength(text), position, expansion);

  const isWhole = !fence && !part;
  if (isWhole) expansion.included.add(file.path);
  const front = isWhole ? readFrontMatter(text, file.path, reader) : undefined;
  const all = toLines(text, { file: file.path, includedBy: lesson.path }).slice(front?.count);
  const selected = part ? part.select(all) : all;
  if (!selected) reader.report("missing-anchor", position, { name, anchor: part?.name ?? "" });

  // Each further line is indented like the first.
  const margin = before.replace(/[^\s>]/g, " ");
  grow(margin.length * Math.max(0, (selected?.length ?? 0) - 1), position, expansion);
  const placed = (selected ?? []).map((line, index) => ({ ...line, text: (index ? margin : before) + line.text }));
  const last = placed.at(-1);
  if (last) last.text += after;
  if (fence) {
    for (const line of placed) expansion.lines.push(line);
    return;
  }

  const countBefore = expansion.lines.length;
  expand(placed, { chain: [...holder.chain, file.path], metadata: front?.metadata ?? {} }, expansion);
  // A file's last paragraph ends with it, unless the text or a table goes on after it.
  const goesOn = (before + after).trim() || last?.text.includes("|") || expansion.fence;
  if (!goesOn && expansion.lines.length > countBefore) expansion.lines.push({ text: "", at: position });
}

function expand(lines: Line[], holder: Holder, expansion: Expansion): void {
  for (const line of lines) {
    const request = firstRequest(line.text, holder, expansion);
    const file = request && locate(request, line.at, expansion);
    if (request && file) {
      insert(file, request, line.at, holder, expansion);
    } else if (request && !request.optional) {
      const query = `${posix.basename(request.name)}?`;
      const shown = expansion.fence ? query : `**${query}**`;
      expansion.lines.push({ ...line, text: request.before + shown + request.after });
    } else keep(line, expansion);
  }
}

export function expandIncludes(
  lines: Line[],
  lesson: CourseFile,
  files: CourseFiles,
  reader: Reader,
): { lines: Line[]; includes: string[] } {
  const bytes = Buffer.byteLength(files.readText(lesson, limits.lessonBytes));
  const expansion: Expansion = { lesson, files, reader, lines: [], included: new Set(), count: 0, bytes };
  expand(lines, { chain: [lesson.path], metadata: reader.metadata }, expansion);
  return { lines: expansion.lines, includes: [...expansion.included] };
}
