/** The fields of an entry: `name = {braced} # "quoted" # abbreviation`, with commas between. */

export class FieldFault extends Error {
  /** In the entry's body. */
  readonly offset: number;
  constructor(reason: string, offset: number) {
    super(reason);
    this.offset = offset;
  }
}

/** Gives the text of a `@string`. */
type Abbreviations = (name: string) => string;

interface Cursor {
  body: string;
  offset: number;
}

const longestValue = 1_000_000;

/** Moves past the pattern, and gives its first group or else all of it. */
function take(cursor: Cursor, pattern: RegExp): string | undefined {
  pattern.lastIndex = cursor.offset;
  const match = pattern.exec(cursor.body);
  if (!match) return undefined;
  cursor.offset = pattern.lastIndex;
  return match[1] ?? match[0];
}

function readDelimited(cursor: Cursor, name: string, closer: string): string {
  const start = cursor.offset;
  const signs = /\\.|[{}"]/gs;
  let depth = 0;
  for (let sign = take(cursor, signs); sign; sign = take(cursor, signs)) {
    if (depth === 0 && sign === closer) return cursor.body.slice(start, cursor.offset - 1);
    if (sign === "{") depth++;
    if (sign === "}") depth--;
  }
  throw new FieldFault(`the value of "${name}" is never closed`, start);
}

function readPiece(cursor: Cursor, name: string, abbreviations: Abbreviations): string {
  const opener = take(cursor, /\s*([{"])/y);
  if (opener) return readDelimited(cursor, name, opener === "{" ? "}" : '"');
  const word = take(cursor, /\s*([^\s,#{}"=]+)/y) ?? "";
  if (word.includes("://")) throw new FieldFault(`the value of "${name}" has no braces round it`, cursor.offset);
  return /^[\d-]*$/.test(word) ? word : abbreviations(word);
}

/** Names are in lower case. Of two fields with one name, the first counts. A value keeps the spaces at its ends. */
export function readFields(body: string, start: number, abbreviations: Abbreviations): Map<string, string> {
  const fields = new Map<string, string>();
  const cursor = { body, offset: start };
  const separators = /(?:[\s,]|%.*)*/y;
  for (take(cursor, separators); cursor.offset < body.length; take(cursor, separators)) {
    const name = take(cursor, /([^\s=,{}"]+)\s*=/y)?.toLowerCase();
    if (!name) {
      const [found] = body.slice(cursor.offset, cursor.offset + 25).split("\n");
      throw new FieldFault(`"${found}" is no field`, cursor.offset);
    }
    let value = readPiece(cursor, name, abbreviations);
    while (take(cursor, /\s*#/y) && value.length < longestValue) value += readPiece(cursor, name, abbreviations);
    if (!fields.has(name)) fields.set(name, value);
  }
  return fields;
}

/** Splits at each match of a separator that is outside all braces. The pattern must be sticky. */
export function splitOutsideBraces(value: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < value.length; at++) {
    const sign = value[at];
    separator.lastIndex = at;
    if (sign === "\\") at++;
    else if (sign === "{") depth++;
    else if (sign === "}") depth--;
    else if (depth === 0 && separator.test(value)) {
      parts.push(value.slice(start, at));
      start = separator.lastIndex;
      at = start - 1;
    }
  }
  return [...parts, value.slice(start)].map((part) => part.trim());
}

/** The members of a list of names, places or publishers. */
export function splitAtAnd(value: string): string[] {
  return splitOutsideBraces(value, / and(?= )/iy).filter(Boolean);
}

/** The members of a list of keys, keywords or options. */
export function splitAtCommas(value: string | undefined): string[] {
  return value?.split(/\s*,\s*/).filter(Boolean) ?? [];
}
