/** The Markdown of a Jekyll site: Liquid first, then kramdown. */
import { formula } from "../../markdown/inlines/maths.ts";
import type { Block, Cursor, Inline, Spot, Syntax } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { withoutLiquid } from "./liquid.ts";

/** A caret on a line of its own only ends the block above it. */
function endOfBlock(at: Cursor): Block | undefined {
  return /^ {0,3}\^\s*$/.test(at.first.text) ? { count: 1 } : undefined;
}

/** Two dollars are inline maths, unless the formula is the whole paragraph. */
function inlineMaths(at: Spot): Inline | undefined {
  const { text, offset } = at;
  const close = text[offset + 1] === "$" ? at.find("$$", offset + 3) : -1;
  if (close < 0 || (offset === 0 && close + 2 === text.length)) return undefined;
  return formula(at, text.slice(offset + 2, close), false, close + 2);
}

export const kramdownFlavour =
  "markdown+abbreviations+gfm_auto_identifiers-blank_before_header-blank_before_blockquote-implicit_figures";

export const kramdownSyntax: Syntax = defineSyntax("kramdown", {
  commentsInCode: true,
  beforeParsing: [withoutLiquid],
  blockRules: [{ rule: endOfBlock, before: "code" }],
  inlineRules: [{ signs: "$", rule: inlineMaths, needs: "tex_math_dollars" }],
});
