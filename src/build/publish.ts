/** Puts products in place. Every command writes through `place`, which guards the files that the build read. */
import { existsSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { OutputFile, Product } from "../model/context.ts";
import type { Course } from "../model/course.ts";
import { type Report, stop } from "../model/report.ts";
import { recordName } from "../read/course/entries.ts";
import { changeAllOrNothing } from "./all-or-nothing.ts";
import { amongFiles, holdsBytes, isFolder, isTaken } from "./file-identity.ts";
import {
  covers,
  describeInput,
  type Entry,
  hasSameInput,
  isNamedByTitle,
  type Origin,
  pathsOf,
  readRecord,
  recordText,
  withholdsTheSame,
} from "./record.ts";

/** The absolute paths of the files that a command read or looked up: `CourseFiles.inputs`. */
type Inputs = Iterable<string>;

/** By absolute path. */
type Files = Map<string, Pick<OutputFile, "content" | "companion">>;

export function bytesOfFile({ content }: Pick<OutputFile, "content">): Uint8Array {
  if (typeof content === "string") return Buffer.from(content);
  return "copyOf" in content ? readFileSync(content.copyOf) : content;
}

/** The guard. It stops the command if it would change an input. To write the same bytes again changes nothing. */
function protectInputs(planned: Map<string, () => Uint8Array>, inputs: Inputs): void {
  const isInput = amongFiles(inputs);
  for (const [path, bytes] of planned) {
    if (isInput(path) && !holdsBytes(path, bytes())) stop("output-holds-sources", undefined, { out: path });
  }
}

/** Leaves out the files that are on the disk already, byte for byte. */
function changedOf(files: Files): Files {
  return new Map([...files].filter(([path, file]) => !isTaken(path) || !holdsBytes(path, bytesOfFile(file))));
}

function place(changed: Files, stale: string[], inputs: Inputs, stagingParent: string): void {
  const write = new Map([...changed].map(([path, file]) => [path, () => bytesOfFile(file)]));
  protectInputs(write, inputs);
  const isInput = amongFiles(inputs);
  const remove = stale.filter((path) => isTaken(path) && !isFolder(path) && !isInput(path));
  changeAllOrNothing({ write, remove }, stagingParent);
}

/** For files outside the output folder's record, which no later build removes. */
export function publishFiles(files: Files, inputs: Inputs): void {
  const [first] = files.keys();
  if (first) place(changedOf(files), [], inputs, dirname(first));
}

/** Whether a new product takes the place of an earlier one, whose other files are then removed. */
function supersedes(name: string, origin: Origin, earlier: Entry, out: string): boolean {
  if (earlier.name !== name) return false;
  if (hasSameInput(earlier, origin)) return true;
  // The site's folder is uploaded as one thing, so no page may stay in it that this build would withhold.
  return name === "site" && (!origin.partial || !withholdsTheSame(earlier, origin) || covers(origin, earlier, out));
}

/** An earlier product without the files that this build takes over. Nothing, if only companions would be left. */
function remainderOf(earlier: Entry, origin: Origin, out: string, files: Files, changed: Files): Entry[] {
  const paths = earlier.paths.filter((path) => {
    const absolute = join(out, earlier.folder, path);
    const file = files.get(absolute);
    if (!file) return true;
    return file.companion && (withholdsTheSame(earlier, origin) || !changed.has(absolute));
  });
  const hasOwn = paths.some((path) => !earlier.companions.includes(path));
  return hasOwn ? [{ ...earlier, paths }] : [];
}

/** Says which file of another input or format has been replaced. A newer handout or deck of a lesson is not reported. */
function reportReplaced(earlier: Entry, origin: Origin, out: string, replaced: Files, report: Report): void {
  if (earlier.name === "site" || earlier.lessons.length === 0) return;
  const sharesLessons = earlier.lessons.some((lesson) => origin.lessons.includes(lesson));
  if (sharesLessons && !isNamedByTitle(earlier.name)) return;
  for (const path of pathsOf(earlier)) {
    const file = replaced.get(join(out, path));
    if (file && !file.companion) report("output-replaced", undefined, { path, input: describeInput(earlier) });
  }
}

/** Removes a file or folder that stands where the record belongs, since a damaged cache must not stop a build. */
function clearWayForRecord(out: string, inputs: Inputs): void {
  const record = join(out, recordName);
  const cache = dirname(record);
  if (existsSync(cache) && !isFolder(cache) && !amongFiles(inputs)(cache)) rmSync(cache);
  if (isFolder(record)) rmSync(record, { recursive: true });
}

function removeEmptyFolders(out: string, path: string): void {
  try {
    for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) rmdirSync(join(out, folder));
  } catch {
    // A folder that still holds something stays.
  }
}

