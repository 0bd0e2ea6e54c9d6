import type { FrontMatter } from "../../markdown/reader.ts";

const pandocNames: Record<string, string> = {
  language: "lang",
  copyright: "rights",
  bibtex: "bibliography",
  authors: "author",
};
const knownKeys =
  /^(title|subtitle|authors?|date|version|css|language|keywords|copyright|bibtex|baseheaderlevel|transcludebase|mmd(head|foot)er|htmlheader|latex\w+)$/;

/** Keys with no fences look like a paragraph with a colon, so unless `from` says MultiMarkdown they must open with a known key. */
export function bareKeys(text: string, file: string, from: string | undefined): FrontMatter | undefined {
  const certain = /^multimarkdown|mmd/.test(from ?? "");
  if (from && !certain) return undefined;
  const lines = /^(?:.*\S.*(?:\n|$))*/.exec(text.slice(0, 50_000))?.[0].trimEnd().split("\n") ?? [];
  const found: FrontMatter = { metadata: {}, positions: {}, count: lines.length, from: "multimarkdown" };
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
