/** Our inline rules, by the signs that they start with. They come before markdown-it's own, and the first match wins. */

import type { InlineEntry } from "../reader.ts";
import { texCommand, texSigns } from "../tex/command.ts";
import { inlineAttributes } from "./attributes.ts";
import { bracketedCitation, citationInText } from "./citation.ts";
import { code } from "./code.ts";
import { htmlTag } from "./html.ts";
import { image, link, spanOf } from "./link.ts";
import { backslashMaths, dollarMaths, mathsEnvironment } from "./maths.ts";
import { inlineNote, noteCall } from "./note.ts";
import { quoteMark } from "./quotes.ts";
import { highlighted, script } from "./script.ts";
import { bareAddress, dashes, emoji, pandocEscape } from "./text.ts";

export const inlineRules: InlineEntry[] = [
  { signs: "{}~`%'", rule: texSigns, needs: "raw_tex" },
  { signs: "\\", rule: backslashMaths },
  { signs: "\\", rule: mathsEnvironment, needs: "raw_tex" },
  { signs: "\\", rule: texCommand, needs: "raw_tex" },
  { signs: "\\", rule: pandocEscape, family: "pandoc" },
  { signs: "$", rule: dollarMaths, needs: "tex_math_dollars" },
  { signs: "`", rule: code, family: "pandoc" },
  { signs: "<", rule: htmlTag, family: "pandoc", needs: "raw_html" },
  { signs: "{", rule: inlineAttributes, needs: "kramdown_attributes" },
  { signs: "[", rule: noteCall, needs: "footnotes" },
  { signs: "[", rule: spanOf, needs: "bracketed_spans" },
  { signs: "[", rule: bracketedCitation },
  { signs: "[", rule: link, family: "pandoc" },
  { signs: "!", rule: image, family: "pandoc" },
  { signs: "@-", rule: citationInText, needs: "citations" },
  { signs: "^", rule: inlineNote, needs: "inline_notes" },
  { signs: "^", rule: script, needs: "superscript" },
  { signs: "~", rule: script, needs: "subscript" },
  { signs: "=", rule: highlighted, needs: "mark" },
  { signs: "\"'", rule: quoteMark, needs: "smart" },
  { signs: "-.", opening: /-|\.\.\./, rule: dashes, needs: "smart" },
  { signs: ":", rule: emoji, needs: "emoji" },
  { signs: "hf", opening: /\b(?:https?|ftp):\/\//, rule: bareAddress, needs: "autolink_bare_uris" },
];
