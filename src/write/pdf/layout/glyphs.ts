/** A character in no font prints as a box, and the typesetter does not say so. */

import type { Course } from "../../../model/course.ts";
import type { Report } from "../../../model/report.ts";
import type { Position } from "../../../model/tree.ts";
import { walk } from "../../../model/walk.ts";
import { lackedBy, unusualCharacters } from "../../theme/book-fonts.ts";
import type { Face } from "../../theme/fonts.ts";
import { machineFonts } from "../typesetter/machine.ts";

/** Adds the unusual characters of a text that starts at `start`, but for those already placed. */
function addCharacters(places: Map<string, Position>, text: string, start: Position): void {
  for (const character of unusualCharacters(text)) {
    if (places.has(character)) continue;
    const linesBefore = text.slice(0, text.indexOf(character)).split("\n");
    const firstColumn = linesBefore.length > 1 ? 1 : (start.column ?? 1);
    places.set(character, {
      ...start,
      line: start.line && start.line + linesBefore.length - 1,
      column: firstColumn + (linesBefore.at(-1)?.length ?? 0),
    });
  }
}

/** Where each unusual character first stands. */
export function charactersOf({ lessons, settings, labels }: Course): Map<string, Position> {
  const places = new Map<string, Position>();
  for (const { body, path, generated } of lessons) {
    let last: Position = { file: generated ? "" : path };
    walk(body, (node) => {
      last = node.position ?? last;
      if (node.kind === "text" || node.kind === "code") addCharacters(places, node.text, last);
      if (node.kind === "codeBlock") addCharacters(places, `\n${node.text}`, last);
    });
  }
  const { title, subtitle, creators, publisher, rights, page } = settings;
  addCharacters(
    places,
    JSON.stringify([title, subtitle, creators, publisher, rights, page.header, page.footer, labels.contents]),
    settings.positions.title ?? { file: "" },
  );
  return places;
}

export function reportMissingGlyphs(places: Map<string, Position>, faces: Face[], report: Report): void {
  const upright = faces.filter(
    ({ weight, style, family }) => weight !== "700" && style === "normal" && !family.startsWith("Source"),
  );
  const left = upright.reduce((characters, { file }) => lackedBy(file, characters), [...places.keys()]);
  const missing = left.length > 0 ? machineFonts().reduce((characters, file) => lackedBy(file, characters), left) : [];
  // A lesson in a script that has no font gets one message, not thousands.
  const byFile = new Map<string | undefined, string[]>();
  for (const character of missing) {
    const file = places.get(character)?.file;
    const characters = byFile.get(file) ?? [];
    characters.push(character);
    byFile.set(file, characters);
  }
  for (const characters of byFile.values()) {
    const shown = characters.slice(0, 5);
    for (const character of shown) {
      const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
      const others = character === shown.at(-1) ? characters.length - shown.length : 0;
      report("no-glyph", places.get(character), { character, code, others });
    }
  }
}
