/** Which files are lessons, and the settings that are known before any of them is read. */

import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { CourseFile } from "../model/context.ts";
import { type Edition, pagesFolder } from "../model/course.ts";
import { readLevels } from "../model/levels.ts";
import { type Sink, stop } from "../model/report.ts";
import type { Declared, Settings } from "../model/settings.ts";
import { checkKeys, nothing, ranked, readSettingsFile } from "./course/declared.ts";
import { type Entry, isIndex, lessonsUnder, listed } from "./course/entries.ts";
import type { CourseFolder } from "./course/files.ts";
import type { Layout, Search } from "./course/layout.ts";
import { reportLeftOut } from "./course/left-out.ts";
import type { Memory } from "./course/parse-all.ts";
import { findLayout, findSyntax } from "./dialects/index.ts";
import type { Syntax } from "./markdown/reader.ts";

export interface Reading {
  files: CourseFolder;
  sink: Sink;
  /** The lessons that the command line names, if any. */
  named: CourseFile[];
  /** Settings from the command line. */
  flags: Declared;
  /** Absolute. */
  out: string;
  edition: Edition;
  drafts: boolean;
  memory: Memory;
  /** May start work that needs only the settings and the lessons as text. */
  beforeParsing?(settings: Settings, lessons: (Declared & { text: string })[], files: CourseFolder): void;
}

function chooseEntries(
  { metadata, positions }: Declared,
  layout: Layout,
  { files, out, report, first }: Search,
): Entry[] {
  const root = files.roots[0] ?? "";
  const list = (key: string): Entry[] => listed(metadata[key], positions[key] ?? { file: "" }, files, out, report);
  const appendices = list("appendices").map((entry): Entry => ({ ...entry, matter: "appendix" }));
  const main = metadata.lessons ? list("lessons") : (layout.entries?.() ?? lessonsUnder(root, files, out));
  const isTemplate = ({ file }: Entry): boolean =>
    Boolean(metadata.eleventy) && file.path.startsWith(`${pagesFolder}/`);
  const seen = new Set(appendices.map(({ file }) => file.path));
  const entries: Entry[] = [];
  for (const entry of main) {
    if (!seen.has(entry.file.path) && !isTemplate(entry)) entries.push(entry);
    seen.add(entry.file.path);
  }
  entries.push(...appendices);
  const hasHome = entries.some(
    ({ file }) => isIndex(posix.relative(root, file.path)) || /^readme\./i.test(posix.basename(file.path)),
  );
  const readme = hasHome || layout.entries ? undefined : first(posix.join(root, "README.md"), "README.md");
  return readme ? [{ file: readme, matter: "front", siteOnly: entries.length > 0 }, ...entries] : entries;
}

/** What the course's own files and the command line say, before any lesson is read. */
export interface Outline {
  search: Search;
  layout: Layout;
  chosen: Entry[];
  /** The settings that rank above the first lesson's. */
  above: Declared;
  syntax: Syntax;
}

export function readOutline({ files, sink, named, flags, out }: Reading): Outline {
  const { report } = sink;
  const first: Search["first"] = (...names) =>
    names.map((name) => files.find(name, { file: "" }, { quiet: true }).found).find(Boolean);
  const search: Search = { files, out, report, first };
  const layout = findLayout(search);
  files.roots = layout.roots ?? [existsSync(join(files.folder, "content")) ? "content" : ""];
  const ownFile =
    files.list("").find(({ path }) => /^course\.ya?ml$/i.test(path)) ?? first("course.yaml", "course.yml");
  const own = ownFile ? readSettingsFile(ownFile, files) : nothing;
  checkKeys(own, report);
  sink.setLevels(readLevels(ranked(flags, own), report));
  const chosen =
    named.length > 0 ? named.map((file): Entry => ({ file })) : chooseEntries(ranked(flags, own), layout, search);

  const opening = chosen.find((entry) => !entry.siteOnly)?.file;
  if (!opening) {
    reportLeftOut({ layout, metadata: ranked(flags, own).metadata, chosen, lessons: [], secrets: [] }, search);
    return stop("no-lessons", undefined, { folder: files.folder });
  }
  const folders = new Set(["", files.roots[0] ?? "", posix.dirname(opening.path).replace(/^\.$/, "")]);
  const pandocFiles = [...folders]
    .flatMap((folder) => files.list(folder))
    .filter(({ path }) => /(^|\/)metadata[^/]*\.ya?ml$/i.test(path));
  const above = ranked(flags, own, layout.declared, ...pandocFiles.map((file) => readSettingsFile(file, files)));
  return { search, layout, chosen, above, syntax: findSyntax(layout, search) };
}
