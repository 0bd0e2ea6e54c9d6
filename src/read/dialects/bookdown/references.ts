import { contentOf } from "../../markdown/inlines/note.ts";
import { matchAt } from "../../markdown/lines.ts";
import type { Inline, Reader, Spot } from "../../markdown/reader.ts";

/** `\@ref(label)` gives the number alone. */
export function numberReference(at: Spot): Inline | undefined {
  const [whole, label = ""] = matchAt(/\\@ref\(([^\s()]{1,200})\)/y, at.text, at.offset) ?? [];
  if (!whole) return undefined;
  const form = label.startsWith("eq:") ? "bracketed" : "number";
  const position = at.source.at(at.offset);
  return { end: at.offset + whole.length, make: () => ({ kind: "crossReference", label, form, position }) };
}

/** A paragraph that opens with `(ref:name)` defines a text. */
export function textDefinition(text: string): { key: string; length: number } | undefined {
  const [whole, key = ""] = /^ {0,3}\((ref:[\w/-]+)\) /.exec(text) ?? [];
  return whole ? { key, length: whole.length } : undefined;
}

/** Anywhere else, `(ref:name)` stands for that text. */
export function textReference(at: Spot, reader: Reader): Inline | undefined {
  const [whole, key = ""] = matchAt(/\((ref:[\w/-]+)\)/y, at.text, at.offset) ?? [];
  const defined = reader.defined.get(key);
  if (!whole || !defined) return undefined;
  return {
    end: at.offset + whole.length,
    make: () => contentOf(defined, reader).flatMap((node) => (node.kind === "paragraph" ? node.children : node)),
  };
}
