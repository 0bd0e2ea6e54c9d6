/** The course's sources, from every bibliography that it names and from its own metadata. */
import { parse } from "yaml";
import type { Context, CourseFile } from "../../model/context.ts";
import { limits } from "../../model/limits.ts";
import { type Report, stop } from "../../model/report.ts";
import type { Declared, Settings } from "../../model/settings.ts";
import type { Position } from "../../model/tree.ts";
import { unescaped } from "../../read/markdown/escapes.ts";
import { isExternal } from "../../text/url.ts";
import { bibtexSources, type Shared } from "./bibtex.ts";
import { isObject, type Json, type Source } from "./job.ts";

export type Reading = Pick<Context, "files" | "report">;

function cslSources(list: Json | undefined, at: (key: string) => Position, report: Report): Source[] {
  return (Array.isArray(list) ? list : []).filter(isObject).flatMap((item) => {
    const key = unescaped(String(item["citation-key"] ?? item.id ?? ""));
    if (!key) report("bad-entry", at(""), { key: String(item.title ?? "").slice(0, 30), reason: 'it has no "id"' });
    const keys = new Set([key, unescaped(String(item.id ?? ""))].filter((each) => each && !each.includes("://")));
    return [...keys].map((each) => ({ key: each, position: at(each), read: () => ({ format: "csl" as const, item }) }));
  });
}

function risSources(text: string, file: string): Source[] {
  let line = 1;
  return text.split(/^(?=TY {1,2}- )/m).flatMap((record) => {
    const position = { file, line };
    line += record.split("\n").length - 1;
    const field = (tags: string): string => new RegExp(`^(?:${tags}) {1,2}- (.*)`, "m").exec(record)?.[1]?.trim() ?? "";
    // With no ID, Pandoc makes the key of the first author's name and the year.
    const key = field("ID") || `${field("AU|A1").split(",")[0]}_${field("PY|Y1|DA").slice(0, 4)}`.replaceAll(" ", "");
    return record.startsWith("TY") ? { key, position, read: () => ({ format: "ris" as const, text: record }) } : [];
  });
}

function sourcesIn(file: CourseFile, shared: Shared, { files, report }: Reading): Source[] {
  const text = files.readText(file, limits.bibliographyBytes);
  if (/\.ris$/i.test(file.path)) return risSources(text, file.path);
  if (!/\.(json|ya?ml)$/i.test(file.path)) return bibtexSources(text, file.path, shared, report);
  let list: Json;
  try {
    list = /\.json$/i.test(file.path)
      ? JSON.parse(text)
      : parse(text.replace(/\n---\s*$/, ""), { schema: "failsafe", logLevel: "error" });
  } catch (fault) {
    return stop(
      "unreadable-bibliography",
      { file: file.path },
      { reason: String(fault instanceof Error && fault.message).split("\n")[0] ?? "" },
    );
  }
  const lines = new Map(
    text.split("\n").map((line, index) => [/\bid"?:\s*["']?([^"',\s]+)/.exec(line)?.[1], index + 1]),
  );
  return cslSources(
    isObject(list) ? (list.references ?? list.items) : list,
    (key) => ({ file: file.path, line: lines.get(key) }),
    report,
  );
}

export function readLibrary(settings: Settings, lessons: Declared[], context: Reading): Map<string, Source> {
  const { files, report } = context;
  const lookups = settings.bibliography.map((named) => {
    const whole = /\.\w+$/.test(named.name) ? named.name : `${named.name}.bib`;
    return { ...named, lookup: isExternal(whole) ? undefined : files.find(whole, named.position) };
  });
  const [first] = lookups;
  const present = lookups.some(({ lookup }) => lookup?.found);
  const library = new Map<string, Source>();
  const shared: Shared = { strings: new Map(), entries: new Map() };
  const seen = new Set<string>();
  for (const { name, position, lookup } of lookups) {
    const nearest = lookup && !lookup.found && lookup.reason === "missing" ? lookup.nearest : undefined;
    if (!present) stop("no-bibliography", first?.position, { name, nearest });
    if (!lookup) report("remote-file", position, { what: "bibliography", name });
    else if (!lookup.found && lookup.reason === "missing")
      report("missing-file", position, { what: "bibliography", name, nearest });
    if (!lookup?.found || seen.size === seen.add(lookup.found.path).size) continue;
    for (const source of sourcesIn(lookup.found, shared, context)) {
      const earlier = library.get(source.key)?.position;
      if (earlier)
        report("duplicate-key", source.position, { key: source.key, first: `${earlier.file}:${earlier.line}` });
      else library.set(source.key, source);
    }
  }
  for (const { metadata, positions } of [settings, ...lessons]) {
    for (const source of cslSources(metadata.references, () => positions.references ?? { file: "" }, report))
      library.set(source.key, source);
  }
  return library;
}
