import { className } from "../../../../model/class-names.ts";
import { hasClass, text } from "../../../../model/nodes.ts";
import type { NodeOf } from "../../../../model/tree.ts";
import type { Renderer } from "../../../html/profile.ts";
import { isWholeCode, longestWord } from "../break-marks.ts";
import type { Scope } from "../printing.ts";
import { withClasses, withFontSize } from "./marked.ts";
import { withNotesAfter } from "./notes.ts";

/** In ems. The usual size is the stylesheet's. */
const usualSize = 0.8;
const smallestSize = 0.68;

/** A longer line wraps at any size, so it does not make the others smaller. */
const mostColumns = 90;

/** Long code is printed as text, which gets places to break. */
export function printCode(node: NodeOf<"code">, html: Renderer): string | undefined {
  if (isWholeCode(node.text)) return html.standard(withClasses(node, { [className.unbroken]: true }));
  if (node.text.length < longestWord) return undefined;
  return html.standard({ kind: "element", tag: "code", attributes: node.attributes, children: [text(node.text)] });
}

/** Code is written for about 80 columns, and is set a little smaller if it then need not wrap. */
export function printCodeBlock(node: NodeOf<"codeBlock">, html: Renderer, scope: Scope): string {
  const lines = node.text.split("\n");
  const lengths = lines.map((line) => line.length).filter((length) => length <= mostColumns);
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  const columns = longest + (hasClass(node, className.numberLines) ? 5 : 0);
  const size = Math.max(smallestSize, scope.room / (0.605 * columns + 1.7));
  const marked = withClasses(node, { short: lines.length < 7 && node.text.length < 500 });
  const sized = size < usualSize ? withFontSize(marked, size) : marked;
  return withNotesAfter(scope, () => html.standard(sized));
}