function entryOf({ name, folder, files }: Product, origin: Origin): Entry {
  const paths = files.map(({ path }) => path);
  const companions = files.filter(({ companion }) => companion).map(({ path }) => path);
  return { ...origin, name, folder, paths, companions };
}

/** Writes products in the output folder, and removes what the same input made before and no longer makes. */
export function publish(products: Product[], out: string, origin: Origin, inputs: Inputs, report: Report): void {
  const files: Files = new Map();
  for (const product of products) {
    for (const file of product.files) files.set(join(out, product.folder, file.path), file);
  }
  const changed = changedOf(files);
  const replaced = new Map([...changed].filter(([path]) => isTaken(path)));

  const before = readRecord(out);
  const others = before.filter((earlier) => !products.some(({ name }) => supersedes(name, origin, earlier, out)));
  const after = [
    ...others.flatMap((earlier) => remainderOf(earlier, origin, out, files, changed)),
    ...products.map((product) => entryOf(product, origin)),
  ];
  const kept = new Set(after.flatMap(pathsOf));
  // On a disk that ignores letter case, a renamed lesson's old name is its new file.
  const keptInLowerCase = new Map([...kept].map((path) => [path.normalize().toLowerCase(), path]));
  const isKept = (path: string): boolean => {
    const twin = keptInLowerCase.get(path.normalize().toLowerCase());
    return kept.has(path) || (twin !== undefined && amongFiles([join(out, twin)])(join(out, path)));
  };
  const stale = [...new Set(before.flatMap(pathsOf))].filter((path) => !isKept(path));

  clearWayForRecord(out, inputs);
  const record = join(out, recordName);
  changed.set(record, { content: recordText(after) });
  const stalePaths = stale.map((path) => join(out, path));
  place(changed, stalePaths, inputs, dirname(record));
  for (const path of stale) removeEmptyFolders(out, path);
  for (const earlier of others) reportReplaced(earlier, origin, out, replaced, report);
}

export interface Offering {
  /** The products that this build makes anew. */
  remade?: string[];
  /** Is told of the products that a site would offer, had they not been made with other secrets. */
  report?: Report;
}

function presentFiles(entry: Entry, record: Entry[], out: string): OutputFile[] {
  // An earlier release did not record which edition had written a file last.
  const rivals = entry.input === undefined ? record.filter(({ edition }) => edition !== entry.edition) : [];
  const doubtful = new Set(rivals.flatMap(pathsOf));
  return entry.paths
    .filter((path) => !doubtful.has(posix.join(entry.folder, path)) && existsSync(join(out, entry.folder, path)))
    .map((path) => ({ path, content: { copyOf: join(out, entry.folder, path) } }));
}

/** What earlier builds left in the output folder, if they were of this edition and withheld the same. */
export function earlierProducts(
  out: string,
  { edition, secrets }: Pick<Course, "edition" | "secrets">,
  { remade = [], report }: Offering = {},
): Product[] {
  const record = readRecord(out);
  const products: Product[] = [];
  const outdated = new Set<string>();
  for (const entry of record) {
    if (entry.edition !== edition || remade.includes(entry.name)) continue;
    const files = presentFiles(entry, record, out);
    if (entry.secrets === secrets) products.push({ name: entry.name, folder: entry.folder, files });
    else if (files.length > 0) outdated.add(entry.name);
  }
  const commands = ["epub", "pdf", "handouts", "slides"].filter((name) => outdated.has(name));
  if (commands.length > 0) report?.("outdated-download", undefined, { commands });
  return products;
}
