import { className } from "../../../model/class-names.ts";
import { hasClass, openedWith, plainText, text } from "../../../model/nodes.ts";
import type { Element, Link, Note, Span, Style, Styled } from "../../../model/tree.ts";
import { attr, type Inline, type Wrapper, words } from "../../../pandoc/ast.ts";
import { encodeUrl } from "../../../text/url.ts";
import type { Converter } from "./converter.ts";
import { isolated, ownDirection } from "./direction.ts";
import { placed, styledWords } from "./marks.ts";

const wrappers: Record<Style, Wrapper> = {
  emphasis: "Emph",
  strong: "Strong",
  strikeout: "Strikeout",
  superscript: "Superscript",
  subscript: "Subscript",
  smallCaps: "SmallCaps",
  underline: "Underline",
};

/** Gives the content an id that links can lead to, if there is one. */
export function anchored(id: string | undefined, content: Inline[] = []): Inline[] {
  return id ? [{ t: "Span", c: [attr(id), content] }] : content;
}

export function withoutControlCharacters(source: string): string {
  return source.replace(/[^\P{Cc}\n\t]/gu, "");
}

/** Code runs from the left in any paragraph. */
export function code(source: string, convert: Converter): Inline[] {
  return isolated([{ t: "Code", c: [attr(), withoutControlCharacters(source)] }], "ltr", convert);
}

export function styled(node: Styled, convert: Converter): Inline[] {
  return [{ t: wrappers[node.style], c: convert.inlines(node.children) }];
}

export function link(node: Link, convert: Converter): Inline[] {
  const content = convert.inlines(node.children);
  const id = node.target && convert.idOf(node.target);
  if (node.target && !id) return content;
  const url = id ? `#${id}` : encodeUrl(node.url);
  return isolated([{ t: "Link", c: [attr(), content, [url, ""]] }], ownDirection(node) ?? convert.place.dir, convert);
}

export function span(node: Span, convert: Converter): Inline[] {
  const { id, pairs } = node.attributes;
  const dir = ownDirection(node) ?? convert.place.dir;
  const inside = (dir === convert.place.dir ? convert : convert.within({ dir })).inlines(node.children);
  const style = hasClass(node, className.boxLabel) ? "Box Label" : pairs["custom-style"];
  const classes = hasClass(node, className.mark) ? ["mark"] : [];
  const language: Record<string, string> = pairs.lang && convert.to !== "latex" ? { lang: pairs.lang } : {};
  const content = isolated(style ? styledWords(style, inside, convert) : inside, dir, convert);
  return [{ t: "Span", c: [attr(id, classes, language), content] }];
}

const slideCall = "note-call";

function hasNoteAt(edge: 0 | -1, inline: Inline | undefined): boolean {
  if (inline?.t !== "Span") return inline?.t === "Note";
  return inline.c[0][1].includes(slideCall) || hasNoteAt(edge, inline.c[1].at(edge));
}

/** The calls of notes 4 and 5 would otherwise read as 45. */
export function withCommasBetweenNotes(inlines: Inline[]): Inline[] {
  return inlines.flatMap((inline, index): Inline[] => {
    const touches = hasNoteAt(0, inline) && hasNoteAt(-1, inlines[index - 1]);
    return touches ? [{ t: "Superscript", c: words(",") }, inline] : [inline];
  });
}

/** A slide has no footnotes of its own, so their numbers are text. */
function slideNote(node: Note, convert: Converter): Inline[] {
  const call: Inline = { t: "Superscript", c: words(String(node.number)) };
  const numbered = openedWith([text(`${node.number} `)], node.children);
  const own: Inline[] = node.repeated
    ? []
    : [{ t: "Note", c: convert.within({ style: "footnote text" }).blocks(numbered) }];
  return [{ t: "Span", c: [attr("", [slideCall]), [call, ...own]] }];
}

/** These formats have no second call of a note, so it is given again. */
export function note(node: Note, convert: Converter): Inline[] {
  if (convert.to === "pptx") return slideNote(node, convert);
  if (!node.repeated) convert.notes.set(node.ids?.note, node.children);
  const children = convert.notes.get(node.ids?.note) ?? [];
  // A note takes the direction of its call, but nothing else of the box or table that calls it.
  const place = { room: convert.places[0].room, style: "footnote text", inBox: false, columns: undefined };
  const content = placed(place, convert, (inner) => inner.blocks(children));
  return [{ t: "Note", c: content }];
}

export function inlineElement(node: Element, convert: Converter): Inline[] {
  if (node.namespace) convert.lost(node);
  if (/^(code|kbd|samp)$/.test(node.tag)) return code(plainText(node.children), convert);
  const content = node.namespace ? words(plainText(node.children)) : convert.inlines(node.children);
  return anchored(node.attributes.id, content);
}
