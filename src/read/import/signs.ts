/**
 * Pandoc passes over much that a Word or OpenDocument file says: citation fields, languages, and the blocks of our own
 * export. So signs are written into the file's text first, which Pandoc carries along like any other word.
 */
import type { Attr, Inline } from "../../pandoc/ast.ts";
import type { Construct } from "../../pandoc/word.ts";

export type Sign =
  | { kind: "inlines"; content: Inline[] }
  | { kind: "spanStart"; attributes: Attr }
  | { kind: "spanEnd" }
  // These stand in a paragraph, and tell of all of it.
  | { kind: "language"; attributes: Attr }
  | { kind: "metadata"; key: string }
  | { kind: "caption"; id: string; label: string }
  | { kind: "boxTitle"; label: string }
  | { kind: "bibliography" }
  // These stand in a paragraph of their own.
  | { kind: "blockStart"; construct: Construct }
  | { kind: "blockEnd" }
  /** Stands in a note, and again before that note's blocks, which were moved to the end of the text. */
  | { kind: "movedNote" };

/** Unicode keeps these two out of all text, for a program's own use. */
export const signPattern = /(\uFDD0\d+\uFDD1)/;

export interface Signs {
  /** The text that stands for a sign. */
  write(sign: Sign): string;
  /** The sign that a word is, if it is one. */
  read(word: string): Sign | undefined;
}

export function createSigns(): Signs {
  const all: Sign[] = [];
  return {
    write(sign) {
      all.push(sign);
      return `\uFDD0${all.length - 1}\uFDD1`;
    },
    read: (word) => (/^\uFDD0\d+\uFDD1$/.test(word) ? all[Number(word.slice(1, -1))] : undefined),
  };
}
