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
const mostIndexLayouts = 5;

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

/** For each file, what has been laid out of it so far: at most one layout for each side, but for an index. */
type Layouts = Map<string, Laid[]>;

interface Choice {
  section: Section;
  start: number;
  /** The layout for that start, or else another, which tells roughly how long the section is. */
  laid: Laid | undefined;
}

function choose(sections: Section[], layouts: Layouts, publication: Publication): Choice[] {
  const choices: Choice[] = [];
  let sheet = 0;
  for (const section of sections) {
    if (section.file === publication.opening) sheet += sheet % 2;
    const start = startOf(section, sheet, publication);
    const known = layouts.get(section.file) ?? [];
    const laid = known.findLast((each) => each.start === start) ?? known.at(-1);
    choices.push({ section, start, laid });
    sheet += laid?.layout.pages.length ?? 0;
  }
  return choices;
}

/** The sections that have been laid out only for the other side. */
function wrongSides(choices: Choice[]): Input[] {
  return choices.flatMap(({ section: { file, source }, start, laid }) =>
    typeof source === "string" && laid?.start !== start ? { file, source, start } : [],
  );
}

/** Any index that has not been laid out with these page numbers. */
function staleIndexes(choices: Choice[], layouts: Layouts, { folioOf }: Pagination): Input[] {
  return choices.flatMap(({ section, start, laid }) => {
    const { file } = section;
    if (typeof section.source === "string" || (layouts.get(file) ?? []).length >= mostIndexLayouts) return [];
    const source = section.source(folioOf);
    return laid?.start === start && laid.source === source ? [] : { file, source, start };
  });
}

export async function layOut(publication: Publication, typesetter: Typesetter): Promise<Pagination> {
  const { files, opening } = publication;
  const shared = sharedFiles(files);
  const layouts: Layouts = new Map();
  const layOutOne = async (input: Input): Promise<void> => {
    const source = sourceWithPlaceholders(input.source);
    const used = new Map([...shared, ...filesNamedIn(source, files)]);
    const layout = await typesetter.layOut({ source, files: used, start: input.start });
    layouts.set(input.file, [...(layouts.get(input.file) ?? []), { ...input, layout }]);
  };

  // At first each side is a guess, as if every section had one page. An index waits for the others.
  const sections: Section[] = [];
  const begun: Promise<void>[] = [];
  for (const section of publication.sections) {
    const { file, source } = section;
    const start = startOf(section, sections.length, publication);
    sections.push(section);
    if (typeof source === "string") begun.push(awaitedLater(layOutOne({ file, source, start })));
    // The lanes can start while the next section's markup is made.
    await setImmediate();
  }
  await Promise.all(begun);

  for (;;) {
    const choices = choose(sections, layouts, publication);
    const pagination = paginate(
      choices.flatMap(({ laid }) => laid ?? []),
      opening,
    );
    const turned = wrongSides(choices);
    const stale = turned.length > 0 ? turned : staleIndexes(choices, layouts, pagination);
    if (stale.length === 0) return pagination;
    await Promise.all(stale.map(layOutOne));
  }
}
