import { blockTag, tagPattern, verbatimTag } from "../html/tags.ts";
import { matchAt } from "../lines.ts";
import type { Inline, Spot } from "../reader.ts";

const tag = new RegExp(tagPattern, "y");

/** A block's tag ends the paragraph wherever it stands, and what is in a script or a drawing is not Markdown. */
export function htmlTag(at: Spot): Inline | undefined {
  const { text: source, offset } = at;
  if (source.startsWith("<!--", offset)) {
    const close = at.find("-->", offset + 2);
    return close < 0 ? undefined : { end: close + 3, make: () => [] };
  }
  const [opening] = matchAt(tag, source, offset) ?? [];
  if (!opening) return undefined;
  const name = verbatimTag.exec(opening)?.[1];
  const close = name ? at.find(`</${name}>`, offset) : -1;
  const end = close < 0 ? offset + opening.length : close + `</${name}>`.length;
  const position = at.source.at(offset);
  return {
    end,
    make: () => ({ kind: "html", text: source.slice(offset, end), block: blockTag.test(opening), position }),
  };
}
