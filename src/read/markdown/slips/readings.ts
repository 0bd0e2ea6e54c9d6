/** What the parser read in one lesson, kept until the lesson is whole and its slips are looked for. */
import type { Token } from "markdown-it";
import type { Position } from "../../../model/tree.ts";
import type { Source } from "../lines.ts";
import type { Reader, Surroundings } from "../reader.ts";

export interface Readings {
  /** A text may be read twice, as a heading is before all labels are known. The last reading counts. */
  inlines: Map<Source, Token[]>;
  paragraphs: Map<Source, Surroundings>;
  /** The blocks of code and of HTML that markdown-it's own rules found. */
  verbatim: { token: Token; position: Position }[];
}

const byReader = new WeakMap<Reader, Readings>();

export function readingsOf(reader: Reader): Readings {
  const known = byReader.get(reader);
  if (known) return known;
  const readings: Readings = { inlines: new Map(), paragraphs: new Map(), verbatim: [] };
  byReader.set(reader, readings);
  return readings;
}
