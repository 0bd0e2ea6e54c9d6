/** Citations, with one state for the whole course. */

import { className } from "../../model/class-names.ts";
import type { Context } from "../../model/context.ts";
import { type Course, mapBodies, mapNodes } from "../../model/course.ts";
import { lessonLanguage } from "../../model/lesson-language.ts";
import { attributes, plainText } from "../../model/nodes.ts";
import { Stop, stop } from "../../model/report.ts";
import type { Declared, Settings } from "../../model/settings.ts";
import type { CitationItem } from "../../model/tree.ts";
import { asBoolean, asText, asTexts } from "../../model/values.ts";
import { nearest } from "../../text/nearest.ts";
import { realKeys } from "./aliases.ts";
import { ask, expect } from "./ask.ts";
import type { Uses } from "./entries.ts";
import { type Gathered, gather } from "./gather.ts";
import { placeCitations } from "./in-text.ts";
import type { Answer, CslElement, JsonObject, Registry, Source, Work } from "./job.ts";
import { type Reading, readLibrary } from "./library.ts";
import { placeLists } from "./lists.ts";
import { asksForPositions } from "./positions.ts";
import { bracketed } from "./punctuation.ts";
import { printsLocators } from "./style-habits.ts";
import { child, hasPunctuationInQuote, readStyle, wordForAnd } from "./styles.ts";
import { type Citing, unknownKeys } from "./wording.ts";

function listedKeys({ metadata, positions }: Declared, library: Map<string, Source>): CitationItem[] {
  const keys = asTexts(metadata.nocite).flatMap((each) => each.match(/[^\s,;@[\]{}]+/g) ?? []);
  const all = keys.flatMap((key) => (key === "*" ? [...library.keys()] : key));
  return all
    .flatMap((key) => realKeys(key, library))
    .map((key) => ({ key, mode: "normal", prefix: [], suffix: [], position: positions.nocite }));
}

function readAbbreviations({ metadata, positions }: Declared, { files, report }: Reading): JsonObject | undefined {
  const key = "citation-abbreviations";
  const name = asText(metadata[key]);
  if (!name) return undefined;
  const position = positions[key] ?? { file: "" };
  const file = files.find(name, position).found;
  if (!file) {
    report("missing-file", position, { what: "list of abbreviations", name });
    return undefined;
  }
  try {
    return JSON.parse(files.readText(file));
  } catch {
    report("bad-setting", position, { key, value: `"${name}"`, expected: "a JSON file" });
    return undefined;
  }
}

/** With no bibliography at all, a bare "@name" is someone's handle. */
function withoutSources(course: Course, { report }: Context): Course {
  let told = false;
  return mapNodes(course, "citation", (citation) => {
    const isHandle = citation.items[0]?.mode === "inText" && !plainText(citation.children).startsWith("\\");
    if (isHandle) return citation.children;
    if (!told) report("no-sources", citation.position, { key: citation.items[0]?.key ?? "" });
    told = true;
    return citation.form === "listed" ? [] : bracketed(unknownKeys(citation.items));
  });
}

const languageOf = ({ metadata, lang }: Settings, style: CslElement): string =>
  metadata.lang ? lang : (style.attrs["default-locale"] ?? "en-US");

function registryOf(
  settings: Settings,
  style: CslElement,
  keys: Set<string>,
  workOf: (key: string) => Work | undefined,
  context: Reading,
): Registry {
  // The order of citing matters only to a style that numbers, or does not sort.
  const sorts = child(child(style, "bibliography"), "sort") && !JSON.stringify(style).includes('"citation-number"');
  const works: Registry["works"] = [];
  for (const key of sorts ? [...keys].sort() : keys) {
    const work = workOf(key);
    if (work) works.push([key, work]);
  }
  return { style, lang: languageOf(settings, style), works, abbreviations: readAbbreviations(settings, context) };
}

/**
 * Most of the engine's work needs only the cited works, so it starts on those whose keys stand in the lessons' text,
 * while the lessons are parsed. If they turn out to cite others, that work is thrown away.
 */
export function anticipateCitations(
  settings: Settings,
  lessons: (Declared & { text: string })[],
  files: Reading["files"],
): void {
  const silent: Reading = { files, report: () => {} };
  try {
    const library = readLibrary(settings, lessons, silent);
    const written = lessons.flatMap(({ text }) => text.match(/(?<=@)[\p{L}\p{N}_]+(?:[:.+/-][\p{L}\p{N}_]+)*/gu) ?? []);
    const listed = [settings, ...lessons].flatMap((each) => listedKeys(each, library).map(({ key }) => key));
    const keys = new Set(
      [...written, ...listed].flatMap((key) => realKeys(key, library)).filter((key) => library.has(key)),
    );
    if (keys.size > 0)
      expect(registryOf(settings, readStyle(settings.csl, files), keys, (key) => library.get(key)?.read(), silent));
  } catch (fault) {
    // It is reported when the citations are resolved.
    if (!(fault instanceof Stop)) throw fault;
  }
}

/** The sources of a course and how it cites them. `works` holds those that have been read: nothing for a broken one. */
interface Sources {
  library: Map<string, Source>;
  works: Map<string, Work | undefined>;
  style: CslElement;
}

interface Formatted {
  gathered: Gathered;
  answer: Answer;
}

