/** Files to a Course. */

import { posix } from "node:path";
import { className } from "../model/class-names.ts";
import type { Course, Lesson, Matter } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import { stop } from "../model/report.ts";
import type { Declared, Named, Settings } from "../model/settings.ts";
import { asText, asTexts } from "../model/values.ts";
import { bookSettings, declaredAt, nothing, ranked } from "./course/declared.ts";
import { divide } from "./course/divisions.ts";
import { type Entry, isIndex } from "./course/entries.ts";
import type { CourseFolder } from "./course/files.ts";
import { reportLeftOut } from "./course/left-out.ts";
import { toLesson } from "./course/lesson.ts";
import { hasNoText, isAboutCourse, passOnMetadata, showsNothing } from "./course/metadata-file.ts";
import { parseAll } from "./course/parse-all.ts";
import { courseScreen, digestOf, isEmptied, screenEntries } from "./course/secrets.ts";
import { slugMaker, titleSlug } from "./course/slugs.ts";
import { frontMatterOf } from "./markdown/index.ts";
import type { Screen } from "./markdown/reader.ts";
import { isDraft } from "./markdown/secrets/keys.ts";
import { screenMetadata } from "./markdown/secrets/values.ts";
import { type Outline, type Reading, readOutline } from "./outline.ts";
import { readSettings } from "./settings/index.ts";
import { readLabels } from "./settings/labels.ts";

