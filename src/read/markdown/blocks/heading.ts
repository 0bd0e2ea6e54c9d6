import { attributes, plainText } from "../../../model/nodes.ts";
import { judgeAttributes } from "../../../model/secret-names.ts";
import type { Attributes, Division, Node } from "../../../model/tree.ts";
import { identifier, uniqueIds } from "../../../text/identifier.ts";
import { trailingAttributes } from "../attributes.ts";
import { labelKey } from "../escapes.ts";
import { cut, indentOf, joinLines, type Source, slice, trimmed } from "../lines.ts";
import type { Block, Cursor, Later, Reader } from "../reader.ts";
import { markAt } from "../secrets/marks.ts";
import { tellOfMark } from "../secrets/screen.ts";
import { findSecretSpans, withoutSpans } from "../secrets/spans.ts";

/** A mark for the instructor closes a heading in every dialect, also where it is badly typed. */
function secretMark({ text, at }: Source, reader: Reader): { attributes: Attributes; start: number } | undefined {
  const start = text.lastIndexOf("{");
  const mark = start > 0 && text[start - 1] === " " ? markAt(text, start, true, reader.screen.secrecy) : undefined;
  if (mark?.end !== text.length) return undefined;
  tellOfMark(mark, text.slice(start), at(start), reader);
  return { attributes: attributes({ classes: ["instructor"] }), start };
}

/** Whether all the words of a heading are secret, which makes its whole section so. */
function isWhollySecret(source: Source, reader: Reader): boolean {
  const spans = findSecretSpans(source.text, reader.screen.secrecy);
  return spans.length > 0 && !withoutSpans(source, spans).text.trim();
}

function divisionNamed(word: string | undefined): Division["opens"] {
  if (word === "PART") return "part";
  return word === "APPENDIX" ? "appendix" : "unnumberedPart";
}

export function heading(level: number, written: Source, reader: Reader): Later {
  const sound = reader.has("header_attributes") ? trailingAttributes(written.text) : undefined;
  const braced = sound ?? secretMark(written, reader);
  const bracketed = reader.has("mmd_header_identifiers") ? /(?<=[^\s\]] +)\[([\w:.-]+)\]$/.exec(written.text) : null;
  const marks = braced?.attributes ?? attributes({ id: bracketed?.[1] });
  let source = trimmed(slice(written, 0, braced?.start ?? bracketed?.index));
  if (braced || bracketed) source = trimmed(slice(source, 0, /(?<= )#+$/.exec(source.text)?.index));
  const position = written.at(0);
  if (isWhollySecret(source, reader)) marks.classes.push("instructor");
  // bookdown's parts and appendices are headings in name only.
  const division = level === 1 ? /^\((PART\\?\*|PART|APPENDIX)\)\s*/.exec(source.text) : null;
  if (division && !(reader.screen.withholds && judgeAttributes(marks, reader.screen.secrecy))) {
    const opens = divisionNamed(division[1]);
    return () => [{ kind: "division", opens, children: reader.inlines(slice(source, division[0].length)), position }];
  }
  reader.headings.push({ source, attributes: marks });
  return () => [{ kind: "heading", level, children: reader.inlines(source), attributes: marks, position }];
}

/** In Pandoc only one line may stand over the underline. */
export function setextHeading(at: Cursor, reader: Reader): Block | undefined {
  if (
    !/^(=+|-+)[ \t]*$/.test(at.text(1)) ||
    indentOf(at.first.text) > 3 ||
    /^\s*(#+ |[*+-] |-+$)/.test(at.first.text)
  ) {
    return undefined;
  }
  return { count: 2, make: heading(at.text(1).startsWith("=") ? 1 : 2, joinLines([at.first]), reader) };
}

export function unspacedHeading(at: Cursor, reader: Reader): Block | undefined {
  const allowed = reader.flavour.family === "pandoc" && !reader.has("space_in_atx_header");
  if (!allowed) return undefined;
  const signs = /^(#{1,6})[^#.]/.exec(at.first.text)?.[1];
  if (!signs) return undefined;
  const line = cut(at.first, signs.length, /(?<![#\\])#+\s*$/.exec(at.first.text)?.index);
  return { count: 1, make: heading(signs.length, joinLines([line]), reader) };
}

function automaticId(words: Node[], reader: Reader): string {
  let title = plainText(words);
  if (reader.has("ascii_identifiers")) title = title.normalize("NFD").replace(/[^ -~]/g, "");
  if (!reader.has("gfm_auto_identifiers")) return identifier(title);
  return (
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M} _-]/gu, "")
      .replaceAll(" ", "-") || "section"
  );
}

/** Gives every heading an id, and returns the ids by the labels that link to them. */
export function nameHeadings(reader: Reader): Map<string, string> {
  const unique = uniqueIds(reader.headings.flatMap((entry) => entry.attributes.id ?? []));
  const ids = new Map<string, string>();
  for (const { source, attributes: marks } of reader.headings) {
    const label = labelKey(source.text);
    if (marks.id && reader.has("mmd_header_identifiers")) ids.set(labelKey(marks.id), marks.id);
    // Both editions have the same id, so that a link to it holds in both.
    const open = withoutSpans(source, findSecretSpans(source.text, reader.screen.secrecy));
    marks.id ??= unique(automaticId(reader.inlines(open.text.trim() ? open : source), reader));
    if (!ids.has(label) && reader.has("implicit_header_references")) ids.set(label, marks.id);
  }
  return ids;
}
