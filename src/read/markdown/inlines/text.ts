import { createRequire } from "node:module";
import { attributes, text } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { matchAt } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";

export function literal(at: Spot, length: number, shown: string): Inline {
  const { source, offset } = at;
  return { end: offset + length, make: () => ({ kind: "text", text: shown, position: source.at(offset) }) };
}

const ideograph = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\uff00-\uff60]/u;

export function softBreak(source: string, offset: number, reader: Reader): Node | Node[] {
  if (reader.has("hard_line_breaks")) return { kind: "lineBreak" };
  const betweenIdeographs = ideograph.test(source.charAt(offset - 1)) && ideograph.test(source.charAt(offset + 1));
  const isIgnored = reader.has("ignore_line_breaks") || (reader.has("east_asian_line_breaks") && betweenIdeographs);
  return isIgnored ? [] : text("\n");
}

/** Pandoc lets any sign be escaped. An escaped space does not break, and a last backslash only keeps an image inline. */
export function pandocEscape(at: Spot): Inline | undefined {
  const sign = at.text.charAt(at.offset + 1);
  if (sign === "") {
    const mayFollowImage = /[)}\]]/.test(at.text.charAt(at.offset - 1));
    return literal(at, 1, mayFollowImage ? "\u00a0" : "");
  }
  if (sign === " ") return literal(at, 2, "\u00a0");
  return /[\p{P}\p{S}]/u.test(sign) ? literal(at, 2, sign) : undefined;
}

const smartPunctuation: Record<string, string> = { "--": "–", "---": "—", "...": "…" };

export function dashes(at: Spot): Inline | undefined {
  const [found] = matchAt(/---?|\.\.\./y, at.text, at.offset) ?? [];
  return found ? literal(at, found.length, smartPunctuation[found] ?? found) : undefined;
}

let gemoji: typeof import("gemoji") | undefined;

/** Loaded when a lesson first has what looks like the name of one. */
function emojiByName(): Record<string, string> {
  const loaded: typeof import("gemoji") = gemoji ?? createRequire(import.meta.url)("gemoji");
  gemoji = loaded;
  return loaded.nameToEmoji;
}

export function emoji(at: Spot): Inline | undefined {
  const [whole, name = ""] = matchAt(/:([\w+-]{1,60}):/y, at.text, at.offset) ?? [];
  if (!whole) return undefined;
  const table = emojiByName();
  return Object.hasOwn(table, name) ? literal(at, whole.length, table[name] ?? whole) : undefined;
}

export function bareAddress(at: Spot): Inline | undefined {
  const pattern = /(?:https?|ftp):\/\/(?:[^\s<>()[\]{}"“”]|\([^\s<>()]*\)){1,2000}(?<![.,;:!?*_'’])/y;
  const url = at.inLink ? undefined : matchAt(pattern, at.text, at.offset)?.[0];
  if (!url) return undefined;
  const position = at.source.at(at.offset);
  return {
    end: at.offset + url.length,
    make: () => ({ kind: "link", url, children: [text(url)], attributes: attributes(), position }),
  };
}
