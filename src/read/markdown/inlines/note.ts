import { paragraph, text } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { nearest } from "../../../text/nearest.ts";
import { slice, trimmed } from "../lines.ts";
import type { Defined, Inline, Reader, Spot } from "../reader.ts";

const nesting = new WeakMap<Reader, number>();

/** What a definition says. One may use another, but no deeper, so that none can call itself for ever. */
export function contentOf(defined: Defined, reader: Reader): Node[] {
  const depth = nesting.get(reader) ?? 0;
  if (depth > 1) return [];
  defined.used = true;
  nesting.set(reader, depth + 1);
  const nodes = defined.content();
  nesting.set(reader, depth);
  return nodes;
}

function noteOf({ source }: Spot, start: number, close: number, reader: Reader): Inline {
  const children = () => [paragraph(reader.inlines(trimmed(slice(source, start + 2, close))))];
  return { end: close + 1, make: () => ({ kind: "note", children: children(), position: source.at(start) }) };
}

/** In MultiMarkdown, a label that has no definition is the note itself. */
export function noteCall(at: Spot, reader: Reader): Inline | undefined {
  const close = at.text[at.offset + 1] === "^" ? at.closer(at.offset) : -1;
  if (close <= at.offset + 2) return undefined;
  const name = at.text.slice(at.offset + 2, close);
  const defined = reader.defined.get(`^${name}`);
  const position = at.source.at(at.offset);
  if (defined)
    return { end: close + 1, make: () => ({ kind: "note", name, children: contentOf(defined, reader), position }) };
  if (reader.has("mmd_references")) return noteOf(at, at.offset, close, reader);
  if (/\s/.test(name) || /[([]/.test(at.text.charAt(close + 1))) return undefined;
  const make = (): Node => {
    const labels = [...reader.defined.keys()].slice(0, 1000).map((key) => key.slice(1));
    reader.report("undefined-note", position, { label: name, nearest: nearest(name, labels) });
    return text(`[^${name}]`);
  };
  return { end: close + 1, make };
}

export function inlineNote(at: Spot, reader: Reader): Inline | undefined {
  const close = at.text[at.offset + 1] === "[" ? at.closer(at.offset + 1) : -1;
  // `^[1](url)^` is a raised link.
  const raised = /^(\^|\([^\s)]*\)\^)/.test(at.text.slice(close + 1, close + 500)) && at.text[close + 2] !== "[";
  return close < 0 || raised ? undefined : noteOf(at, at.offset, close, reader);
}
