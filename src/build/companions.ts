/** Finds room for the images, styles and scripts that go beside the file that `-o` names. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import type { OutputFile } from "../model/context.ts";
import { isWithin } from "../read/course/files.ts";
import { amongFiles, holdsBytes, isFolder, isTaken, realPath, wayFrom } from "./file-identity.ts";
import type { Prepared } from "./prepare.ts";
import { bytesOfFile } from "./publish.ts";

/** For each file that `-o` has named, the digest of each companion that we wrote. Paths start at the output folder. */
type Companions = Map<string, Map<string, string>>;

const recordIn = (out: string): string => join(out, ".cache", "companions.json");
const digestOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

function readCompanions(out: string): Companions {
  try {
    const stored: Record<string, Record<string, string>> = JSON.parse(readFileSync(recordIn(out), "utf8"));
    return new Map(Object.entries(stored).map(([output, files]) => [output, new Map(Object.entries(files))]));
  } catch {
    return new Map();
  }
}

/** The outputs for which we wrote a file. None, if it is not ours or has been edited since. */
function ownersOf(path: string, record: Companions, out: string): string[] {
  const way = wayFrom(out, path);
  const claims = [...record].filter(([, files]) => files.has(way));
  if (claims.length === 0 || !existsSync(path) || isFolder(path)) return [];
  const digest = digestOf(readFileSync(path));
  return claims.filter(([, files]) => files.get(way) === digest).map(([output]) => output);
}

/** Whether a file stands where a new path needs a folder. */
function isBlocked(path: string): boolean {
  const parent = dirname(path);
  if (isTaken(parent)) return !isFolder(parent);
  return parent !== path && isBlocked(parent);
}

/** A path is looked up beside its lesson first, so a copy that is put there would be read in place of the original. */
function wouldHideSource(name: string, folder: string, { course, files }: Prepared): boolean {
  const lesson = course.lessons.find(
    ({ path, generated }) => !generated && dirname(join(course.folder, path)) === realPath(folder),
  );
  return lesson !== undefined && files.find(name, { file: lesson.path }, { quiet: true }).found !== undefined;
}

/** "" if all the companions can go beside the output with no harm, else a folder such as "talk-files/". */
export function companionFolder(output: string, companions: OutputFile[], prepared: Prepared): string {
  const { out, files } = prepared;
  const record = readCompanions(out);
  const own = wayFrom(out, output);
  const isInput = amongFiles(files.inputs);
  const fits = (file: OutputFile, folder: string): boolean => {
    const path = join(dirname(output), folder, file.path);
    if (isWithin(output.toLowerCase(), path.toLowerCase())) return false;
    if (!isTaken(path)) return !isBlocked(path) && !wouldHideSource(folder + file.path, dirname(output), prepared);
    if (holdsBytes(path, bytesOfFile(file))) return true;
    const owners = ownersOf(path, record, out);
    const servesAnother = owners.some((owner) => owner !== own && existsSync(resolve(out, owner)));
    return owners.length > 0 && !servesAnother && !isInput(path);
  };
  const { name } = parse(output);
  let folder = "";
  // A folder that cannot be made at all is reported when it is written.
  if (isBlocked(output)) return folder;
  for (let attempt = 1; !companions.every((file) => fits(file, folder)); attempt++) {
    folder = attempt === 1 ? `${name}-files/` : `${name}-files-${attempt}/`;
  }
  return folder;
}

/**
 * The record as it will be once these companions are written, so that the next run knows them from an author's files.
 * A file of the author's that already has the right bytes does not become ours.
 */
export function companionRecord(output: string, companions: Map<string, OutputFile>, out: string): OutputFile {
  const record = readCompanions(out);
  const ours = new Map<string, string>();
  for (const [path, file] of companions) {
    if (!isTaken(path) || ownersOf(path, record, out).length > 0)
      ours.set(wayFrom(out, path), digestOf(bytesOfFile(file)));
  }
  record.set(wayFrom(out, output), ours);
  const stored = Object.fromEntries([...record].map(([name, files]) => [name, Object.fromEntries(files)]));
  return { path: recordIn(out), content: JSON.stringify(stored) };
}
