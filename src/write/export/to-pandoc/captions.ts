import type { Figure, Node } from "../../../model/tree.ts";
import { attr, type Block, type Inline, trimmed, words } from "../../../pandoc/ast.ts";
import { type Converter, hasStyles } from "./converter.ts";
import { directed } from "./direction.ts";
import { placed, styledParagraph, styledWords } from "./marks.ts";

interface Captioned {
  label?: string;
  caption?: Node[];
}

/** "Figure 2.1: A map", or "(a) A map" for a lettered part. */
function captionWords({ label, caption = [] }: Captioned, convert: Converter): Inline[] {
  if (!label) return trimmed(convert.inlines(caption));
  const colon = caption.length > 0 && !label.endsWith(")") ? convert.labels.colon : "";
  return trimmed([...styledWords("Label", words(label + colon), convert), { t: "Space" }, ...convert.inlines(caption)]);
}

export function caption(node: Captioned, convert: Converter): Block[] {
  const content = captionWords(node, convert);
  return content.length > 0 ? [{ t: "Plain", c: directed(content, convert) }] : [];
}

/** For what Pandoc's tree has no caption. */
export function captionParagraph(node: Captioned, style: string, convert: Converter): Block[] {
  const content = captionWords(node, convert);
  // On a slide, only a bold line is kept with what follows it.
  if (convert.to === "pptx" && style === "Code Caption" && content.length > 0) {
    return [{ t: "Para", c: directed([{ t: "Strong", c: content }], convert) }];
  }
  return content.length > 0 ? styledParagraph(style, directed(content, convert), convert) : [];
}

export function figure(node: Figure, convert: Converter): Block[] {
  const own = attr(node.attributes.id);
  // Pandoc would set an image that has marks round it in a table.
  if (!hasStyles(convert) && node.children.length === 1 && node.children[0]?.kind === "image") {
    const image: Block = { t: "Plain", c: convert.inlines(node.children) };
    return [{ t: "Figure", c: [own, [null, caption(node, convert)], [image]] }];
  }
  const content = placed({ style: "Captioned Figure" }, convert, (inner) => inner.blocks(node.children));
  return [{ t: "Div", c: [own, [...content, ...captionParagraph(node, "Image Caption", convert)]] }];
}
