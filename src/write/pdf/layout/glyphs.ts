/** A character in no font prints as a box, and the typesetter does not say so. */

import type { Report } from "../../../model/report.ts";
import { lackedBy } from "../../theme/book-fonts.ts";
import type { Face } from "../../theme/fonts.ts";
import { machineFonts } from "../typesetter/machine.ts";
import type { Cut, Use, Uses } from "./characters.ts";

export { charactersOf } from "./characters.ts";

/** A file in a script that has no font gets this many messages, not thousands. */
const mostInFile = 5;

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

function preferred(faces: Face[], suits: (face: Face) => boolean): Face[] {
  return faces.some(suits) ? faces.filter(suits) : faces;
}

/** A browser takes one cut of a family. For what that lacks it goes on to the next family, not to another cut. */
function filesFor({ bold, italic }: Cut, faces: Face[]): string[] {
  return groupBy(faces, (face) => face.family).flatMap((family) => {
    const slanted = preferred(family, (face) => (face.style === "italic") === italic);
    return preferred(slanted, (face) => (face.weight === "700") === bold).map((face) => face.file);
  });
}

function lackedByAll(files: string[], characters: string[]): string[] {
  return files.reduce((left, file) => lackedBy(file, left), characters);
}

function baseOf(character: string): string {
  return [...character][0] ?? "";
}

/**
 * A letter and its marks must come from one font. The browser asks the computer for one by the letter alone, so the
 * computer's fonts are no help with a rare mark on a common letter.
 */
function missingIn(uses: Use[], files: string[]): Use[] {
  const characters = uses.map((use) => use.character);
  const left = lackedByAll(files, characters);
  if (left.length === 0) return [];
  const rareBases = new Set(lackedByAll(files, left.map(baseOf)));
  const rare = left.filter((character) => rareBases.has(baseOf(character)));
  const common = left.filter((character) => !rareBases.has(baseOf(character)));
  const missing = new Set([...common, ...lackedByAll(machineFonts(), rare)]);
  return uses.filter((use) => missing.has(use.character));
}

function codesOf(character: string): string {
  const codes = Array.from(character, (sign) => (sign.codePointAt(0) ?? 0).toString(16).toUpperCase());
  return codes.map((code) => `U+${code.padStart(4, "0")}`).join(" ");
}

export function reportMissingGlyphs(uses: Uses, faces: Face[], report: Report): void {
  const all = [...uses.values()];
  const byCut = groupBy(all, ({ bold, italic }) => `${bold} ${italic}`);
  const missing = new Set(byCut.flatMap((group) => (group[0] ? missingIn(group, filesFor(group[0], faces)) : [])));
  const byCharacter = groupBy(
    all.filter((use) => missing.has(use)),
    (use) => use.character,
  );
  const firstUses = byCharacter.flatMap((group) => group.slice(0, 1));
  for (const inFile of groupBy(firstUses, (use) => use.position.file)) {
    const shown = inFile.slice(0, mostInFile);
    for (const use of shown) {
      const others = use === shown.at(-1) ? inFile.length - shown.length : 0;
      report("no-glyph", use.position, { character: use.character, code: codesOf(use.character), others });
    }
  }
}