function bibliographies(own: Named[], lessons: (Declared & { path: string })[], files: CourseFolder): Named[] {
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

/** The lessons of an edition, parsed. */
interface Parsing {
  entries: Entry[];
  lead: Entry;
  settings: Settings;
  screen: Screen;
  parsed: ReturnType<typeof parseAll>;
}

function parseEntries(wanted: Entry[], outline: Outline, reading: Reading): Parsing {
  const { layout, above, syntax } = outline;
  const { files, sink, edition, drafts, memory, beforeParsing } = reading;
  const { report } = sink;
  const from = asText(above.metadata.from);
  const lead = wanted.find((entry) => !entry.siteOnly) ?? stop("no-lessons", undefined, { folder: files.folder });
  const leadMatter = frontMatterOf(lead.file, { files, from, syntax, report });
  const speaksForCourse = isIndex(posix.basename(lead.file.path)) || hasNoText(files.readText(lead.file), leadMatter);
  const screen = courseScreen(above, speaksForCourse ? leadMatter : nothing, edition, report);
  const hiding = screen.secrecy.hidesSolutions ? declaredAt({ solutions: "instructor" }, { file: "" }) : nothing;
  const settings = readSettings(screenMetadata(ranked(hiding, above, bookSettings(leadMatter)), screen), report);
  if (beforeParsing) {
    const texts = wanted.map(({ file }) => ({
      ...frontMatterOf(file, { files, from, syntax, report }),
      path: file.path,
      text: files.readText(file),
    }));
    beforeParsing({ ...settings, bibliography: bibliographies(settings.bibliography, texts, files) }, texts, files);
  }
  const options = {
    from,
    fromPosition: above.positions.from,
    usualFrom: layout.from,
    syntax,
    files,
    variables: { ...settings.metadata, title: settings.title },
    edition,
    secrecy: screen.secrecy,
  };
  const list = wanted.map(({ file }) => file);
  const parsed = parseAll(list, options, layout, memory);
  const isWithheld = ({ file }: Entry): boolean => {
    const lesson = parsed(file);
    const isWhollySecret = edition === "learner" && lesson.secrets.length > 0 && isEmptied(lesson.body, file);
    return isWhollySecret || (!drafts && isDraft(lesson, () => {}));
  };
  const withheld = wanted.filter(isWithheld);
  for (const { file } of withheld) parsed(file, sink);
  const entries = wanted.filter((entry) => !withheld.includes(entry));
  // The course's title, and the links that lessons share, may have come from one of those.
  if (withheld.length > 0) return parseEntries(entries, outline, reading);
  return { entries, lead, settings, screen, parsed };
}

/** The home page is front matter. In a numbered book that lists its chapters it is one of them, unless it has `{-}`. */
function matterOfHome(lesson: Omit<Lesson, "slug">, settings: Settings, { layout }: Outline): Matter {
  const isUnnumbered = lesson.body.some((node) => hasClass(node, className.unnumbered));
  return settings.numberSections && layout.entries && !isUnnumbered ? lesson.matter : "front";
}

function readLessons(
  { entries, lead, settings, screen, parsed }: Parsing,
  outline: Outline,
  { files, sink, named }: Reading,
): { entry: Entry; lesson: Lesson }[] {
  const { layout } = outline;
  const root = files.roots[0] ?? "";
  const isListed = named.length > 0 || Boolean(layout.entries);
  const slugOf = slugMaker(root, sink.report);
  return screenEntries(entries, screen).map((entry, index) => {
    const isLead = entries[index] === lead;
    const isHome =
      Boolean(entry.siteOnly) ||
      isIndex(posix.relative(root, entry.file.path)) ||
      (!isListed && /^readme\./i.test(entry.file.path) && isLead);
    const own = parsed(entry.file, sink);
    const lesson = toLesson(entry, own, {
      titlesCourse: isLead && (isHome || entries.length === 1 || Boolean(layout.firstTitlesCourse)),
      fallback: isHome && !entry.siteOnly ? settings.title || undefined : undefined,
      shift: Math.min(0, settings.headingShift),
    });
    const opensCourse = isHome && entries.length > 1 && !entry.matter;
    const matter = opensCourse ? matterOfHome(lesson, settings, outline) : lesson.matter;
    const placed: Lesson = { ...lesson, matter, slug: slugOf(entry, isHome) };
    const isOnlyMetadata = isLead && entries.length > 1 && showsNothing(own.body) && entry.matter !== "part";
    if (isOnlyMetadata && isHome) return { entry, lesson: { ...placed, matter: "front", siteOnly: true } };
    if (isOnlyMetadata && isAboutCourse(own, settings)) return { entry, lesson: { ...placed, body: own.body } };
    return { entry, lesson: placed };
  });
}

export function readCourse(reading: Reading): Course {
  const { files, sink, named, edition, drafts } = reading;
  const { report } = sink;
  const outline = readOutline(reading);
  const { layout, chosen, above, syntax } = outline;
  const root = files.roots[0] ?? "";
  const from = asText(above.metadata.from);
  const isWanted = ({ file, instructorOnly }: Entry): boolean => {
    const isUnfinished = isDraft(frontMatterOf(file, { files, from, syntax, report }), report);
    return (drafts || !isUnfinished) && (edition === "instructor" || !instructorOnly);
  };
  const parsing = parseEntries(chosen.filter(isWanted), outline, reading);
  const isListed = named.length > 0 || Boolean(layout.entries);
  const included = new Set(isListed ? [] : chosen.flatMap(({ file }) => parsing.parsed(file).includes));
  const entries = parsing.entries.filter(
    ({ file }) => !included.has(file.path) || asTexts(above.metadata.lessons).includes(posix.relative(root, file.path)),
  );
  const read = readLessons({ ...parsing, entries }, outline, reading);
  const bibliography = bibliographies(
    parsing.settings.bibliography,
    read.map(({ lesson }) => lesson),
    files,
  );
  const { settings, read: passedOn } = passOnMetadata(parsing.settings, read);
  const { lessons, parts } = divide(passedOn);
  const lessonSecrets = entries.flatMap(({ file }) => parsing.parsed(file).secrets);
  if (named.length === 0)
    reportLeftOut({ layout, metadata: above.metadata, chosen, lessons, secrets: lessonSecrets }, outline.search);
  if (lessons.length === 0) return stop("empty-lessons", { file: parsing.lead.file.path }, {});
  const title = settings.title || (lessons.find((lesson) => !lesson.siteOnly)?.title ?? "");
  const omitted = chosen.filter((entry) => !parsing.entries.includes(entry)).map(({ file }) => file.path);
  return {
    folder: files.folder,
    lessonsFolder: root,
    slug: titleSlug(title),
    settings: { ...settings, title, bibliography, headingShift: Math.max(0, settings.headingShift) },
    edition,
    secrets: edition === "learner" ? digestOf([...parsing.screen.found, ...lessonSecrets, ...omitted]) : "",
    labels: readLabels(settings, report),
    parts,
    lessons,
    omitted,
    assets: new Map(),
  };
}
