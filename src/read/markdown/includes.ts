/** Other files written into a lesson, in the spellings of Quarto, mdBook, MultiMarkdown and Jekyll. */
import { posix } from "node:path";
import type { CourseFile, CourseFiles } from "../../model/context.ts";
import { limits, megabytes } from "../../model/limits.ts";
import { type Report, stop } from "../../model/report.ts";
import type { Position } from "../../model/tree.ts";
import { asText } from "../../model/values.ts";
import { readFrontMatter } from "./front-matter.ts";
import { type Line, toLines } from "./lines.ts";

interface Include {
  name: string;
  /** mdBook's lines or anchor. */
  part?: string;
  /** With no such file, the braces are only text. */
  optional?: boolean;
  before: string;
  after: string;
}

const pattern =
  /(\\?)(?:(?<!\{)\{\{<\s*include\s+["']?([^"'>]+?)["']?\s*>\}\}|\{\{\s*#(?:include|rustdoc_include|playground)\s+([^\s:}]+)(?::([^\s}]*))?[^}]*\}\}|\{%-?\s*include(?:_relative)?\s+([\w./-]+)\s*-?%\}|\{\{([^\s{}<#][^{}]{0,300}\.[\w*]+)\}\})/;

function includeIn(text: string, inCode: boolean, multimarkdown: boolean): Include | undefined {
  const match = /\{[{%]/.test(text) && text.length < 5000 ? pattern.exec(text) : null;
  if (!match) return undefined;
  const [whole, escaped, quarto, mdbook, part, jekyll, transcluded] = match;
  const around = { before: text.slice(0, match.index), after: text.slice(match.index + whole.length) };
  if (escaped || (!inCode && around.before.split("`").length % 2 === 0)) return undefined;
  if (mdbook || quarto) return { name: mdbook ?? quarto ?? "", part, ...around };
  if (jekyll) return inCode ? undefined : { name: jekyll, optional: true, ...around };
  const alone = !inCode && !(around.before + around.after).trim() && !/^\s{4}|^\t/.test(text);
  const named = alone && /\.(md|mmd|txt|markdown|\*)$/i.test(transcluded ?? "");
  return transcluded && (multimarkdown || !inCode) ? { name: transcluded, optional: !named, ...around } : undefined;
}

/** `4`, `4:9`, `4:`, `:9`, or the name between `ANCHOR:` and `ANCHOR_END:`. */
function partOf(lines: Line[], part: string | undefined): Line[] | undefined {
  if (!part) return lines;
  const range = /^(\d*)(:?)(\d*)$/.exec(part);
  if (range)
    return lines.slice(Math.max(0, Number(range[1]) - 1), range[2] ? Number(range[3]) || undefined : Number(range[1]));
  const marked = (word: string): number =>
    lines.findIndex(({ text }) => /ANCHOR(?:_END)?:\s*[\w-]+/.exec(text)?.[0].replace(/\s/g, "") === `${word}:${part}`);
  const [start, end] = [marked("ANCHOR"), marked("ANCHOR_END")];
  return start < 0
    ? undefined
    : lines.slice(start + 1, end < 0 ? undefined : end).filter(({ text }) => !/ANCHOR(_END)?:/.test(text));
}

export interface Including {
  files: CourseFiles;
  report: Report;
  lesson: CourseFile;
  multimarkdown: boolean;
  /** MultiMarkdown's `Transclude Base`. */
  base?: string;
}

export function expandIncludes(
  start: Line[],
  { files, report, lesson, multimarkdown, base }: Including,
): { lines: Line[]; includes: string[] } {
  const result: Line[] = [];
  const includes = new Set<string>();
  let count = 0;
  let size = Buffer.byteLength(files.readText(lesson, limits.lessonBytes));
  let fence: string | undefined;
  const refuse = (position: Position, what: string, limit: string): never =>
    stop("limit-exceeded", position, { what, limit, remedy: "Split the lesson, or include less in it." });

  const grow = (bytes: number, position: Position): void => {
    size += bytes;
    if (size > limits.lessonBytes)
      refuse(position, "this lesson, with what it includes,", megabytes(limits.lessonBytes));
  };

  const locate = ({ name, optional }: Include, position: Position, folder?: string): CourseFile | undefined => {
    const names = name.endsWith(".*")
      ? ["html", "md", "txt"].map((extension) => name.replace(/\*$/, extension))
      : [name];
    const candidates = names.flatMap((each) => [
      ...(folder ? [posix.join(folder, each)] : []),
      each,
      `_includes/${each}`,
    ]);
    const existing = candidates.find((each) => files.find(each, position, { quiet: true }).found);
    if (!existing && optional) return undefined;
    const lookup = files.find(existing ?? name, position);
    if (!lookup.found && lookup.reason === "missing")
      report("missing-file", position, { what: "included file", name, nearest: lookup.nearest });
    return lookup.found;
  };

  const expand = (lines: Line[], chain: string[], folder?: string): void => {
    for (const line of lines) {
      const include = includeIn(line.text, fence !== undefined, multimarkdown);
      const file = include && locate(include, line.at, folder);
      if (!include || (!file && include.optional)) {
        const run = /^[\s>]*(`{3,}|~{3,})([^`]*)$/.exec(line.text);
        if (run?.[1]) fence = fence ? (run[1].startsWith(fence) && !run[2]?.trim() ? undefined : fence) : run[1];
        result.push(line.text.includes("\\{{#") ? { ...line, text: line.text.replaceAll("\\{{#", "{{#") } : line);
        continue;
      }
      const { before, after, name, part } = include;
      if (!file) {
        result.push({
          ...line,
          text: `${before}${fence ? `${posix.basename(name)}?` : `**${posix.basename(name)}?**`}${after}`,
        });
        continue;
      }
      if (chain.includes(file.path) && !fence) stop("include-cycle", line.at, { chain: [...chain, file.path] });
      if (chain.length > limits.includeDepth)
        refuse(line.at, "the depth of these includes", String(limits.includeDepth));
      if (++count > limits.includesInLesson) refuse(line.at, "the number of includes", String(limits.includesInLesson));
      const text = files.readText(file, limits.lessonBytes).replace(/\n$/, "");
      grow(Buffer.byteLength(text), line.at);
      if (!fence && !part) includes.add(file.path);
      const front = fence || part ? undefined : readFrontMatter(text, file.path, undefined, report);
      const all = toLines(text, { file: file.path, includedBy: lesson.path }).slice(front?.count);
      const chosen = partOf(all, part);
      if (!chosen) report("missing-anchor", line.at, { name, anchor: part ?? "" });
      const margin = before.replace(/[^\s>]/g, " ");
      // Each further line is indented like the first.
      grow(margin.length * Math.max(0, (chosen?.length ?? 0) - 1), line.at);
      const placed = (chosen ?? []).map((each, index) => ({ ...each, text: (index ? margin : before) + each.text }));
      const inner = [...chain, file.path];
      const [last, mark] = [placed.at(-1), result.length];
      if (last) last.text += after;
      if (fence) for (const each of placed) result.push(each);
      else expand(placed, inner, asText(front?.metadata["transclude-base"]));
      // A file's last paragraph ends with it, unless the text goes on in the same line.
      if (!fence && !(before + after).trim() && result.length > mark && !last?.text.includes("|"))
        result.push({ text: "", at: line.at });
    }
  };
  expand(start, [lesson.path], base);
  return { lines: result, includes: [...includes] };
}
