/** Tags that authors make up for their own preprocessors, such as `<Example number="2" caption="Tides">`. */
import { attributes, paragraph } from "../../../model/nodes.ts";
import type { Element, Node } from "../../../model/tree.ts";
import { isHtmlTag } from "../../../text/html-tags.ts";
import { asBlocks } from "../flow.ts";
import { standingAt } from "../lines.ts";
import type { Reader } from "../reader.ts";

const prefix = "component-";

/** HTML's obsolete tags for unparsed text would swallow the content of a component that shares their name. */
export function withComponentNames(html: string): string {
  return html.replace(/^\s*(<\/?)(Listing|Plaintext|Xmp)\b/, `$1${prefix}$2`);
}

export function isComponent({ tag, attributes: { pairs } }: Element): boolean {
  return tag.startsWith(prefix) || (!isHtmlTag(tag) && pairs.caption !== undefined);
}

/** A figure that is labelled with the tag's name and its `number`, under its `file-name` if it has one. */
export function componentFigure({ tag, attributes: { pairs }, children, position }: Element, reader: Reader): Node {
  const name = tag.replace(prefix, "");
  const label = pairs.number && `${name.charAt(0).toUpperCase()}${name.slice(1)} ${pairs.number}`;
  const caption = [label, pairs.caption].filter(Boolean).join(": ");
  const fileName = pairs["file-name"];
  const heading = fileName ? [paragraph([{ kind: "code", text: fileName, attributes: attributes() }])] : [];
  return {
    kind: "figure",
    caption: reader.inlines(standingAt(caption, position ?? { file: "" })),
    children: [...heading, ...asBlocks(children)],
    attributes: attributes({ id: pairs.number && `${name}-${pairs.number}`, classes: [name] }),
    position,
  };
}
