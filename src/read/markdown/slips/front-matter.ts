import { type InlineSlipRule, quoted } from "./slip.ts";

/** "---", or what a word processor or another tool makes of it. */
const opening = /^\s*([-–—]{1,9}|\+\+\+)\s*$/;

/** A key that front matter usually opens with, shown as text straight under a line of dashes. */
export const frontMatterSlip: InlineSlipRule = {
  code: "block-as-text",
  pattern: /^(title|subtitle|author|date|lang|layout|description|bibliography)(?: ?:| =) ?(.{1,300})/gm,
  judge(match, prose, { written }) {
    const [, key, value] = match;
    const position = prose.at(match.index);
    const lacksOpening = position.line === 1 && opening.test(written(position, 1));
    if (!lacksOpening && !opening.test(written(position, -1))) return undefined;
    return {
      fault: "this front matter is not read",
      remedy: `Start the file with a line of "---", then lines such as ${quoted(`${key}: ${value}`)}, then another "---".`,
    };
  },
};
