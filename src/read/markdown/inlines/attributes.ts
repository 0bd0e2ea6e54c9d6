import { kramdownAttributes } from "../attributes.ts";
import type { Inline, Spot } from "../reader.ts";

/** kramdown's `{: .class}` straight after a link, an image, code or emphasis. */
export function inlineAttributes(at: Spot): Inline | undefined {
  const marks = /[)\]*_`]/.test(at.text.charAt(at.offset - 1)) ? kramdownAttributes(at.text, at.offset) : undefined;
  const position = at.source.at(at.offset);
  return marks && { end: marks.end, make: () => ({ kind: "attributes", attributes: marks.attributes, position }) };
}
