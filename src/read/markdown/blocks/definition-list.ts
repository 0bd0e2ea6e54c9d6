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

export function definitionList(at: Cursor, reader: Reader): Block | undefined {
  const entries: { term: Line; definitions: Later<Node>[] }[] = [];
  let count = 0;
  for (let next = 0, terms = termsAt(at, 0, reader); terms.length > 0; terms = termsAt(at, next, reader)) {
    const definitions: Later<Node>[] = [];
    entries.push(...terms.map((term) => ({ term, definitions: term === terms.at(-1) ? definitions : [] })));
    count = next + terms.length;
    for (let start = definitionAt(at, count, reader); start >= 0; start = definitionAt(at, count, reader)) {
      const here = at.skip(start);
      const length = here.first.text.search(/[:~]/) + 1;
      const indent = Math.min(length + indentOf(here.first.text.slice(length), length), Math.max(4, length + 1));
      const lines = continued(here, afterMarker(here.first, { length, indent }), indent, (text) => marker.test(text));
      const inside = reader.blocks(lines);
      definitions.push(start === count && !lines.some(isBlank) ? () => tightened(inside()) : inside);
      count = start + lines.length;
    }
    next = afterBlanks(at, count);
  }
  if (count === 0) return undefined;
  const items = () =>
    entries.map(({ term, definitions }) => ({
      term: reader.inlines(joinLines([term])),
      definitions: definitions.map((each) => each()),
    }));
  return { count, make: () => [{ kind: "definitionList", items: items(), position: at.first.at }] };
}