const cutsKey = /^(?![\p{L}\p{N}_]|[:.#$%&+?<>~/-][\p{L}\p{N}_])./u;

/** Reads a work when it is first cited, and reports a key that no source has. */
function isCitable({ key, position }: CitationItem, { library, works }: Sources, { report }: Context): boolean {
  const source = library.get(key);
  if (!source) {
    // In Markdown, a key ends at most signs, and at any two together.
    const whole = [...library.keys()].find((each) => each.startsWith(key) && cutsKey.test(each.slice(key.length)));
    const close = library.get(nearest(key, library.keys()) ?? "");
    const place = close && `${close.position.file}:${close.position.line}`;
    report("unknown-citation", position, { key, nearest: close?.key, place, whole });
    return false;
  }
  if (!works.has(key)) works.set(key, source.read());
  return Boolean(works.get(key));
}

/** Says what the author wrote and the style has no place for. */
function reportUnprinted({ gathered, answer }: Formatted, { library, style }: Sources, { report }: Context): void {
  const located = gathered.firstLocated;
  if (located && !printsLocators(style)) report("page-not-in-style", located.position, { key: located.key });
  for (const key of answer.doubtful ?? []) report("doubt-not-in-style", library.get(key)?.position, { key });
}

async function formatAll(course: Course, sources: Sources, context: Context): Promise<Formatted> {
  const { settings } = course;
  const { library, works, style } = sources;
  const isKnown = (item: CitationItem): boolean => isCitable(item, sources, context);
  const inNotes = style.attrs.class === "note";
  const gathered = gather(course, {
    isKnown,
    allKeys: () => [...library.keys()].flatMap((key) => realKeys(key, library)),
    inNotes,
    lang: languageOf(settings, style),
  });
  const listed = [settings, ...course.lessons].flatMap((each) => listedKeys(each, library));
  for (const { key } of listed.filter(isKnown)) gathered.keys.add(key);

  const registry = registryOf(settings, style, gathered.keys, (key) => works.get(key), context);
  if (registry.works.length === 0) {
    return { gathered, answer: { citations: [], references: [], hasBibliography: true, faults: [] } };
  }
  // Where the style does not mind what came before, formats that divide the text differently share one answer.
  const clusters = asksForPositions(style)
    ? gathered.clusters
    : gathered.clusters.map(({ cites, part, inSentence }) => ({ cites, part, inSentence, note: 0 }));
  const answer = await ask(registry, clusters, context.cache);
  if (answer.failure) stop("bad-style", settings.csl?.position, { reason: answer.failure });
  if (answer.faults.length === 0) return { gathered, answer };

  // Tries again without the entries that the engine could not take.
  for (const [key, reason] of answer.faults) {
    context.report("bad-entry", library.get(key)?.position, { key, reason });
    works.set(key, undefined);
  }
  return formatAll(course, sources, context);
}

/** Makes a lesson's links to entries, and records in `cited` the ids that it gives them. */
function linker(cited: Map<string, string[]>, isLinked: boolean): Citing["link"] {
  let count = 0;
  return (key, children) => {
    const ids = cited.get(key) ?? [];
    cited.set(key, ids);
    if (children.length === 0 || !isLinked) return children;
    count++;
    const id = `cite-${count}`;
    ids.push(id);
    const own = attributes({ id, classes: [className.citationLink], pairs: { role: "doc-biblioref" } });
    return [{ kind: "link", url: key, children, attributes: own }];
  };
}

function placeAll(course: Course, { gathered, answer }: Formatted, { library, style }: Sources): Course {
  const { settings } = course;
  const { metadata } = settings;
  const courseInQuote = hasPunctuationInQuote(style, languageOf(settings, style));
  const references = new Map(answer.references.map((work, index) => [work.key, { ...work, number: index + 1 }]));
  const inNotes = style.attrs.class === "note";
  const afterPunctuation = asBoolean(metadata["notes-after-punctuation"]);
  const isLinked = asBoolean(metadata["link-citations"]) ?? true;
  const uses: Uses = new Map();
  const withCitations = mapBodies(course, (body, lesson) => {
    const cited = new Map<string, string[]>(listedKeys(lesson, library).map(({ key }) => [key, []]));
    uses.set(lesson.path, cited);
    const link = linker(cited, isLinked);
    const { lang } = lessonLanguage(lesson, settings);
    const inQuote = lang === settings.lang ? courseInQuote : hasPunctuationInQuote(style, lang);
    const and = (): string => wordForAnd(lang);
    return placeCitations(body, { gathered, answer, references, inNotes, afterPunctuation, inQuote, link, and });
  });
  return placeLists(withCitations, answer, uses);
}

/** Sets the engine going in a thread of its own. What it returns waits for the answer, and puts it in the course. */
export function startCitations(course: Course, context: Context): (later: Course) => Promise<Course> {
  const { settings } = course;
  const library = readLibrary(settings, course.lessons, context);
  const style = settings.csl || library.size > 0 ? readStyle(settings.csl, context.files) : undefined;
  const hasSources = library.size > 0 || settings.bibliography.length > 0;
  if (!style || !hasSources) return async (later) => withoutSources(later, context);

  const sources: Sources = { library, works: new Map(), style };
  const formatting = formatAll(course, sources, context);
  // Its failure is thrown where it is waited for.
  formatting.catch(() => {});
  return async (later) => {
    context.progress("Formatting the citations");
    const formatted = await formatting;
    reportUnprinted(formatted, sources, context);
    return placeAll(later, formatted, sources);
  };
}
