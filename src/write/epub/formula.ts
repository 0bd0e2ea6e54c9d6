import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { text } from "../../model/nodes.ts";
import type { Element, Formula, Node } from "../../model/tree.ts";
import { formula } from "../html/inlines.ts";
import type { Renderer } from "../html/profile.ts";
import { sanitizeMaths } from "../shared/sanitize/maths.ts";

function toElement({ name, attributes, children }: XmlElement): Element {
  const { class: classes, ...pairs } = attributes;
  return {
    kind: "element",
    tag: name,
    namespace: /^(m[a-z]+|none|semantics)$/.test(name) ? "mathml" : undefined,
    attributes: { classes: classes?.split(" ") ?? [], pairs },
    children: children.flatMap((child): Node | Node[] => {
      if (child instanceof XmlElement) return toElement(child);
      return child instanceof XmlText ? text(child.text) : [];
    }),
  };
}

/** With its TeX as well, for readers that cannot show MathML. */
export function epubFormula(node: Formula, html: Renderer): string {
  const root = node.mathml && parseXml(node.mathml.replace(/[^\P{Cc}\n\t]/gu, "")).root;
  if (!root) return formula(node);
  const math = toElement(root);
  math.attributes.pairs.alttext = node.tex;
  return formula({ ...node, mathml: html.render(sanitizeMaths(math)) });
}
