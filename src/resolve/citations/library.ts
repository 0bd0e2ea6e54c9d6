/** The course's sources, from every bibliography that it names and from its own metadata. */
import type { Context, CourseFile } from "../../model/context.ts";
import { limits } from "../../model/limits.ts";
import { stop } from "../../model/report.ts";
import type { Declared, Settings } from "../../model/settings.ts";
import { asTexts } from "../../model/values.ts";
import { isExternal } from "../../text/url.ts";
import { addPreamble, bibtexSources, type Database, emptyDatabase } from "./bibliography/bibtex.ts";
import { cslFileSources, cslSources } from "./bibliography/csl-files.ts";
import { risSources } from "./bibliography/ris.ts";
import type { Source } from "./job.ts";

export type Reading = Pick<Context, "files" | "report">;

/** Each once, however often it is named. That all are missing stops the build. */
function bibliographyFiles({ bibliography }: Settings, { files, report }: Reading): CourseFile[] {
  const lookups = bibliography.map((named) => {
    const whole = /\.\w+$/.test(named.name) ? named.name : `${named.name}.bib`;
    return { ...named, lookup: isExternal(whole) ? undefined : files.find(whole, named.position) };
  });
  const anyFound = lookups.some(({ lookup }) => lookup?.found);
  const found = new Map<string, CourseFile>();
  for (const { name, position, lookup } of lookups) {
    const missing = lookup && !lookup.found && lookup.reason === "missing" ? lookup : undefined;
    if (!anyFound) stop("no-bibliography", position, { name, nearest: missing?.nearest });
    if (!lookup) report("remote-file", position, { what: "bibliography", name });
    if (missing) report("missing-file", position, { what: "bibliography", name, nearest: missing.nearest });
    if (lookup?.found) found.set(lookup.found.path, lookup.found);
  }
  return [...found.values()];
}

function sourcesIn(file: CourseFile, database: Database, { files, report }: Reading): Source[] {
  const text = files.readText(file, limits.bibliographyBytes);
  if (/\.ris$/i.test(file.path)) return risSources(text, file.path);
  if (/\.(json|ya?ml)$/i.test(file.path)) return cslFileSources(text, file.path, report);
  return bibtexSources(text, file.path, database, report);
}

/** By key. A source is also found under each of its aliases, unless that is another's own key. */
export function readLibrary(settings: Settings, lessons: Declared[], context: Reading): Map<string, Source> {
  const { report } = context;
  const library = new Map<string, Source>();
  const database = emptyDatabase();
  for (const tex of [...asTexts(settings.metadata.macros), ...asTexts(settings.metadata["header-includes"])]) {
    addPreamble(tex, database);
  }
  for (const file of bibliographyFiles(settings, context)) {
    for (const source of sourcesIn(file, database, context)) {
      const { key, position } = source;
      const earlier = library.get(key)?.position;
      if (earlier) report("duplicate-key", position, { key, first: `${earlier.file}:${earlier.line}` });
      else library.set(key, source);
    }
  }
  for (const { metadata, positions } of [settings, ...lessons]) {
    const origin = { markdown: true, positionOf: () => positions.references ?? { file: "" } };
    for (const source of cslSources(metadata.references, origin, report)) library.set(source.key, source);
  }
  for (const source of [...library.values()]) {
    for (const alias of source.aliases ?? []) if (!library.has(alias)) library.set(alias, source);
  }
  return library;
}
