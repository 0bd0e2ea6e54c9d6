/** A file that is published as it is must hold nothing for the instructor. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import type { Context, CourseFile, CourseFiles } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import { limits } from "../model/limits.ts";
import { secrecyOf } from "../model/secret-names.ts";
import type { Position } from "../model/tree.ts";
import { decode } from "../read/course/decode.ts";
import { secretLine } from "../read/markdown/secrets/file.ts";

/** Whatever its name says. Films, archives and PDFs are not text, and no mark can be written in them. */
function textOf({ absolute, path }: CourseFile): string | undefined {
  if (statSync(absolute).size > limits.bibliographyBytes) return undefined;
  const bytes = readFileSync(absolute);
  const start = bytes.toString("latin1", 0, 4000);
  const isWide = /^(\xff\xfe|\xfe\xff|([ -~]\0){4}|(\0[ -~]){4})/.test(start);
  if (/^(%PDF|PK\p{Cc}|\xd0\xcf)/u.test(start) || (!isWide && start.includes("\0") && !isUtf8(bytes))) return undefined;
  return decode(bytes, path, () => {});
}

/** Keeps their lines, so that later ones have their numbers. */
function withoutLiquidComments(text: string): string {
  return text.replace(/\{%-?\s*comment\s*-?%\}.*?\{%-?\s*endcomment\s*-?%\}/gs, (found) => found.replace(/[^\n]/g, ""));
}

function firstSecretLine(file: CourseFile, course: Course, runsLiquid: boolean): number | undefined {
  if (course.omitted.includes(file.path)) return 1;
  const text = textOf(file);
  if (!text) return undefined;
  return secretLine(runsLiquid ? withoutLiquidComments(text) : text, secrecyOf(course.settings));
}

/** For each build, since every lesson may show the same drawing. */
const knownLines = new WeakMap<CourseFiles, Map<string, number | undefined>>();

/** Says why not, if a file may not be copied to this edition's outputs. */
export function mayPublish(
  file: CourseFile,
  from: Position,
  course: Course,
  { files, report }: Context,
  { runsLiquid = false } = {},
): boolean {
  if (course.edition === "instructor") return true;
  const known = knownLines.get(files) ?? new Map<string, number | undefined>();
  knownLines.set(files, known);
  const key = `${runsLiquid} ${file.absolute}`;
  if (!known.has(key)) known.set(key, firstSecretLine(file, course, runsLiquid));
  const line = known.get(key);
  if (line) report("secret-in-file", from, { name: file.path, line });
  return !line;
}
