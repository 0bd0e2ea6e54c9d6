/** Citations, with one state for the whole course. */
import type { Context } from "../model/context.ts";
import { type Course, mapBodies, mapNodes } from "../model/course.ts";
import { attributes } from "../model/nodes.ts";
import { stop } from "../model/report.ts";
import type { Declared } from "../model/settings.ts";
import type { CitationItem, Node } from "../model/tree.ts";
import { asBoolean, asText, asTexts } from "../model/values.ts";
import { nearest } from "../text/nearest.ts";
import { ask } from "./ask.ts";
import { gather } from "./gather.ts";
import { bracketed, placeCitations, unknownKeys } from "./in-text.ts";
import type { Answer, Job, JsonObject, Source, Work } from "./job.ts";
import { readLibrary } from "./library.ts";
import { placeLists, type Uses } from "./lists.ts";
import { readStyle } from "./styles.ts";

function listedKeys({ metadata, positions }: Declared, library: Map<string, Source>): CitationItem[] {
  const keys = asTexts(metadata.nocite).flatMap((each) => each.match(/[^\s,;@[\]{}]+/g) ?? []);
  const all = keys.flatMap((key) => (key === "*" ? [...library.keys()] : key));
  return all.map((key) => ({ key, mode: "normal", prefix: [], suffix: [], position: positions.nocite }));
}

function readAbbreviations({ metadata, positions }: Declared, { files, report }: Context): JsonObject | undefined {
  const [name, position = { file: "" }] = [asText(metadata["citation-abbreviations"]), positions["citation-abbreviations"]];
  const file = name && files.find(name, position).found;
  if (name && !file) report("missing-file", position, { what: "list of abbreviations", name });
  try {
    return file ? JSON.parse(files.readText(file)) : undefined;
  } catch {
    return void report("bad-setting", position, { key: "citation-abbreviations", value: `"${name}"`, expected: "a JSON file" });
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

/** Sets the engine going in a thread of its own. What it returns waits for the answer, and puts it in the course. */
export async function startCitations(course: Course, context: Context): Promise<(later: Course) => Promise<Course>> {
  const { report, files, cache } = context;
  const { settings } = course;
  const library = readLibrary(course, context);
  const style = settings.csl || library.size > 0 ? await readStyle(settings.csl, files) : undefined;
  if (!style || (library.size === 0 && settings.bibliography.length === 0)) return async (later) => withoutSources(later, context);
  const lang = settings.metadata.lang ? settings.lang : (style.attrs["default-locale"] ?? "en-US");
  const inNotes = style.attrs.class === "note";
  const works = new Map<string, Work | undefined>();
  const isKnown = ({ key, position }: CitationItem): boolean => {
    const source = library.get(key);
    if (source && !works.has(key)) works.set(key, source.read());
    const close = source ? undefined : library.get(nearest(key, library.keys()) ?? "");
    if (!source) report("unknown-citation", position, { key, nearest: close?.key, place: close && `${close.position.file}:${close.position.line}` });
    return Boolean(works.get(key));
  };
  const run = async (): Promise<{ answer: Answer; gathered: ReturnType<typeof gather> }> => {
    const gathered = gather(course, isKnown, inNotes, lang);
    for (const item of [settings, ...course.lessons].flatMap((each) => listedKeys(each, library))) if (isKnown(item)) gathered.keys.add(item.key);
    const wanted = [...gathered.keys].flatMap((key): Job["works"] => [works.get(key)].flatMap((work) => (work ? [[key, work]] : [])));
    const job: Job = { style, lang, works: wanted, clusters: gathered.clusters, abbreviations: readAbbreviations(settings, context) };
    const answer: Answer = wanted.length > 0 ? await ask(job, cache) : { citations: [], references: [], hasBibliography: true, faults: [] };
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
        return [{ kind: "link", url: key, children, attributes: attributes({ id: ids.at(-1), classes: ["citation-link"], pairs: { role: "doc-biblioref" } }) }];
      };
      return placeCitations(body, { gathered, answer, references, inNotes, afterPunctuation, link });
    });
    return placeLists(cited, answer, uses);
  };
}
