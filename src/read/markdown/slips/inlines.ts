/** Slips in emphasis, maths, attributes, citations and the calls of footnotes. */

import { readAttributes } from "../attributes.ts";
import type { Switch } from "../flavour.ts";
import type { Prose } from "./prose.ts";
import { endOf, hidesSomething, type InlineSlipRule, quoted } from "./slip.ts";

const code = "markup-as-text";

function textBefore(prose: Prose, offset: number, length: number): string {
  return prose.text.slice(Math.max(0, offset - length), offset);
}

/** The switch that allows attributes after code, a span or a link. */
function switchForAttributes(sign: string, signIsText: boolean): Switch {
  if (sign === "`") return "inline_code_attributes";
  return signIsText ? "bracketed_spans" : "link_attributes";
}

/** Prices and shell prompts have dollars too. */
function isFormula(tex: string): boolean {
  if (/^\p{L}$/u.test(tex) || /\\[a-zA-Z]{2}/.test(tex)) return true;
  return /\S ?[=^_<>+] ?\S/.test(tex) && !/\p{L}{4}|^[\d.,]+ ?[-+=<>]? ?[\d.,]*$|[-+=<>]$/u.test(tex);
}

const emphasis: InlineSlipRule[] = [
  {
    code,
    pattern: /(?<![*_\w])(\*\*|__|~~)([^*_~]{1,300})\1(?![*_~])|\*\*(?<=\P{ASCII}\*\*)([^*]{1,300})\*\*/gu,
    judge(match, prose, { reader }) {
      const [, marks = "**", inside = match[3] ?? ""] = match;
      const words = inside.trim();
      if (!/\p{L}{2}/u.test(words) || !prose.isText(endOf(match) - 1)) return undefined;
      if (marks === "~~" && !reader.has("strikeout")) return undefined;
      // "x ** 2 and y ** 3" are powers, and "a __ b __ c" has gaps to fill.
      const hasBase = /(^|\s)(\p{L}|\d+) $/u.test(textBefore(prose, match.index, 9));
      const isPower = hasBase && /^ (\d|\p{L}[ ,.])/u.test(inside);
      if (isPower || (marks === "__" && /^\s.*\s$/s.test(inside)) || /^(kw)?args\b/.test(inside)) return undefined;
      if (words !== inside)
        return { fault: `there is a space just inside "${marks}"`, remedy: `Write ${quoted(marks + words + marks)}.` };
      if (marks !== "**") return undefined;
      return {
        fault: '"**" stands between punctuation and a letter',
        remedy: `Put a space outside the marks, or write ${quoted(`<strong>${words}</strong>`)}.`,
      };
    },
  },
  {
    code,
    pattern: /\*\*(?<!\S\*\*)(\p{Lu}[^*]{1,300})$/gu,
    judge: ([, words = ""]) => ({
      fault: '"**" is not closed in this paragraph',
      remedy: `Put "**" after the bold words too, as in ${quoted(`**${words.split(/\s/)[0]}**`)}.`,
    }),
  },
];

const maths: InlineSlipRule[] = [
  {
    code,
    pattern: /\$(?<![\w$]\$)([^$]{1,300})\$(?![\d$])/g,
    judge(match, prose, { reader }) {
      const [, inside = ""] = match;
      const tex = inside.trim();
      if (!reader.has("tex_math_dollars") || tex === inside || !isFormula(tex)) return undefined;
      if (!prose.isText(endOf(match) - 1)) return undefined;
      return { fault: 'there is a space just inside "$"', remedy: `Write ${quoted(`$${tex}$`)}.` };
    },
  },
  {
    code,
    pattern: /^\$\$(?=\s*(?:$|\\|\p{L}\s?[=_^(]))/gu,
    judge(_, prose, { reader }) {
      if (!reader.has("tex_math_dollars") || prose.text.length === 2) return undefined;
      return {
        fault: '"$$" is not closed in this paragraph',
        remedy: 'End the formula with "$$", and take out any blank line within it.',
      };
    },
  },
];

const attributes: InlineSlipRule = {
  code,
  pattern: /\{(?<=[\])`] {0,3}\{) ?(?:[.#] ?\p{L}|[a-z-]{2,20} ?=)[^{}]{0,300}\}/gu,
  judge(match, prose, { reader }) {
    const [braces] = match;
    const [, sign = "", gap = ""] = /([\])`])( *)$/.exec(textBefore(prose, match.index, 4)) ?? [];
    const signIsText = prose.isText(match.index - gap.length - 1);
    // Only a span's bracket is text when its attributes fail. After any other text, braces are prose.
    if (hidesSomething(braces) || braces.endsWith("#}") || (signIsText && sign !== "]")) return undefined;
    const needs = switchForAttributes(sign, signIsText);
    if (!reader.has(needs) || (needs === "link_attributes" && reader.flavour.family === "commonmark")) {
      const remedy = 'Take them out, or set "from: pandoc".';
      return { fault: `this kind of Markdown does not read the attributes ${quoted(braces)} here`, remedy };
    }
    const mended = braces.replace(/ ?= ?/g, "=").replace(/([{ ][.#]) /g, "$1");
    if (!readAttributes(mended, 0)) {
      const remedy = 'Write them as in {#name .class width=50% title="Two words"}.';
      return { fault: `${quoted(braces)} cannot be read as attributes`, remedy };
    }
    if (!gap && mended === braces) return undefined;
    return { fault: "these attributes have a space too many", remedy: `Write ${quoted(`…${sign}${mended}`)}.` };
  },
};

const citations: InlineSlipRule[] = [
  {
    code,
    pattern:
      /\[((?:\p{L}{1,12}\.? ){0,3}-?@\p{L}[\p{L}\p{N}_:-]{0,80}(?:, (?:\p{L}{1,5}\.? ?)?\d[\d–-]{0,12})?)(?=([^[\]]{0,600})(?:\[|$))/gu,
    judge(match, prose, { reader }) {
      // With brackets within it, it may still be closed later.
      const rest = prose.text.slice(endOf(match), endOf(match) + 2000);
      if (!reader.has("citations") || rest.split("]").length > rest.split("[").length) return undefined;
      return { fault: 'this citation has no closing "]"', remedy: `Write ${quoted(`[${match[1]}]`)}.` };
    },
  },
  {
    code,
    pattern: /\[@ (\p{L}[\p{L}\p{N}_:-]{1,80}(?:,[^[\]]{0,80})?)\]/gu,
    judge: ([, key]) => ({ fault: 'this citation has a space after "@"', remedy: `Write ${quoted(`[@${key}]`)}.` }),
  },
];

const footnoteCall: InlineSlipRule = {
  code,
  pattern: /\[(?: ?\^ ?([^\s[\]]{1,40}) ?|([^\s[\]^]{1,40})\^)\]/g,
  judge([written, first, second], _, { reader }) {
    const label = first ?? second ?? "";
    const mended = `[^${label}]`;
    // "[^ a-z]" is a pattern.
    const isLabel = /^\d+$/.test(label) || reader.defined.has(`^${label}`);
    if (written === mended || !isLabel || !reader.has("footnotes")) return undefined;
    return { fault: `${quoted(written)} is no footnote`, remedy: `Write ${quoted(mended)}.` };
  },
};

export const inlineSlips: InlineSlipRule[] = [...emphasis, ...maths, attributes, ...citations, footnoteCall];
