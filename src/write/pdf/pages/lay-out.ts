/** Lays out all sections side by side, and again those few whose pages turn out to depend on their place. */
import { setImmediate } from "node:timers/promises";
import { awaitedLater, type Typesetter } from "../typesetter/index.ts";
import type { Files } from "../typesetter/jobs.ts";
import { cssWithPlaceholders, sourceWithPlaceholders } from "./counters.ts";
import { anyRecto, type LaidSection, type Pagination, paginate } from "./paginate.ts";
import { filesNamedIn, type Publication, type Section } from "./sections.ts";

/** What a section is laid out from. */
interface Input {
  file: string;
  source: string;
  start: number;
}

type Laid = LaidSection & Input;

/** An index that names pages after itself could move them for ever. */
const mostRoundsForIndex = 4;

/** The stylesheets, and the fonts and pictures that they name. */
function sharedFiles(files: Files): Files {
  const shared: Files = new Map();
  for (const [name, content] of files) {
    if (!name.endsWith(".css") || typeof content !== "string") continue;
    shared.set(name, cssWithPlaceholders(content));
    for (const named of filesNamedIn(content, files)) shared.set(...named);
  }
  return shared;
}

function startOf({ file, needsSide }: Section, sheet: number, { opening }: Publication): number {
  if (opening === undefined ? sheet === 0 : file === opening) return 1;
  return needsSide ? anyRecto + (sheet % 2) : anyRecto;
}

export async function layOut(publication: Publication, typesetter: Typesetter): Promise<Pagination> {
  const { files, opening } = publication;
  const shared = sharedFiles(files);
  const layOutOne = async (input: Input): Promise<Laid> => {
    const source = sourceWithPlaceholders(input.source);
    const used = new Map([...shared, ...filesNamedIn(source, files)]);
    return { ...input, layout: await typesetter.layOut({ source, files: used, start: input.start }) };
  };

  // At first each side is a guess, as if every section had one page. An index waits for the others.
  const sections: Section[] = [];
  const begun: Promise<Laid>[] = [];
  for (const section of publication.sections) {
    const { file, source } = section;
    const start = startOf(section, sections.length, publication);
    sections.push(section);
    if (typeof source === "string") begun.push(awaitedLater(layOutOne({ file, source, start })));
    // The lanes can start while the next section's markup is made.
    await setImmediate();
  }

  const laid = new Map((await Promise.all(begun)).map((each) => [each.file, each]));
  for (let round = 1; ; round++) {
    const pagination = paginate(
      sections.flatMap(({ file }) => laid.get(file) ?? []),
      opening,
    );
    const isLate = round > sections.length + mostRoundsForIndex;
    const stale = staleInputs(sections, laid, pagination, publication);
    if (stale.length === 0 || isLate) return pagination;
    for (const each of await Promise.all(stale.map(layOutOne))) laid.set(each.file, each);
  }
}

/** The inputs of the sections that were laid out for another side or with other numbers, or not yet at all. */
function staleInputs(
  sections: Section[],
  laid: Map<string, Laid>,
  pagination: Pagination,
  publication: Publication,
): Input[] {
  const placed = new Map(pagination.sections.map((section) => [section.file, section]));
  const stale: Input[] = [];
  let nextSheet = 0;
  for (const section of sections) {
    const { file } = section;
    const { firstSheet = nextSheet, sheets = [] } = placed.get(file) ?? {};
    nextSheet = firstSheet + sheets.length;
    const start = startOf(section, firstSheet, publication);
    const source = typeof section.source === "string" ? section.source : section.source(pagination.folioOf);
    const last = laid.get(file);
    if (last?.start !== start || last.source !== source) stale.push({ file, source, start });
  }
  return stale;
}
