/** The three ways to open a file with metadata: YAML, Pandoc's title block, and MultiMarkdown's bare keys. */
import { type Report, stop } from "../model/report.ts";
import type { Declared, Metadata } from "../model/settings.ts";
import { readYaml } from "../text/yaml.ts";

export interface FrontMatter extends Declared {
  /** How many lines it takes. */
  count: number;
  multimarkdown?: boolean;
}

const none = (): FrontMatter => ({ metadata: {}, positions: {}, count: 0 });
const lineCount = (text: string): number => text.split("\n").length;

function yamlBlock(text: string, file: string, report: Report): FrontMatter | undefined {
  const [opening, language] = /^\s*---([a-z]*)[ \t]*\n/.exec(text) ?? [];
  const closing = opening && /^(---|\.\.\.)[ \t]*$/m.exec(text.slice(opening.length));
  if (!opening || !closing) return undefined;
  const source = text.slice(opening.length, opening.length + closing.index);
  const [start, count] = [{ file, line: lineCount(opening) }, lineCount(opening + source)];
  if (language && !/^(ya?ml|json)$/.test(language)) {
    report("front-matter-not-yaml", { file, line: start.line - 1 }, { language });
    return { ...none(), count };
  }
  // A rule, some prose and another rule are no metadata.
  if (source.trim() && !/^\s*(#.*\n\s*)*(\{|["']?[\p{L}_][\p{L}\p{N} _.-]{0,40}["']?:)/u.test(source)) return undefined;
  const yaml = readYaml(source, start);
  if (yaml.fault !== undefined) return stop("unreadable-settings", yaml.position, { reason: yaml.fault });
  return Object.keys(yaml.metadata).length > 0 || !source.trim()
    ? { metadata: yaml.metadata, positions: yaml.positions, count }
    : undefined;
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

const pandocNames: Record<string, string> = {
  language: "lang",
  copyright: "rights",
  bibtex: "bibliography",
  authors: "author",
};
const knownKeys =
  /^(title|subtitle|authors?|date|version|css|language|keywords|copyright|bibtex|baseheaderlevel|transcludebase|mmd(head|foot)er|htmlheader|latex\w+)$/;

/** It looks like a paragraph with a colon, so unless the dialect is known it must open with a known key. */
function bareKeys(text: string, file: string, certain: boolean): FrontMatter | undefined {
  const lines = /^(?:.*\S.*(?:\n|$))*/.exec(text.slice(0, 50_000))?.[0].trimEnd().split("\n") ?? [];
  const found: FrontMatter = { ...none(), count: lines.length, multimarkdown: true };
  let key: string | undefined;
  for (const [index, line] of lines.entries()) {
    const [, name, value = ""] = /^([A-Za-z][\w -]{0,40}):(?!\/\/)\s*(.*)$/.exec(line) ?? [];
    const bare = name?.toLowerCase().replace(/[\s-]/g, "");
    if (index === 0 && !(bare && value && (certain || knownKeys.test(bare)))) return undefined;
    if (name && bare) {
      key = Object.hasOwn(pandocNames, bare)
        ? (pandocNames[bare] ?? bare)
        : name.toLowerCase().trim().replace(/\s+/g, "-");
      found.metadata[key] = value.trim();
      found.positions[key] = { file, line: index + 1 };
    } else if (!certain && !/^[\s<]/.test(line)) return undefined;
    else if (key) found.metadata[key] += ` ${line.trim()}`;
  }
  if (typeof found.metadata.bibliography === "string")
    found.metadata.bibliography = found.metadata.bibliography.replace(/(\.bib)?$/, ".bib");
  return key ? found : undefined;
}

export function readFrontMatter(text: string, file: string, from: string | undefined, report: Report): FrontMatter {
  const yaml = from?.includes("-yaml_metadata_block") ? undefined : yamlBlock(text, file, report);
  if (yaml) return yaml;
  const isMultimarkdown = /^multimarkdown|mmd/.test(from ?? "");
  const pandoc = !/^(commonmark|gfm)|-pandoc_title_block/.test(from ?? "");
  return (
    (pandoc ? titleBlock(text, file) : undefined) ??
    (!from || isMultimarkdown ? bareKeys(text, file, isMultimarkdown) : undefined) ??
    none()
  );
}
