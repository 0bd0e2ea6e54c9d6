import { className } from "../../../model/class-names.ts";
import { attributes, span } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { matchAt, slice } from "../../markdown/lines.ts";
import type { Inline, Reader, Spot } from "../../markdown/reader.ts";

/** CriticMarkup's tracked edits are shown as edits. */
export function criticMarkup(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset } = at;
  const sign = matchAt(/\{(\+\+|--|~~|==|>>)/y, at.text, offset)?.[1];
  if (!sign) return undefined;
  const close = at.find(sign === ">>" ? "<<}" : `${sign}}`, offset + 3);
  if (close < 0) return undefined;
  const read = (from = offset + 3, to = close): Node[] => reader.inlines(slice(source, from, to));
  const added = (children: Node[]): Node => ({ kind: "element", tag: "ins", attributes: attributes(), children });
  const removed = (children: Node[]): Node => ({ kind: "styled", style: "strikeout", children });
  const make = (): Node | Node[] => {
    const arrow = at.text.indexOf("~>", offset);
    if (sign === "~~" && arrow >= 0 && arrow < close) return [removed(read(offset + 3, arrow)), added(read(arrow + 2))];
    if (sign === "++") return added(read());
    if (sign === "--" || sign === "~~") return removed(read());
    return span(read(), { classes: [sign === "==" ? className.mark : "comment"] });
  };
  return { end: close + 3, make };
}
