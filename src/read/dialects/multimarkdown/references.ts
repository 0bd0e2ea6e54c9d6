/** MultiMarkdown's citations, glossary terms and abbreviations. */
import { className } from "../../../model/class-names.ts";
import { attributes, paragraph, plainText, span, text } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { rewrite } from "../../../model/walk.ts";
import { contentOf } from "../../markdown/inlines/note.ts";
import { matchAt, slice } from "../../markdown/lines.ts";
import type { Inline, Reader, Spot } from "../../markdown/reader.ts";

function abbreviation(short: string, reader: Reader, sign = ">"): Node[] {
  const defined = reader.defined.get(sign + short);
  const title = defined ? plainText(contentOf(defined, reader)) : "";
  const node: Node = {
    kind: "element",
    tag: "abbr",
    attributes: attributes({ pairs: { title } }),
    children: [text(short)],
  };
  return sign === ">" && title && reader.firstTime(`>${short}`) ? [text(`${title} (`), node, text(")")] : [node];
}

/** A source written out by hand becomes a note. Any other key is looked up in the bibliography. */
function citation(at: Spot, reader: Reader): Inline | undefined {
  const { offset, source } = at;
  const match = matchAt(/(?:\[([^[\]#]{1,200})\])?\[#([^[\]]+?)(;?)\](?:\[\])?(?![(:])/y, at.text, offset);
  if (!match) return undefined;
  const [whole, locator = "", key = "", inText] = match;
  const make = (): Node | Node[] => {
    const [defined, position] = [reader.defined.get(`#${key}`), source.at(offset)];
    if (/^not cited$/i.test(locator)) {
      if (!defined) reader.metadata.nocite = `${reader.metadata.nocite ?? ""} @${key}`;
      return defined ? { kind: "note", name: `#${key}`, children: contentOf(defined, reader), position } : [];
    }
    const place = reader.inlines(slice(source, offset + 1, offset + 1 + locator.length));
    if (defined || /\s/.test(key)) {
      const children = defined
        ? contentOf(defined, reader)
        : [paragraph(reader.inlines({ text: key, at: () => position }))];
      return [
        ...(locator ? [text(" ("), ...place, text(")")] : []),
        { kind: "note", name: `#${key}`, children, position },
      ];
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
  const close = sign === "?" || sign === ">" ? at.closer(offset) : -1;
  if (close < 0) return citation(at, reader);
  const inside = at.text.slice(offset + 2, close);
  const [head, name = inside] = /^\(([^)]+)\)\s*/.exec(inside) ?? [];
  if (!head && !reader.defined.has(sign + name)) return undefined;
  const make = (): Node | Node[] => {
    const content = () => [paragraph(reader.inlines(slice(source, offset + 2 + (head?.length ?? 0), close)))];
    if (head) reader.defined.set(sign + name, { position: source.at(offset), content });
    return sign === ">"
      ? abbreviation(name, reader)
      : { ...span([text(name)], { classes: [className.term] }), position: source.at(offset) };
  };
  return { end: close + 1, make };
}

/** Defined terms and abbreviations are also found unmarked, and the terms close the lesson as its glossary. */
export function withDefinedTerms(body: Node[], reader: Reader): Node[] {
  const keys = [...reader.defined.keys()].filter((key) => /^[?>*]/.test(key)).sort((a, b) => b.length - a.length);
  if (keys.length === 0) return body;
  const names = keys.map((key) => key.slice(1).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${names.join("|")})(?![\\p{L}\\p{N}])`, "u");
  const marked = rewrite(body, (node) => {
    if (["link", "span", "element", "heading", "citation"].includes(node.kind)) return node;
    if (node.kind !== "text" || !pattern.test(node.text)) return undefined;
    return node.text.split(pattern).flatMap((piece, index) => {
      const sign = index % 2 ? keys.find((key) => key.slice(1) === piece)?.charAt(0) : undefined;
      if (!sign) return { ...node, text: piece };
      return sign === "?" ? span([text(piece)], { classes: [className.term] }) : abbreviation(piece, reader, sign);
    });
  });
  const items = [...reader.defined]
    .filter(([key]) => key.startsWith("?"))
    .map(([key, defined]) => ({ term: [text(key.slice(1))], definitions: [contentOf(defined, reader)] }));
  if (items.length === 0) return marked;
  return [
    ...marked,
    {
      kind: "div",
      attributes: attributes({ classes: [className.glossary] }),
      children: [{ kind: "definitionList", items }],
    },
  ];
}
