/** Any of the four kinds of table, with a caption before or after it. */
import { attributes, paragraph } from "../../../model/nodes.ts";
import type { Cell } from "../../../model/tree.ts";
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
  const [, words, id] =
    (reader.has("mmd_references") && /^\[([^\]]+)\] ?(?:\[([^\]]*)\])?\s*$/.exec(at.first.text)) || [];
  if (!words) return undefined;
  const name = (id || words).toLowerCase().replace(/[^\p{L}\p{N}:.-]/gu, "");
  return { source: joinLines([cut(at.first, 1, words.length + 1)]), count: 1, id: name };
}

export function isCaptionOfTable(at: Cursor, reader: Reader): boolean {
  const caption = /^ {0,3}: \S/.test(at.first.text) ? captionAt(at, reader) : undefined;
  return !!caption && !!drawnAt(at.skip(afterBlanks(at, caption.count)), reader);
}

export function table(at: Cursor, reader: Reader): Block | undefined {
  let caption = captionAt(at, reader) ?? bracketedCaption(at, reader);
  const start = caption ? (caption.id ? 1 : afterBlanks(at, caption.count)) : 0;
  const drawn = drawnAt(start ? at.skip(start) : at, reader);
  if (!drawn) return undefined;
  let count = start + drawn.count;
  if (!caption) {
    const next = afterBlanks(at, count);
    caption = bracketedCaption(at.skip(count), reader) ?? captionAt(at.skip(next), reader);
    if (caption) count = next + caption.count;
  }
  let source = caption?.source;
  const braced = source && trailingAttributes(source.text);
  // bookdown's label opens the caption, and LaTeX's may stand anywhere in it.
  const opening = source && /^\(\\?#([\w:-]+)\)/.exec(source.text);
  const labelled = source && /\\label\{([^}]+)\}/.exec(source.text)?.[1];
  source &&= trimmed(slice(source, opening?.[0].length ?? 0, braced?.start));
  const marks = braced?.attributes ?? attributes({ id: opening?.[1] ?? caption?.id ?? labelled });
  if (caption?.id) reader.references[labelKey(caption.id)] ??= { href: `#${caption.id}`, title: "" };
  const prepare = ({ lines, ...spans }: DrawnCell): (() => Cell) => {
    if (!drawn.blocks) {
      return () => ({
        ...spans,
        children: [paragraph(reader.inlines(trimmed(joinLines(lines.filter((line) => !isBlank(line))))), true)],
      });
    }
    const inside = reader.blocks(lines);
    return () => {
      const nodes = inside();
      return { ...spans, children: nodes.length === 1 ? tightened(nodes) : nodes };
    };
  };
  const bands = [drawn.head, drawn.body, drawn.foot ?? []].map((band) => band.map((row) => row.map(prepare)));
  const make: Block["make"] = () => {
    const [head = [], body = [], foot = []] = bands.map((band) => band.map((row) => row.map((cell) => cell())));
    const words =
      source &&
      reader.inlines(source).filter((node) => !(node.kind === "span" && node.attributes.id === marks.id && marks.id));
    return [
      {
        kind: "table",
        caption: words,
        columns: drawn.columns,
        head,
        body,
        foot,
        attributes: marks,
        position: at.first.at,
      },
    ];
  };
  return { count, make };
}
