import type { Image } from "../../../model/tree.ts";
import { attr, type Inline, words } from "../../../pandoc/ast.ts";
import { cssLength } from "../../html/image.ts";
import type { Converter } from "./converter.ts";

function sizeOf({ attributes: { pairs } }: Image, ownWidth: number, { latex }: Converter): Record<string, string> {
  const width = cssLength(pairs.width);
  if (width) return { width };
  const height = cssLength(pairs.height);
  if (height) return { height };
  const lineWidth = latex ? 455 : 560;
  return ownWidth < lineWidth ? { width: `${ownWidth}px` } : {};
}

export function image(node: Image, convert: Converter): Inline[] {
  const file = convert.image(node.asset ?? "");
  if (!file) return words(node.alt);
  const size = sizeOf(node, file.width, convert);
  return [{ t: "Image", c: [attr(node.attributes.id, [], size), words(node.alt), [file.name, ""]] }];
}
