/** The passes, in order. */
import { startCitations } from "../citations/index.ts";
import type { Context, Pass } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import { resolveBoxes } from "./boxes.ts";
import { resolveCrossReferences } from "./cross-references.ts";
import { resolveEditions } from "./editions.ts";
import { resolveFloats } from "./floats.ts";
import { resolveGlossary } from "./glossary.ts";
import { highlightCode } from "./highlight.ts";
import { resolveIds } from "./ids.ts";
import { resolveImages } from "./images.ts";
import { resolveIndex } from "./index-entries.ts";
import { resolveLinks } from "./links.ts";
import { resolveListings } from "./listings.ts";
import { typesetMaths } from "./maths.ts";
import { numberNotes } from "./notes.ts";
import { resolveQuotes } from "./quotes.ts";
import { moveSolutions } from "./solutions.ts";

const beforeCitations: Pass[] = [
  resolveEditions,
  resolveFloats,
  resolveBoxes,
  moveSolutions,
  resolveIds,
  resolveCrossReferences,
  resolveGlossary,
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
  resolveLinks,
  resolveImages,
];

/** `meanwhile` is other work for the time that the citation engine takes. */
export async function resolveCourse(
  read: Course,
  context: Context,
  meanwhile?: (course: Course, context: Context) => Promise<unknown>,
): Promise<Course> {
  let course = read;
  const run = async (passes: Pass[]): Promise<void> => {
    for (const pass of passes) course = await pass(course, context);
  };
  await run(beforeCitations);
  const finishCitations = startCitations(course, context);
  await run(besideCitations);
  await meanwhile?.(course, context);
  await run([finishCitations, ...afterCitations]);
  return course;
}
