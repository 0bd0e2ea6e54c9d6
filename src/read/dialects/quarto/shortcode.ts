/** The small directives that other tools put in running text. */
import { attributes, text } from "../../../model/nodes.ts";
import type { Value } from "../../../model/settings.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { asMetadata, asTexts } from "../../../model/values.ts";
import { kramdownAttributes } from "../../markdown/attributes.ts";
import { contentOf } from "../../markdown/inlines/note.ts";
import { literal } from "../../markdown/inlines/text.ts";
import { matchAt, standingAt } from "../../markdown/lines.ts";
import type { Inline, Reader, Spot } from "../../markdown/reader.ts";

/** Names ignore case and spaces, and a dot looks inside a value. */
export function valueNamed(
  name: string,
  { metadata, variables }: Pick<Reader, "metadata" | "variables">,
): string | undefined {
  const bare = (key: string): string => key.toLowerCase().replace(/[\s-]/g, "");
  const inside = (value: Value | undefined, key: string): Value | undefined =>
    Object.entries(asMetadata(value)).find(([each]) => bare(each) === bare(key))?.[1];
  const found = [metadata, variables.variables, variables].map((root) => name.split(".").reduce(inside, root));
  return asTexts(found.find((value) => value !== undefined)).join(", ") || undefined;
}

function filled(value: string, position: Position, reader: Reader): Node[] {
  // A value that names a variable could name itself.
  return /\[%|\{\{</.test(value) ? [text(value)] : reader.inlines(standingAt(value, position));
}

export function variable(at: Spot, reader: Reader): Inline | undefined {
  const [whole, name = ""] = matchAt(/\[%(\p{L}[\p{L}\p{N} _.-]{0,80})\](?![([])/uy, at.text, at.offset) ?? [];
  return whole ? shown(at, whole, name, reader) : undefined;
}

function shown(at: Spot, whole: string, name: string, reader: Reader): Inline {
  const position = at.source.at(at.offset);
  const make = (): Node | Node[] => {
    const value = valueNamed(name, reader);
    if (value !== undefined) return filled(value, position, reader);
    reader.report("unknown-variable", position, { name });
    return { kind: "styled", style: "strong", children: [text(`${name}?`)] };
  };
  return { end: at.offset + whole.length, make };
}

export function shortcode(at: Spot, reader: Reader): Inline | undefined {
  const escaped = matchAt(/\{(\{\{<[^{}]{0,500}>\}\})\}/y, at.text, at.offset);
  if (escaped) return literal(at, escaped[0].length, escaped[1] ?? "");
  const pattern = /\{\{(?:<\s*([\w-]+)\s*([^{}]{0,1000}?)\s*>|\s*glosario\.([\w-]+)\s*)\}\}/y;
  const [whole, name, rest = "", term] = matchAt(pattern, at.text, at.offset) ?? [];
  if (!whole) return undefined;
  if (name === "meta" || name === "var") return shown(at, whole, rest, reader);
  const position = at.source.at(at.offset);
  const linked = (url: string, words: string): Node => ({
    kind: "link",
    url,
    children: [text(words)],
    attributes: attributes(),
    position,
  });
  const make = (): Node => {
    const [first = ""] = rest.replace(/^(src=)?["']?/, "").split(/["'\s]/);
    if (term) return linked(`https://glosario.carpentries.org/en/#${term}`, term.replaceAll("_", " "));
    if (name === "pagebreak") return { kind: "pageBreak", position };
    if (name === "kbd") return { kind: "span", children: [text(rest)], attributes: attributes({ classes: ["kbd"] }) };
    if (name === "video" && /^https?:/.test(first)) return linked(first, first);
    if (name === "video") return { kind: "image", url: first, alt: "", attributes: attributes(), position };
    reader.report("unknown-shortcode", position, { name: name ?? "" });
    return { kind: "code", text: whole, attributes: attributes(), position };
  };
  return { end: at.offset + whole.length, make };
}

/** `\@ref(label)` gives the number alone, and `(ref:name)` a text defined elsewhere. */
export function bookdownReference(at: Spot, reader: Reader): Inline | undefined {
  const [whole, label, name] = matchAt(/\\@ref\(([^\s()]{1,200})\)|\((ref:[\w/-]+)\)/y, at.text, at.offset) ?? [];
  const [end, position] = [at.offset + (whole?.length ?? 0), at.source.at(at.offset)];
  if (label)
    return {
      end,
      make: () => ({ kind: "crossReference", label, form: label.startsWith("eq:") ? "bracketed" : "number", position }),
    };
  const defined = name && reader.defined.get(name);
  if (!defined) return undefined;
  return {
    end,
    make: () => contentOf(defined, reader).flatMap((node) => (node.kind === "paragraph" ? node.children : node)),
  };
}

/** kramdown's `{: .class}` straight after a link, an image, code or emphasis. */
export function inlineAttributes(at: Spot): Inline | undefined {
  const marks = /[)\]*_`]/.test(at.text.charAt(at.offset - 1)) ? kramdownAttributes(at.text, at.offset) : undefined;
  const position = at.source.at(at.offset);
  return marks && { end: marks.end, make: () => ({ kind: "attributes", attributes: marks.attributes, position }) };
}
