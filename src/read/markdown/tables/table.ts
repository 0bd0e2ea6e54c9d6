/** Any of the four kinds of table, with a caption before or after it. */

import { attributes, paragraph } from "../../../model/nodes.ts";
import type { Attributes, Cell, Node } from "../../../model/tree.ts";
import { trailingAttributes } from "../attributes.ts";
import { isDivFence } from "../blocks/div.ts";
import { afterBlanks } from "../blocks/list.ts";
import { labelKey } from "../escapes.ts";
import { tightened } from "../flow.ts";
import { cut, isBlank, joinLines, type Source, slice, trimmed } from "../lines.ts";
import type { Block, Cursor, Reader } from "../reader.ts";
import type { Drawn, DrawnCell } from "./columns.ts";
import { dashedTable } from "./dashed.ts";
import { gridTable } from "./grid.ts";
import { pipeTable } from "./pipe.ts";

interface Caption {
  source: Source;
  count: number;
  id?: string;
}

function drawnAt(at: Cursor, reader: Reader): Drawn | undefined {
  return (reader.has("grid_tables") ? gridTable(at) : undefined) ?? pipeTable(at, reader) ?? dashedTable(at, reader);
}

function captionAt(at: Cursor, reader: Reader): Caption | undefined {
  const marker = reader.has("table_captions") && /^ {0,3}(?:[Tt]able:|:(?!\p{P}))/u.exec(at.first.text);
  if (!marker) return undefined;
  let count = 1;
  while (!isBlank(at.line(count)) && !isDivFence(at.text(count)) && !/^\s*(\||:\s|<\/)/.test(at.text(count))) count++;
  return { source: joinLines([cut(at.first, marker[0].length), ...at.lines(1, count)]), count };
}

/** MultiMarkdown's `[Caption][id]`, on the line next to the table. */
function bracketedCaption(at: Cursor, reader: Reader): Caption | undefined {
  if (!reader.has("mmd_references")) return undefined;
  const [, words, id] = /^\[([^\]]+)\] ?(?:\[([^\]]*)\])?\s*$/.exec(at.first.text) ?? [];
  if (!words) return undefined;
  const name = (id || words).toLowerCase().replace(/[^\p{L}\p{N}:.-]/gu, "");
  return { source: joinLines([cut(at.first, 1, words.length + 1)]), count: 1, id: name };
}

export function isCaptionOfTable(at: Cursor, reader: Reader): boolean {
  const caption = /^ {0,3}: \S/.test(at.first.text) ? captionAt(at, reader) : undefined;
  return !!caption && !!drawnAt(at.skip(afterBlanks(at, caption.count)), reader);
}

/** The table that starts here, or whose caption does. `count` covers both. */
function captionedAt(at: Cursor, reader: Reader): { drawn: Drawn; caption?: Caption; count: number } | undefined {
  const above = captionAt(at, reader) ?? bracketedCaption(at, reader);
  if (above) {
    const start = above.id ? 1 : afterBlanks(at, above.count);
    const drawn = drawnAt(at.skip(start), reader);
    return drawn && { drawn, caption: above, count: start + drawn.count };
  }
  const drawn = drawnAt(at, reader);
  if (!drawn) return undefined;
  const next = afterBlanks(at, drawn.count);
  const below = bracketedCaption(at.skip(drawn.count), reader) ?? captionAt(at.skip(next), reader);
  return { drawn, caption: below, count: below ? next + below.count : drawn.count };
}

/** Separates a caption's words from the table's attributes or label. */
function splitCaption(caption: Caption | undefined): { words?: Source; marks: Attributes } {
  if (!caption) return { marks: attributes({ id: undefined }) };
  const { source } = caption;
  const braced = trailingAttributes(source.text);
  // bookdown's label opens the caption, and LaTeX's may stand anywhere in it.
  const opening = /^\(\\?#([\w:-]+)\)/.exec(source.text);
  const labelled = /\\label\{([^}]+)\}/.exec(source.text)?.[1];
  return {
    words: trimmed(slice(source, opening?.[0].length ?? 0, braced?.start)),
    marks: braced?.attributes ?? attributes({ id: opening?.[1] ?? caption.id ?? labelled }),
  };
}

/** The caption's nodes, without the anchor that `\label` leaves: the table has that id. */
function captionNodes(words: Source, id: string | undefined, reader: Reader): Node[] {
  return reader.inlines(words).filter((node) => !(id && node.kind === "span" && node.attributes.id === id));
}

type LaterCell = () => Cell;

function inlineCell({ lines, ...spans }: DrawnCell, reader: Reader): LaterCell {
  return () => {
    const source = trimmed(joinLines(lines.filter((line) => !isBlank(line))));
    return { ...spans, children: [paragraph(reader.inlines(source), true)] };
  };
}

function blockCell({ lines, ...spans }: DrawnCell, reader: Reader): LaterCell {
  const inside = reader.blocks(lines);
  return () => {
    const nodes = inside();
    return { ...spans, children: nodes.length === 1 ? tightened(nodes) : nodes };
  };
}

function readBand(rows: DrawnCell[][], drawn: Drawn, reader: Reader): () => Cell[][] {
  const readCell = drawn.blocks ? blockCell : inlineCell;
  const later = rows.map((row) => row.map((cell) => readCell(cell, reader)));
  return () => later.map((row) => row.map((makeCell) => makeCell()));
}

export function table(at: Cursor, reader: Reader): Block | undefined {
  const found = captionedAt(at, reader);
  if (!found) return undefined;
  const { drawn, caption, count } = found;
  const { words, marks } = splitCaption(caption);
  if (caption?.id) reader.references[labelKey(caption.id)] ??= { href: `#${caption.id}`, title: "" };
  const makeHead = readBand(drawn.head, drawn, reader);
  const makeBody = readBand(drawn.body, drawn, reader);
  const makeFoot = readBand(drawn.foot ?? [], drawn, reader);
  const make = (): Node[] => {
    const head = makeHead();
    const body = makeBody();
    const foot = makeFoot();
    const shown = words && captionNodes(words, marks.id, reader);
    const position = at.first.at;
    return [{ kind: "table", caption: shown, columns: drawn.columns, head, body, foot, attributes: marks, position }];
  };
  return { count, make };
}
