/** The ways to open a file with metadata: YAML, Pandoc's title block, and those that dialects add. */

import { declaredLanguage } from "../../model/lesson-language.ts";
import { type Report, stop } from "../../model/report.ts";
import type { Declared, Metadata } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { asText } from "../../model/values.ts";
import { readYaml } from "../yaml/index.ts";
import { type Line, toLines } from "./lines.ts";
import type { FrontMatter, Syntax } from "./reader.ts";

export interface FrontMatterOptions {
  /** The course's flavour, if its settings name one. */
  from?: string;
  syntax: Syntax;
  report: Report;
}

const none = (): FrontMatter => ({ metadata: {}, positions: {}, count: 0 });
const lineCount = (text: string): number => text.split("\n").length;

const keyLine = /^[a-z][\w-]*:(\s|$)/m;
/** A line that may keep the lesson from its readers, in YAML or TOML, however it is spaced. */
const draftLine = /^[ \t]*["']?(draft|published)["']?[ \t]*[:=][ \t]*["']?(true|false|yes|no)\b/im;

/** A rule, some prose and another rule are no metadata. */
function looksLikeMetadata(source: string): boolean {
  if (/^\s*(#.*\n\s*)*(\{|["']?[\p{L}_][\p{L}\p{N} _.-]{0,40}["']?:)/u.test(source)) return true;
  // The first key may be unusual, as "2col" or "og/title" is. Then a usual one must follow before any blank line.
  const [firstLines = ""] = `\n${source}`.split(/\n[ \t]*\n/, 1);
  return keyLine.test(firstLines);
}

/** Nobody can tell whether unread front matter means a draft, so if it seems to, the build stops. */
function reportUnread(source: string, position: Position, reason: string, report: Report): void {
  if (draftLine.test(source)) stop("unreadable-settings", position, { reason });
  report("front-matter-not-read", position, { reason });
}

/** Finds front matter that was not taken as such, because of a slip in its fences or its keys. */
function checkOpening(text: string, file: string, report: Report): void {
  const opening = /^\s*([-+–—]{2,}|—)(.*)\n/.exec(text);
  if (!opening) return;
  const [whole, fence, rest = ""] = opening;
  const following = text.slice(whole.length, whole.length + 50_000);
  // It ends at a fence, or at a blank line after which no key follows.
  const [source = ""] = following.split(/\n[ \t]*(?:[-+–—.]{3}|\n(?!\n|[\w-]+ ?[:=]))/, 1);
  const opensWithKey = /^[a-z][\w-]*(:(?!\/)| ?=)/.test(source);
  if (!/^\s*(#|$)/.test(rest) || !(opensWithKey || draftLine.test(source))) return;
  const closing = /^(---|\.\.\.|\+\+\+)[ \t]*$/m.exec(following);
  let reason = 'its lines are not of the form "name: value"';
  if (fence !== "---" || rest.trim()) reason = 'its first line is not "---"';
  else if (!closing) reason = 'no line of "---" closes it';
  const position = { file, line: lineCount(whole) - 1 };
  reportUnread(closing ? following.slice(0, closing.index) : source, position, reason, report);
}

function yamlBlock(text: string, file: string, report: Report): FrontMatter | undefined {
  const [opening, language] = /^\s*---([a-z]*)[ \t]*\n/.exec(text) ?? [];
  const closing = opening && /^(---|\.\.\.)[ \t]*$/m.exec(text.slice(opening.length));
  if (!opening || !closing) return undefined;
  const source = text.slice(opening.length, opening.length + closing.index);
  const start = { file, line: lineCount(opening) };
  const count = lineCount(opening + source);
  if (language && !/^(ya?ml|json)$/.test(language)) {
    const position = { file, line: start.line - 1 };
    if (draftLine.test(source))
      stop("unreadable-settings", position, { reason: `they are in "${language}", not YAML` });
    report("front-matter-not-yaml", position, { language });
    return { ...none(), count };
  }
  if (source.trim() && !looksLikeMetadata(source)) return undefined;
  const yaml = readYaml(source, start);
  if (yaml.fault !== undefined) return stop("unreadable-settings", yaml.position, { reason: yaml.fault });
  const { metadata, positions } = yaml;
  if (Object.keys(metadata).length === 0 && source.trim()) return undefined;
  const lang = metadata.lang === undefined && declaredLanguage(metadata);
  if (!lang) return { metadata, positions, count };
  return { metadata: { ...metadata, lang }, positions: { ...positions, lang: positions.language ?? start }, count };
}

function titleBlock(text: string, file: string): FrontMatter | undefined {
  const block = /^(?:%.*(?:\n[ \t]+\S.*)*(?:\n|$)){1,3}/.exec(text)?.[0];
  if (!block) return undefined;
  const [title = "", authors = "", date = ""] = block
    .split(/^%/m)
    .slice(1)
    .map((field) => field.trim());
  const metadata: Metadata = {};
  if (title) metadata.title = title.replace(/\s+/g, " ");
  if (authors) metadata.author = authors.split(/\s*[;\n]\s*/).filter(Boolean);
  if (date) metadata.date = date;
  return { metadata, positions: { title: { file, line: 1 } }, count: lineCount(block.trimEnd()) };
}

export function readFrontMatter(text: string, file: string, { from, syntax, report }: FrontMatterOptions): FrontMatter {
  if (!from?.includes("-yaml_metadata_block")) {
    const yaml = yamlBlock(text, file, report);
    if (yaml) return yaml;
    checkOpening(text, file, report);
  }
  const hasTitleBlocks = !/^(commonmark|gfm)|-pandoc_title_block/.test(from ?? "");
  for (const read of hasTitleBlocks ? [titleBlock, ...syntax.frontMatter] : syntax.frontMatter) {
    const found = read(text, file, from);
    if (found) return found;
  }
  return none();
}

/** A value of the metadata, as the lines of a block. */
export function linesOfValue(key: string, { metadata, positions }: Declared): Line[] {
  const value = asText(metadata[key]);
  return value ? toLines(`\n${value}\n`, positions[key] ?? { file: "" }) : [];
}
