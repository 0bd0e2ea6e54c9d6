/**
 * What users rely on is listed in test/surface/*.txt, one name a line. An indented line belongs to the last line
 * that is not, as a flag does to its command, and is known here as "command > flag". "#" opens a comment.
 */
import { expect } from "vitest";
import { readOwn } from "./repository.ts";

function readPinned(path: string): string[] {
  const lines = readOwn(path).split(/\r?\n/);
  const names: string[] = [];
  let owner = "";
  for (const line of lines.filter((each) => each.trim() && !each.startsWith("#"))) {
    if (line.startsWith(" ")) {
      names.push(`${owner} > ${line.trim()}`);
    } else {
      owner = line.trim();
      names.push(owner);
    }
  }
  return names;
}

/** A name with those that belong to it, in the form that `expectPinned` takes. */
export function withMembers(owner: string, members: Iterable<string>): string[] {
  return [owner, ...[...members].map((member) => `${owner} > ${member}`)];
}

/** Fails if the product has lost a name of the list, or has one that the list lacks. */
export function expectPinned(list: string, actual: string[]) {
  const path = `test/surface/${list}.txt`;
  const pinned = readPinned(path);
  const gone = pinned.filter((name) => !actual.includes(name));
  const added = actual.filter((name) => !pinned.includes(name));
  expect.soft(gone, `Users rely on these, which ${path} lists: keep them working`).toEqual([]);
  expect.soft(added, `These are new: if they are meant to be public, add them to ${path}`).toEqual([]);
}
