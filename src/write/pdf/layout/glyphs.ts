/** A character in no font prints as a box, and the typesetter does not say so. */

import type { Course } from "../../../model/course.ts";
import type { Report } from "../../../model/report.ts";
import type { Position } from "../../../model/tree.ts";
import { walk } from "../../../model/walk.ts";
import { lackedBy, unusualCharacters } from "../../theme/book-fonts.ts";
import type { Face } from "../../theme/fonts.ts";
import { machineFonts } from "../typesetter/machine.ts";

/** Where each unusual character first stands. */
export function charactersOf({ lessons, settings, labels }: Course): Map<string, Position> {
  const places = new Map<string, Position>();
  const note = (text: string, at: Position): void => {
    for (const character of unusualCharacters(text).filter((each) => !places.has(each))) {
      const lines = text.slice(0, text.indexOf(character)).split("\n");
      const column = (lines.length > 1 ? 1 : (at.column ?? 1)) + (lines.at(-1)?.length ?? 0);
      places.set(character, { ...at, line: at.line && at.line + lines.length - 1, column });
    }
  };
  for (const { body, path, generated } of lessons) {
    let last: Position = { file: generated ? "" : path };
    walk(body, (node) => {
      last = node.position ?? last;
      if (node.kind === "text" || node.kind === "code") note(node.text, last);
      if (node.kind === "codeBlock") note(`\n${node.text}`, last);
    });
  }
  const { title, subtitle, creators, publisher, rights, page } = settings;
  note(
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
  for (const character of missing)
    byFile.set(places.get(character)?.file, [...(byFile.get(places.get(character)?.file) ?? []), character]);
  for (const characters of byFile.values()) {
    const shown = characters.slice(0, 5);
    for (const character of shown) {
      const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
      report("no-glyph", places.get(character), {
        character,
        code,
        others: character === shown.at(-1) ? characters.length - shown.length : 0,
      });
    }
  }
}
