import type { Node } from "../../../model/tree.ts";
import { tightened } from "../flow.ts";
import { indentOf, isBlank, joinLines, type Line } from "../lines.ts";
import type { Block, Cursor, Later, Reader } from "../reader.ts";
import { isCaptionOfTable } from "../tables/table.ts";
import { isDivFence } from "./div.ts";
import { afterBlanks, afterMarker, continued } from "./list.ts";

const marker = /^ {0,3}[:~](?=[ \t])/;

/** The line of the definition that follows at `index`, at once or after one blank line. */
function definitionAt(at: Cursor, index: number, reader: Reader): number {
  const line = isBlank(at.line(index)) ? index + 1 : index;
  return marker.test(at.text(line)) && !isCaptionOfTable(at.skip(line), reader) ? line : -1;
}

/** MultiMarkdown lets several terms share a definition. */
function termsAt(at: Cursor, index: number, reader: Reader): Line[] {
  const most = reader.has("mmd_references") ? 6 : 1;
  for (let count = 1; count <= most && !isBlank(at.line(index + count - 1)); count++) {
    if (isDivFence(at.text(index + count - 1))) break;
    if (definitionAt(at, index + count, reader) >= 0) return at.lines(index, index + count);
  }
  return [];
}

/** The lines of the definition that starts here, without its marker and its indent. */
function definitionLines(at: Cursor): Line[] {
  const length = at.first.text.search(/[:~]/) + 1;
  const spaces = indentOf(at.first.text.slice(length), length);
  const indent = Math.min(length + spaces, Math.max(4, length + 1));
  return continued(at, afterMarker(at.first, { length, indent }), indent, (text) => marker.test(text));
}

/** The definitions of one term. `end` is the line after the last. */
function definitionsFrom(at: Cursor, from: number, reader: Reader): { definitions: Later<Node>[]; end: number } {
  const definitions: Later<Node>[] = [];
  let end = from;
  for (let start = definitionAt(at, end, reader); start >= 0; start = definitionAt(at, end, reader)) {
    const lines = definitionLines(at.skip(start));
    const inside = reader.blocks(lines);
    const isTight = start === end && !lines.some(isBlank);
    definitions.push(isTight ? () => tightened(inside()) : inside);
    end = start + lines.length;
  }
  return { definitions, end };
}

export function definitionList(at: Cursor, reader: Reader): Block | undefined {
  const entries: { term: Line; definitions: Later<Node>[] }[] = [];
  let count = 0;
  let next = 0;
  let terms = termsAt(at, next, reader);
  while (terms.length > 0) {
    const { definitions, end } = definitionsFrom(at, next + terms.length, reader);
    for (const term of terms) entries.push({ term, definitions: term === terms.at(-1) ? definitions : [] });
    count = end;
    next = afterBlanks(at, end);
    terms = termsAt(at, next, reader);
  }
  if (count === 0) return undefined;
  const items = () =>
    entries.map(({ term, definitions }) => ({
      term: reader.inlines(joinLines([term])),
      definitions: definitions.map((each) => each()),
    }));
  return { count, make: () => [{ kind: "definitionList", items: items(), position: at.first.at }] };
}
