/** Our inline rules, by the signs that they start with. They come before markdown-it's own, and the first match wins. */

import { criticMarkup } from "../../dialects/multimarkdown/critic.ts";
import { multimarkdownReference } from "../../dialects/multimarkdown/references.ts";
import { bookdownReference, inlineAttributes, shortcode, variable } from "../../dialects/quarto/shortcode.ts";
import type { Dialect, Switch } from "../flavour.ts";
import type { InlineRule } from "../reader.ts";
import { texCommand, texSigns } from "../tex/command.ts";
import { bracketedCitation, citationInText } from "./citation.ts";
import { code } from "./code.ts";
import { htmlTag } from "./html.ts";
import { image, link, spanOf } from "./link.ts";
import { backslashMaths, dollarMaths, mathsEnvironment } from "./maths.ts";
import { inlineNote, noteCall } from "./note.ts";
import { quoteMark } from "./quotes.ts";
import { highlighted, script } from "./script.ts";
import { bareAddress, dashes, emoji, pandocEscape } from "./text.ts";

export const inlineRules: { signs: string; rule: InlineRule; needs?: Switch; family?: Dialect["family"] }[] = [
  { signs: "{}~`%'", rule: texSigns, needs: "raw_tex" },
  { signs: "\\(", rule: bookdownReference, family: "pandoc" },
  { signs: "\\", rule: backslashMaths },
  { signs: "\\", rule: mathsEnvironment, needs: "raw_tex" },
  { signs: "\\", rule: texCommand, needs: "raw_tex" },
  { signs: "\\", rule: pandocEscape, family: "pandoc" },
  { signs: "$", rule: dollarMaths, needs: "tex_math_dollars" },
  { signs: "`", rule: code, family: "pandoc" },
  { signs: "<", rule: htmlTag, family: "pandoc", needs: "raw_html" },
  { signs: "{", rule: shortcode },
  { signs: "{", rule: criticMarkup, needs: "critic_markup" },
  { signs: "{", rule: inlineAttributes, needs: "kramdown_attributes" },
  { signs: "[", rule: variable },
  { signs: "[", rule: noteCall, needs: "footnotes" },
  { signs: "[", rule: multimarkdownReference, needs: "mmd_references" },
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
  { signs: "-.", rule: dashes, needs: "smart" },
  { signs: ":", rule: emoji, needs: "emoji" },
  { signs: "hf", rule: bareAddress, needs: "autolink_bare_uris" },
];
