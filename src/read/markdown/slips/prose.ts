/** Which characters of a source ended up as plain text, as the parser's own tokens tell it. */
import type { Token } from "markdown-it";
import type { Position } from "../../../model/tree.ts";
import type { Source } from "../lines.ts";

export interface Prose extends Source {
  /** False within code, maths, a tag, an escape, and any markup that worked. */
  isText(offset: number): boolean;
}

export interface ProseLine {
  text: string;
  position: Position;
  /** How much further in it stands than the paragraph's first line. */
  indent: number;
  /** Whether its first character ended up as text. */
  opensAsText: boolean;
}

/** Signs that a rule of ours took and left as text: lone backticks, and smart punctuation. */
const punctuation = /^(?:`+|-{2,3}|\.{3}|["'])$/;
const codeTag = /^<(\/?)(?:code|kbd|samp|tt|var|pre|math)[\s>]/i;

const startOf = (token: Token | undefined): number | undefined => token?.map?.[0];

/**
 * markdown-it joins neighbouring texts and keeps the last one's offset only, so a text is placed by its content:
 * it ends at or just before the token that follows.
 */
function placeText(text: string, content: string, from: number, to: number): number {
  // A run of emphasis marks has one offset, though its first marks may be text.
  const window = text.slice(from, to + 3);
  const before = window.lastIndexOf(content, to - from - content.length);
  const found = before < 0 ? window.indexOf(content) : before;
  return found < 0 ? -1 : from + found;
}

function textMask(text: string, all: Token[]): Uint8Array {
  const tokens = all.filter((token) => token.type !== "text" || token.content);
  const starts = tokens.map((token, index) => {
    if (token.type !== "text") return startOf(token) ?? 0;
    return placeText(text, token.content, startOf(tokens[index - 1]) ?? 0, startOf(tokens[index + 1]) ?? text.length);
  });
  const mask = new Uint8Array(text.length);
  let inCode = false;
  for (const [index, token] of tokens.entries()) {
    const start = starts[index] ?? -1;
    if (start < 0) continue;
    const written = token.type === "text" ? token.content : text.slice(start, starts[index + 1]);
    const tag = token.type === "text" ? null : codeTag.exec(written);
    if (tag) inCode = !tag[1] && !written.includes("</");
    if (inCode || token.type === "text_special") continue;
    if (token.type === "text" || punctuation.test(written.trimEnd())) mask.fill(1, start, start + written.length);
    else if (token.type === "softbreak" || token.type === "hardbreak") mask[text.indexOf("\n", start)] = 1;
  }
  return mask;
}

export function toProse(source: Source, tokens: Token[]): Prose {
  // Most texts hold nothing like a slip, and so never need the mask.
  let mask: Uint8Array | undefined;
  return {
    text: source.text,
    at: source.at,
    isText(offset) {
      mask ??= textMask(source.text, tokens);
      return mask[offset] === 1;
    },
  };
}

/** A paragraph's lines. One that starts within code, maths or a comment is given as empty. */
export function proseLines(prose: Prose): ProseLine[] {
  const margin = prose.at(0).column ?? 1;
  const lines: ProseLine[] = [];
  let offset = 0;
  for (const text of prose.text.split("\n")) {
    const position = prose.at(offset);
    lines.push({
      text: offset === 0 || prose.isText(offset - 1) ? text.trimEnd() : "",
      position,
      indent: (position.column ?? 1) - margin,
      opensAsText: prose.isText(offset),
    });
    offset += text.length + 1;
  }
  return lines;
}
