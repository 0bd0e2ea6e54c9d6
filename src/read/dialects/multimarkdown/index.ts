/** MultiMarkdown has no projects: `from`, or its kind of front matter, turns on the switches that its rules need. */
import type { Dialect } from "../../course/layout.ts";
import { linesOfValue } from "../../markdown/front-matter.ts";
import { variable } from "../../markdown/inlines/variable.ts";
import { type Line, matchAt } from "../../markdown/lines.ts";
import type { Block, Cursor, Inline, Reader, Spot } from "../../markdown/reader.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { criticMarkup } from "./critic.ts";
import { bareKeys } from "./front-matter.ts";
import {
  glossaryTerm,
  multimarkdownReference,
  referenceDefinition,
  spelledAbbreviation,
  withGlossary,
} from "./references.ts";
import { transclusion } from "./transclusion.ts";

function withHeaderAndFooter(lines: Line[], reader: Reader): Line[] {
  return [...linesOfValue("mmd-header", reader), ...lines, ...linesOfValue("mmd-footer", reader)];
}

/** `{{TOC}}`, `{{TOC:2}}` or `{{TOC:2-3}}`. */
function contents(at: Cursor): Block | undefined {
  const [whole, from, to] = /^ {0,3}\{\{TOC(?::(\d)(?:-(\d))?)?\}\}\s*$/.exec(at.first.text) ?? [];
  if (!whole) return undefined;
  const levels: [number, number] = [Number(from ?? 1), Number(to ?? from ?? 6)];
  return { count: 1, make: () => [{ kind: "listing", of: "headings", levels, position: at.first.at }] };
}

/** `[%title]`. */
function metadataValue(at: Spot, reader: Reader): Inline | undefined {
  const [whole, name = ""] = matchAt(/\[%(\p{L}[\p{L}\p{N} _.-]{0,80})\](?![([])/uy, at.text, at.offset) ?? [];
  return whole ? variable(at, whole.length, name, reader) : undefined;
}

export const multimarkdown: Dialect = {
  everywhere: defineSyntax("multimarkdown", {
    frontMatter: [bareKeys],
    beforeIncludes: [withHeaderAndFooter],
    includes: [transclusion],
    blockRules: [{ rule: contents, before: "code" }],
    definitions: [referenceDefinition],
    inlineRules: [
      { signs: "{", rule: criticMarkup, needs: "critic_markup" },
      { signs: "[", rule: metadataValue },
      { signs: "[", rule: multimarkdownReference, needs: "mmd_references" },
    ],
    definedWords: { "?": (word) => [glossaryTerm(word)], ">": spelledAbbreviation },
    afterParsing: [withGlossary],
  }),
};
