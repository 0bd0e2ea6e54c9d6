import type { ProseLine } from "./prose.ts";
import { quoted, type Slip, setApart } from "./slip.ts";

const code = "heading-as-text";

/** One "#" before a word is as often a hashtag, a number or a colour, so it must stand as a title does. */
function isTitle(words: string, isFirst: boolean): boolean {
  const isTag = /^\S*(\p{Ll}\p{Lu}|[/_\d])|^[A-F]{6}\b/u.test(words) || /#\p{L}/u.test(words);
  return isFirst && /^[\p{Lu}\p{Lo}]/u.test(words) && !isTag && words.length < 80 && !/[.,;。]$/.test(words);
}

function hashSlip(line: ProseLine, isFirst: boolean): Slip | undefined {
  const [, signs = "", gap = "", words = ""] = /^([#＃]+)(\s*)([^\s#＃].*)/.exec(line.text) ?? [];
  if (!line.opensAsText || !/\p{L}/u.test(words)) return undefined;
  const { position } = line;
  const mended = quoted(`${"#".repeat(Math.min(6, signs.length))} ${words}`);
  const remedy = isFirst ? `Write ${mended}.` : `Write ${mended}, with a blank line above it.`;
  if (signs.length > 6) return { code, position, fault: 'a heading has six "#" at most', remedy };
  if (!/^[ \t]/.test(gap) || signs.includes("＃")) {
    if (signs.length === 1 && !gap && !isTitle(words, isFirst)) return undefined;
    return { code, position, fault: 'it needs a plain "#" and an ordinary space before its words', remedy };
  }
  // "# of pupils" is prose, and an indented "#" is most likely a comment in code.
  if (isFirst || (signs.length === 1 && (/^(of|is|and|or|sign|symbol)\b/.test(words) || line.indent >= 4)))
    return undefined;
  return { code, position, fault: "there is no blank line above it", remedy: setApart(line) };
}

function underlineSlip(line: ProseLine, above: ProseLine | undefined): Slip | undefined {
  if (!above?.text || !line.opensAsText || !/^(={3,}|-{3,})$/.test(line.text)) return undefined;
  const forRule = line.text.startsWith("-") ? " For a rule across the page, put it above the dashes." : "";
  return {
    code,
    position: above.position,
    fault: "there is no blank line above it",
    remedy: setApart(above) + forRule,
  };
}

export function* headingSlips(lines: ProseLine[]): Iterable<Slip> {
  for (const [index, line] of lines.entries()) {
    const slip = hashSlip(line, index === 0) ?? (index > 1 ? underlineSlip(line, lines[index - 1]) : undefined);
    if (slip) yield slip;
  }
}
