/** MultiMarkdown's citations, glossary terms and abbreviations. */

import { className } from "../../../model/class-names.ts";
import { div, paragraph, span, text } from "../../../model/nodes.ts";
import type { Node, Span } from "../../../model/tree.ts";
import { abbreviation } from "../../markdown/defined-words.ts";
import { contentOf } from "../../markdown/inlines/note.ts";
import { matchAt, slice } from "../../markdown/lines.ts";
import type { Inline, Reader, Spot } from "../../markdown/reader.ts";

/** `[>SHORT]` is spelt out the first time that it is used. */
export function spelledAbbreviation(short: string, reader: Reader): Node[] {
  const node = abbreviation(short, reader.defined.get(`>${short}`), reader);
  const { title } = node.attributes.pairs;
  return title && reader.firstTime(`>${short}`) ? [text(`${title} (`), node, text(")")] : [node];
}

export function glossaryTerm(name: string): Span {
  return span([text(name)], { classes: [className.term] });
}

/** A source written out by hand becomes a note. Any other key is looked up in the bibliography. */
function citation(at: Spot, reader: Reader): Inline | undefined {
  const { offset, source } = at;
  const match = matchAt(/(?:\[([^[\]#]{1,200})\])?\[#([^[\]]+?)(;?)\](?:\[\])?(?![(:])/y, at.text, offset);
  if (!match) return undefined;
  const [whole, locator = "", key = "", inText] = match;
  const make = (): Node | Node[] => {
    const defined = reader.defined.get(`#${key}`);
    const position = source.at(offset);
    if (/^not cited$/i.test(locator)) {
      if (!defined) reader.metadata.nocite = `${reader.metadata.nocite ?? ""} @${key}`;
      return defined ? { kind: "note", name: `#${key}`, children: contentOf(defined, reader), position } : [];
    }
    const place = reader.inlines(slice(source, offset + 1, offset + 1 + locator.length));
    if (defined || /\s/.test(key)) {
      const children = defined
        ? contentOf(defined, reader)
        : [paragraph(reader.inlines({ text: key, at: () => position }))];
      const note: Node = { kind: "note", name: `#${key}`, children, position };
      return locator ? [text(" ("), ...place, text(")"), note] : [note];
    }
    const suffix = locator ? [text(", "), ...place] : [];
    return {
      kind: "citation",
      items: [{ key, mode: inText ? "inText" : "normal", prefix: [], suffix, position }],
      children: [text(whole)],
      position,
    };
  };
  return { end: offset + whole.length, make };
}

export function multimarkdownReference(at: Spot, reader: Reader): Inline | undefined {
  const { offset, source } = at;
  const sign = at.text.charAt(offset + 1);
  if (sign === "^") return undefined;
  const close = sign === "?" || sign === ">" ? at.closer(offset) : -1;
  if (close < 0) return citation(at, reader);
  const inside = at.text.slice(offset + 2, close);
  const [head, name = inside] = /^\(([^)]+)\)\s*/.exec(inside) ?? [];
  if (!head && !reader.defined.has(sign + name)) return undefined;
  const make = (): Node | Node[] => {
    const content = () => [paragraph(reader.inlines(slice(source, offset + 2 + (head?.length ?? 0), close)))];
    if (head) reader.defined.set(sign + name, { position: source.at(offset), content });
    return sign === ">" ? spelledAbbreviation(name, reader) : { ...glossaryTerm(name), position: source.at(offset) };
  };
  return { end: close + 1, make };
}

/** `[#key]:` defines a source, `[?term]:` a term and `[>SHORT]:` an abbreviation. */
export function referenceDefinition(line: string, reader: Reader): { key: string; length: number } | undefined {
  const [whole, key = ""] = /^ {0,3}\[([#?>][^\]]+)\]:/.exec(line) ?? [];
  return whole && reader.has("mmd_references") ? { key, length: whole.length } : undefined;
}

/** The terms that a lesson defines close it as its glossary. */
export function withGlossary(body: Node[], reader: Reader): Node[] {
  const items = [...reader.defined]
    .filter(([key]) => key.startsWith("?"))
    .map(([key, defined]) => ({ term: [text(key.slice(1))], definitions: [contentOf(defined, reader)] }));
  if (items.length === 0) return body;
  return [...body, div([{ kind: "definitionList", items }], { classes: [className.glossary] })];
}
