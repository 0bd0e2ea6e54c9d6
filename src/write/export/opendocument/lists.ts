import { childrenOf, descendantsOf, element, removeChildren, type XmlElement } from "../../../pandoc/xml.ts";

/** Indents each level as Word does. Pandoc's older way leaves no gap after the label of a list that runs from the right. */
export function indentLists(styles: XmlElement | undefined): void {
  for (const level of descendantsOf(styles, "text:list-level-style-bullet", "text:list-level-style-number")) {
    const indent = `${18 + 18 * Number(level.attributes["text:level"] ?? 1)}pt`;
    const alignment = element("style:list-level-label-alignment", {
      "text:label-followed-by": "listtab",
      "text:list-tab-stop-position": indent,
      "fo:text-indent": "-18pt",
      "fo:margin-left": indent,
    });
    removeChildren(level, "style:list-level-properties");
    level.children.unshift(
      element("style:list-level-properties", { "text:list-level-position-and-space-mode": "label-alignment" }, [
        alignment,
      ]),
    );
  }
}

/** Pandoc puts a list's first number on the list, where OpenDocument has it on the first item. */
export function startLists(text: XmlElement): void {
  for (const list of descendantsOf(text, "text:list")) {
    const start = list.attributes["text:start-value"];
    const [first] = childrenOf(list, "text:list-item");
    if (!start || !first) continue;
    first.attributes["text:start-value"] = start;
    delete list.attributes["text:start-value"];
  }
}
