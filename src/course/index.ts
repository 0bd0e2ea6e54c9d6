/** Files to a Course. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { frontMatterOf } from "../markdown/index.ts";
import type { CourseFile } from "../model/context.ts";
import type { Course, Edition } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import { type Report, type Sink, stop } from "../model/report.ts";
import type { Declared, Named, Settings } from "../model/settings.ts";
import { asBoolean, asText, asTexts } from "../model/values.ts";
import { uniqueIds } from "../text/identifier.ts";
import { bookFacts, checkKeys, nothing, ranked, readSettingsFile } from "./declared.ts";
import { divide } from "./divisions.ts";
import { type Entry, isIndex, lessonsUnder, listed } from "./entries.ts";
import type { Shelves } from "./files.ts";
import { readLabels } from "./labels.ts";
import { toLesson } from "./lesson.ts";
import { type Memory, parseAll } from "./parse-all.ts";
import { findLayout, type Layout, type Search } from "./projects/index.ts";
import { readSettings } from "./settings.ts";

export interface Reading {
  files: Shelves;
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
  beforeParsing?(settings: Settings, lessons: (Declared & { text: string })[], files: Shelves): void;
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
  const seen = new Set(appendices.map(({ file }) => file.path));
  const entries = [...main.filter(({ file }) => seen.size < seen.add(file.path).size), ...appendices];
  const hasHome = entries.some(
    ({ file }) => isIndex(posix.relative(root, file.path)) || /^readme\./i.test(posix.basename(file.path)),
  );
  const readme = hasHome || layout.entries ? undefined : first(posix.join(root, "README.md"), "README.md");
  return readme ? [{ file: readme, matter: "front", siteOnly: entries.length > 0 }, ...entries] : entries;
}

function slugMaker(root: string, report: Report): (entry: Entry, isHome: boolean) => string {
  const taken = new Map<string, string>();
  const unique = uniqueIds(["404"]);
  return ({ file: { path } }, isHome) => {
    const inside = [posix.relative(`/${root}`, `/${path}`), path, posix.basename(path)].find(
      (each) => !each.startsWith("../") && !path.startsWith("../"),
    );
    const wanted = isHome
      ? "index"
      : (inside ?? posix.basename(path)).replace(/\.\w+$/, "").replace(/^_(episodes|extras)\//, "");
    // Many disks do not tell capitals from small letters.
    const slug = wanted + unique(wanted.toLowerCase()).slice(wanted.toLowerCase().length);
    if (slug !== wanted)
      report(
        "same-page",
        { file: path },
        { other: taken.get(wanted.toLowerCase()) ?? "404.html", page: `${slug}.html` },
      );
    else taken.set(wanted.toLowerCase(), path);
    return slug;
  };
}

function bibliographies(own: Named[], lessons: (Declared & { path: string })[], files: Shelves): Named[] {
  const pooled = lessons.flatMap(({ metadata, positions, path }) =>
    asTexts(metadata.bibliography).map((name) => ({ name, position: positions.bibliography ?? { file: path } })),
  );
  if (own.length + pooled.length > 0) return [...own, ...pooled];
  const folders = new Set(["bib", "", ...files.roots.flatMap((root) => [posix.join(root, "bib"), root])]);
  const found = [...folders]
    .flatMap((folder) => files.list(folder))
    .filter(({ path }) => /(^|\/)[^./][^/]*\.bib$/i.test(path));
  return found.map(({ path }) => ({ name: path, position: { file: "" } }));
}

function titleSlug(title: string): string {
  const bare = title
    .normalize("NFKD")
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]/gu, "")
    .normalize("NFC")
    .toLowerCase();
  return [...bare.replace(/[^\p{L}\p{N}\p{M}]+/gu, "-")].slice(0, 60).join("").replace(/^-|-$/g, "") || "course";
}

export function readCourse({
  files,
  sink,
  named,
  flags,
  out,
  edition,
  drafts,
  memory,
  beforeParsing,
}: Reading): Course {
  const { report } = sink;
  const first: Search["first"] = (...names) =>
    names.map((name) => files.find(name, { file: "" }, { quiet: true }).found).find(Boolean);
  const search: Search = { files, out, report, first };
  const layout = findLayout(search);
  files.roots = layout.roots ?? [existsSync(join(files.folder, "content")) ? "content" : ""];
  const root = files.roots[0] ?? "";
  const ownFile =
    files.list("").find(({ path }) => /^course\.ya?ml$/i.test(path)) ?? first("course.yaml", "course.yml");
  const own = ownFile ? readSettingsFile(ownFile, files) : nothing;
  checkKeys(own, report);
  const chosen =
    named.length > 0 ? named.map((file): Entry => ({ file })) : chooseEntries(ranked(flags, own), layout, search);

  const opening = chosen.find((entry) => !entry.siteOnly)?.file;
  if (!opening) return stop("no-lessons", undefined, { folder: files.folder });
  const folders = new Set(["", root, posix.dirname(opening.path).replace(/^\.$/, "")]);
  const pandocFiles = [...folders]
    .flatMap((folder) => files.list(folder))
    .filter(({ path }) => /(^|\/)metadata[^/]*\.ya?ml$/i.test(path));
  const above = ranked(flags, own, layout.declared, ...pandocFiles.map((file) => readSettingsFile(file, files)));
  const from = asText(above.metadata.from);
  const isWanted = ({ file, instructorOnly }: Entry): boolean => {
    const { draft, published } = frontMatterOf(file, { files, from, report }).metadata;
    const isDraft = asBoolean(draft) || asBoolean(published) === false;
    return (drafts || !isDraft) && (edition === "instructor" || !instructorOnly);
  };
  const wanted = chosen.filter(isWanted);
  const lead = wanted.find((entry) => !entry.siteOnly) ?? stop("no-lessons", undefined, { folder: files.folder });
  const leadMatter = frontMatterOf(lead.file, { files, from, report });
  const settings = readSettings(ranked(above, bookFacts(leadMatter)), report);
  if (beforeParsing) {
    const texts = wanted.map(({ file }) => ({
      ...frontMatterOf(file, { files, from, report }),
      path: file.path,
      text: files.readText(file),
    }));
    beforeParsing({ ...settings, bibliography: bibliographies(settings.bibliography, texts, files) }, texts, files);
  }

  const options = {
    from,
    fromPosition: above.positions.from,
    project: layout.project,
    files,
    variables: { ...settings.metadata, title: settings.title },
  };
  const parsed = parseAll(
    wanted.map(({ file }) => file),
    options,
    layout.sharedLinks,
    memory,
  );
  const isListed = named.length > 0 || Boolean(layout.entries);
  const included = new Set(isListed ? [] : chosen.flatMap(({ file }) => parsed(file).includes));
  const entries = wanted.filter(
    ({ file }) => !included.has(file.path) || asTexts(above.metadata.lessons).includes(posix.relative(root, file.path)),
  );
  const slugOf = slugMaker(root, report);
  const read = entries.map((entry) => {
    const isHome =
      Boolean(entry.siteOnly) ||
      isIndex(posix.relative(root, entry.file.path)) ||
      (!isListed && /^readme\./i.test(entry.file.path) && entry === lead);
    const titlesCourse = entry === lead && (isHome || entries.length === 1 || layout.project === "bookdown");
    const fallback = isHome && !entry.siteOnly ? settings.title || undefined : undefined;
    const lesson = toLesson(entry, parsed(entry.file, sink), {
      titlesCourse,
      fallback,
      shift: Math.min(0, settings.headingShift),
    });
    // In Quarto and bookdown, the index is a chapter like any other unless its heading says not.
    const numbered =
      settings.numberSections && layout.entries && !lesson.body.some((node) => hasClass(node, "unnumbered"));
    const matter = isHome && entries.length > 1 && !numbered && !entry.matter ? "front" : lesson.matter;
    return { entry, lesson: { ...lesson, matter, slug: slugOf(entry, isHome) } };
  });
  const { lessons, parts } = divide(read);
  if (lessons.length === 0) return stop("empty-lessons", { file: lead.file.path }, {});
  const title = settings.title || (lessons.find((lesson) => !lesson.siteOnly)?.title ?? "");
  const bibliography = bibliographies(settings.bibliography, lessons, files);
  return {
    folder: files.folder,
    lessonsFolder: root,
    slug: titleSlug(title),
    settings: { ...settings, title, bibliography, headingShift: Math.max(0, settings.headingShift) },
    edition,
    labels: readLabels(settings, report),
    parts,
    lessons,
    omitted: chosen.filter((entry) => !wanted.includes(entry)).map(({ file }) => file.path),
    assets: new Map(),
  };
}
