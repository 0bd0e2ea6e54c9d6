/** Citations, with one state for the whole course. */

import { className } from "../../model/class-names.ts";
import type { Context } from "../../model/context.ts";
import { type Course, mapBodies, mapNodes } from "../../model/course.ts";
import { attributes } from "../../model/nodes.ts";
import { Stop, stop } from "../../model/report.ts";
import type { Declared, Settings } from "../../model/settings.ts";
import type { CitationItem, Node } from "../../model/tree.ts";
import { asBoolean, asText, asTexts } from "../../model/values.ts";
import { nearest } from "../../text/nearest.ts";
import { ask, expect } from "./ask.ts";
import { gather } from "./gather.ts";
import { bracketed, placeCitations, unknownKeys } from "./in-text.ts";
import type { Answer, CslElement, JsonObject, Registry, Source, Work } from "./job.ts";
import { type Reading, readLibrary } from "./library.ts";
import { placeLists, type Uses } from "./lists.ts";
import { asksForPositions } from "./positions.ts";
import { child, readStyle } from "./styles.ts";

function listedKeys({ metadata, positions }: Declared, library: Map<string, Source>): CitationItem[] {
  const keys = asTexts(metadata.nocite).flatMap((each) => each.match(/[^\s,;@[\]{}]+/g) ?? []);
  const all = keys.flatMap((key) => (key === "*" ? [...library.keys()] : key));
  return all.map((key) => ({ key, mode: "normal", prefix: [], suffix: [], position: positions.nocite }));
}

function readAbbreviations({ metadata, positions }: Declared, { files, report }: Reading): JsonObject | undefined {
  const [name, position = { file: "" }] = [
    asText(metadata["citation-abbreviations"]),
    positions["citation-abbreviations"],
  ];
  const file = name && files.find(name, position).found;
  if (name && !file) report("missing-file", position, { what: "list of abbreviations", name });
  try {
    return file ? JSON.parse(files.readText(file)) : undefined;
  } catch {
    return void report("bad-setting", position, {
      key: "citation-abbreviations",
      value: `"${name}"`,
      expected: "a JSON file",
    });
  }
}

/** With no bibliography at all, a bare "@name" is someone's handle. */
function withoutSources(course: Course, { report }: Context): Course {
  let told = false;
  return mapNodes(course, "citation", (citation) => {
    if (citation.items[0]?.mode === "inText") return citation.children;
    if (!told) report("no-sources", citation.position, { key: citation.items[0]?.key ?? "" });
    told = true;
    return bracketed(unknownKeys(citation.items));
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
  const works = (sorts ? [...keys].sort() : [...keys]).flatMap((key): Registry["works"] =>
    [workOf(key)].flatMap((work) => (work ? [[key, work]] : [])),
  );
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
    const keys = new Set([...written, ...listed].filter((key) => library.has(key)));
    if (keys.size > 0)
      expect(registryOf(settings, readStyle(settings.csl, files), keys, (key) => library.get(key)?.read(), silent));
  } catch (fault) {
    // It is reported when the citations are resolved.
    if (!(fault instanceof Stop)) throw fault;
  }
}

/** Sets the engine going in a thread of its own. What it returns waits for the answer, and puts it in the course. */
export function startCitations(course: Course, context: Context): (later: Course) => Promise<Course> {
  const { report, files, cache } = context;
  const { settings } = course;
  const library = readLibrary(settings, course.lessons, context);
  const style = settings.csl || library.size > 0 ? readStyle(settings.csl, files) : undefined;
  if (!style || (library.size === 0 && settings.bibliography.length === 0))
    return async (later) => withoutSources(later, context);
  const lang = languageOf(settings, style);
  const inNotes = style.attrs.class === "note";
  const works = new Map<string, Work | undefined>();
  const isKnown = ({ key, position }: CitationItem): boolean => {
    const source = library.get(key);
    if (source && !works.has(key)) works.set(key, source.read());
    const close = source ? undefined : library.get(nearest(key, library.keys()) ?? "");
    if (!source)
      report("unknown-citation", position, {
        key,
        nearest: close?.key,
        place: close && `${close.position.file}:${close.position.line}`,
      });
    return Boolean(works.get(key));
  };
  const run = async (): Promise<{ answer: Answer; gathered: ReturnType<typeof gather> }> => {
    const gathered = gather(course, { isKnown, inNotes, lang });
    for (const item of [settings, ...course.lessons].flatMap((each) => listedKeys(each, library)))
      if (isKnown(item)) gathered.keys.add(item.key);
    const registry = registryOf(settings, style, gathered.keys, (key) => works.get(key), context);
    // Where the style does not mind what came before, formats that divide the text differently share one answer.
    const clusters = asksForPositions(style)
      ? gathered.clusters
      : gathered.clusters.map(({ cites }) => ({ cites, note: 0 }));
    const answer: Answer =
      registry.works.length > 0
        ? await ask(registry, clusters, cache)
        : { citations: [], references: [], hasBibliography: true, faults: [] };
    if (answer.failure) stop("bad-style", settings.csl?.position, { reason: answer.failure });
    for (const [key, reason] of answer.faults) {
      report("bad-entry", library.get(key)?.position, { key, reason });
      works.set(key, undefined);
    }
    return answer.faults.length > 0 ? run() : { answer, gathered };
  };
  const running = run();
  // Its failure is thrown where it is waited for.
  running.catch(() => {});

  return async (later) => {
    context.progress("Formatting the citations");
    const { answer, gathered } = await running;
    const references = new Map(answer.references.map((work, index) => [work.key, { ...work, number: index + 1 }]));
    const afterPunctuation = asBoolean(settings.metadata["notes-after-punctuation"]) ?? true;
    const linked = asBoolean(settings.metadata["link-citations"]) ?? true;
    const uses: Uses = new Map();
    const cited = mapBodies(later, (body, lesson) => {
      const own = new Map(listedKeys(lesson, library).map(({ key }): [string, string[]] => [key, []]));
      uses.set(lesson.path, own);
      let count = 0;
      const link = (key: string, children: Node[]): Node[] => {
        const ids = own.get(key) ?? [];
        own.set(key, ids);
        if (children.length === 0 || !linked) return children;
        ids.push(`cite-${++count}`);
        return [
          {
            kind: "link",
            url: key,
            children,
            attributes: attributes({
              id: ids.at(-1),
              classes: [className.citationLink],
              pairs: { role: "doc-biblioref" },
            }),
          },
        ];
      };
      return placeCitations(body, { gathered, answer, references, inNotes, afterPunctuation, link });
    });
    return placeLists(cited, answer, uses);
  };
}
