/** Notes on markup that ended up as plain text. The rules change nothing: they look at what the parser made. */
import type { Node } from "../../../model/tree.ts";
import { walk } from "../../../model/walk.ts";
import { type Line, matchAt } from "../lines.ts";
import type { Reader } from "../reader.ts";
import { blockSlips } from "./blocks.ts";
import { frontMatterSlip } from "./front-matter.ts";
import { headingSlips } from "./headings.ts";
import { inlineSlips } from "./inlines.ts";
import { linkSlips } from "./links.ts";
import { listSlips } from "./lists.ts";
import { type Prose, proseLines, toProse } from "./prose.ts";
import { readingsOf } from "./readings.ts";
import type { InlineSlipRule, ParagraphRule, Slip, SlipContext } from "./slip.ts";
import { tableAsVerse, tableSlips } from "./tables.ts";
import { fenceInFence, verbatimSlip } from "./verbatim.ts";

const paragraphRules: ParagraphRule[] = [headingSlips, listSlips, tableSlips, blockSlips];
const inlineRules: InlineSlipRule[] = [...linkSlips, ...inlineSlips, frontMatterSlip];

/** Each paragraph rule needs a line that starts with a sign or a number, or with "a." or the like. */
const startsWithSign = /^(?:[^\p{L}\n]|\p{L}{1,4}[.)] )/mu;
/** More notes than this in one lesson help nobody. */
const mostSlips = 200;
/** Bounds the search for the nearest label. */
const mostLabels = 500;

function contextFor(lines: Line[], reader: Reader): SlipContext {
  const labels = Object.entries(reader.references)
    .filter(([, { href }]) => !href.startsWith("#"))
    .slice(0, mostLabels)
    .map(([label]) => label.toLowerCase());
  let byPlace: Map<string, string> | undefined;
  return {
    reader,
    labels,
    written({ file, line = 1 }, below = 0) {
      byPlace ??= new Map(lines.map(({ text, at }) => [`${at.line} ${at.file}`, text]));
      return byPlace.get(`${line + below} ${file}`) ?? "";
    },
  };
}

function* matchSlips({ code, pattern, judge }: InlineSlipRule, prose: Prose, context: SlipContext): Iterable<Slip> {
  let match = matchAt(pattern, prose.text, 0);
  while (match) {
    const found = prose.isText(match.index) ? judge(match, prose, context) : undefined;
    if (found) yield { code, position: prose.at(match.index), ...found };
    // A match that is no slip may overlap one that is.
    match = matchAt(pattern, prose.text, match.index + (found ? match[0].length : 1));
  }
}

function treeSlips(body: Node[], context: SlipContext): Slip[] {
  const slips: (Slip | undefined)[] = [];
  walk(body, (node) => {
    if (node.kind === "lineBlock") slips.push(tableAsVerse(node, context));
    if (node.kind === "codeBlock") slips.push(fenceInFence(node, context));
  });
  return slips.filter((slip) => slip !== undefined);
}

function* findSlips(body: Node[], context: SlipContext): Iterable<Slip> {
  const { inlines, paragraphs, verbatim } = readingsOf(context.reader);
  for (const [source, tokens] of inlines) {
    const around = paragraphs.get(source);
    if (around?.inTex) continue;
    const prose = toProse(source, tokens);
    if (around && startsWithSign.test(prose.text)) {
      const lines = proseLines(prose);
      for (const rule of paragraphRules) yield* rule(lines, context, around);
    }
    for (const rule of inlineRules) yield* matchSlips(rule, prose, context);
  }
  for (const { token, position } of verbatim) {
    const slip = verbatimSlip(token, position, context);
    if (slip) yield slip;
  }
  yield* treeSlips(body, context);
}

/** Call it once the lesson's `body` has been made from its `lines`, when every label is known. */
export function reportSlips(body: Node[], lines: Line[], reader: Reader): void {
  const slips: Slip[] = [];
  for (const slip of findSlips(body, contextFor(lines, reader))) {
    slips.push(slip);
    if (slips.length === mostSlips) break;
  }
  slips.sort(
    (a, b) => a.position.file.localeCompare(b.position.file) || (a.position.line ?? 0) - (b.position.line ?? 0),
  );
  for (const { code, position, fault, remedy } of slips) reader.report(code, position, { fault, remedy });
}
