import { className } from "../../../model/class-names.ts";
import { hasClass, plainText } from "../../../model/nodes.ts";
import type { Element, Link, Note, Span, Style, Styled } from "../../../model/tree.ts";
import { attr, type Inline, type Wrapper, words } from "../../../pandoc/ast.ts";
import { encodeUrl } from "../../../text/url.ts";
import type { Converter } from "./converter.ts";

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

export function withoutControlCharacters(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "");
}

export function code(text: string): Inline[] {
  return [{ t: "Code", c: [attr(), text] }];
}

export function styled(node: Styled, convert: Converter): Inline[] {
  return [{ t: wrappers[node.style], c: convert.inlines(node.children) }];
}

export function link(node: Link, convert: Converter): Inline[] {
  const content = convert.inlines(node.children);
  const id = node.target && convert.idOf(node.target);
  if (node.target && !id) return content;
  const url = id ? `#${id}` : encodeUrl(node.url);
  return [{ t: "Link", c: [attr(), content, [url, ""]] }];
}

export function span(node: Span, convert: Converter): Inline[] {
  const { id, pairs } = node.attributes;
  const classes = hasClass(node, className.mark) ? ["mark"] : [];
  const language: Record<string, string> = pairs.lang && !convert.latex ? { lang: pairs.lang } : {};
  return [{ t: "Span", c: [attr(id, classes, language), convert.inlines(node.children)] }];
}

/** These formats have no second call of a note, so it is given again. */
export function note(node: Note, convert: Converter): Inline[] {
  if (!node.repeated) convert.notes.set(node.ids?.note, node.children);
  return [{ t: "Note", c: convert.blocks(convert.notes.get(node.ids?.note) ?? []) }];
}

export function inlineElement(node: Element, convert: Converter): Inline[] {
  if (node.namespace) convert.lost(node);
  if (/^(code|kbd|samp)$/.test(node.tag)) return code(plainText(node.children));
  const content = node.namespace ? words(plainText(node.children)) : convert.inlines(node.children);
  return anchored(node.attributes.id, content);
}
