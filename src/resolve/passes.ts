/** The passes, in order. */

import type { Context, Pass } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import type { Format } from "../model/tree.ts";
import { addAddressNotes } from "./address-notes.ts";
import { resolveBoxes } from "./boxes.ts";
import { resolveAliases } from "./citations/aliases.ts";
import { startCitations } from "./citations/index.ts";
import { markConditions } from "./conditions.ts";
import { resolveCrossReferences } from "./cross-references.ts";
import { keepSlides } from "./decks.ts";
import { resolveDirections } from "./direction.ts";
import { resolveEditions } from "./editions.ts";
import { resolveFloats } from "./floats.ts";
import { resolveGlossary } from "./glossary.ts";
import { highlightCode } from "./highlight.ts";
import { resolveIds } from "./ids.ts";
import { resolveImages } from "./images/index.ts";
import { resolveIndex } from "./index-entries.ts";
import { resolveLinks } from "./links.ts";
import { resolveListings } from "./listings.ts";
import { typesetMaths } from "./maths/index.ts";
import { numberNotes } from "./notes.ts";
import { linkOwnPages } from "./own-pages.ts";
import { resolveQuotes } from "./quotes.ts";
import { checkScripts } from "./scripts.ts";
import { formatsOfTheRest, selectionKey, selectText } from "./selection.ts";
import { listSlideBackgrounds } from "./slide-backgrounds.ts";
import { moveSolutions } from "./solutions.ts";

/** These run once. All the others run on each distinct selection of the text. */
const forAllFormats: Pass[] = [resolveEditions, checkScripts, markConditions, resolveFloats, resolveBoxes];
/** No pass after these, and no writer, may add a note or take a citation out: "ibid." and "(n 3)" would be wrong. */
const beforeCitations: Pass[] = [
  moveSolutions,
  resolveIds,
  resolveCrossReferences,
  resolveGlossary,
  resolveAliases,
  keepSlides,
  addAddressNotes,
];
/** These leave citations as they are, so they run while the citation engine works. */
const besideCitations: Pass[] = [highlightCode, typesetMaths];
const afterCitations: Pass[] = [
  typesetMaths,
  resolveIndex,
  resolveIds,
  resolveQuotes,
  resolveListings,
  numberNotes,
  linkOwnPages,
  listSlideBackgrounds,
  resolveLinks,
  resolveImages,
  resolveDirections,
];

/** Other work for the time that the citation engine takes. */
export type Meanwhile = (course: Course, context: Context) => Promise<unknown>;

export interface Resolver {
  /** The course as a format has it. */
  resolve(format: Format, meanwhile?: Meanwhile): Promise<Course>;
  /** The formats that show some text which none of the `given` ones does. */
  formatsBeyond(given: Format[]): Format[];
}

async function run(passes: Pass[], given: Course, context: Context): Promise<Course> {
  let course = given;
  for (const pass of passes) course = await pass(course, context);
  return course;
}

async function resolveSelection(selected: Course, context: Context, meanwhile?: Meanwhile): Promise<Course> {
  const uncited = await run(beforeCitations, selected, context);
  const finishCitations = startCitations(uncited, context);
  const course = await run(besideCitations, uncited, context);
  await meanwhile?.(course, context);
  return run([finishCitations, ...afterCitations], course, context);
}

export async function createResolver(read: Course, context: Context): Promise<Resolver> {
  const course = await run(forAllFormats, read, context);
  const keys = new Map<Format, string>();
  const keyOf = (format: Format): string => {
    const key = keys.get(format) ?? selectionKey(course, format);
    keys.set(format, key);
    return key;
  };
  const resolved = new Map<Format, Course>();
  return {
    async resolve(format, meanwhile) {
      const alike = resolved.get(format) ?? [...resolved].find(([other]) => keyOf(other) === keyOf(format))?.[1];
      const made = alike ?? (await resolveSelection(selectText(course, format), context, meanwhile));
      resolved.set(format, made);
      return { ...made, format };
    },
    formatsBeyond: (given) => formatsOfTheRest(course, given),
  };
}
