import { closingBookmark, serialOf } from "../../../pandoc/word.ts";
import { childrenOf, descendantsOf, isElement, type XmlElement } from "../../../pandoc/xml.ts";

function paragraphsIn(block: XmlElement): XmlElement[] {
  return block.name === "w:p" ? [block] : descendantsOf(block, "w:p");
}

/** Pandoc puts bookmarks between paragraphs. Word processors keep them inside, and would move ours to the wrong side. */
export function moveBookmarksInside(parent: XmlElement): void {
  const kept: XmlElement[] = [];
  const waiting: XmlElement[] = [];
  let last: XmlElement | undefined;
  for (const block of childrenOf(parent)) {
    const [first, ...others] = paragraphsIn(block);
    const waitsToo = waiting.some(({ attributes }) => attributes["w:id"] === block.attributes["w:id"]);
    const name = block.attributes["w:name"];
    const closes = name === closingBookmark(serialOf(name)) || (block.name === "w:bookmarkEnd" && !waitsToo);
    const isBookmark = block.name === "w:bookmarkStart" || block.name === "w:bookmarkEnd";
    if (isBookmark && !(closes && last)) {
      waiting.push(block);
    } else if (isBookmark && last) {
      last.children.push(block);
    } else {
      const start = (first?.children.findIndex((node) => isElement(node, "w:pPr")) ?? -1) + 1;
      first?.children.splice(start, 0, ...waiting.splice(0));
      last = others.at(-1) ?? first ?? last;
      kept.push(block);
    }
  }
  if (last) last.children.push(...waiting);
  parent.children = last ? kept : [...waiting, ...kept];
}
