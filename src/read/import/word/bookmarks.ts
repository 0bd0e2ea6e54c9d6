/** Bookmarks stand inside paragraphs or between them, and Pandoc and our signs each need them in one of those places. */
import { closingBookmark, constructOf, serialOf, wordsIn } from "../../../pandoc/word.ts";
import {
  childAt,
  childrenOf,
  descendantsOf,
  element,
  isElement,
  replaceElements,
  type XmlElement,
} from "../../../pandoc/xml.ts";

export const labelPattern = /^(fig|tbl|tab|lst)[:-]/i;

type IsCode = (paragraph: XmlElement) => boolean;

/** An anchor in a picture's paragraph or in code would keep Pandoc from seeing a figure or a block of code. */
function takesAnchors(paragraph: XmlElement, isCode: IsCode): boolean {
  return Boolean(wordsIn(paragraph) || childAt(paragraph, "m:oMathPara")) && !isCode(paragraph);
}

/** LibreOffice saves "fig:map" as "fig%3Amap". */
export function decodeBookmarks(root: XmlElement): void {
  for (const { attributes } of descendantsOf(root, "w:bookmarkStart", "w:hyperlink")) {
    for (const key of ["w:name", "w:anchor"]) {
      const name = attributes[key];
      if (name) attributes[key] = name.replaceAll("%3A", ":");
    }
  }
}

/** Makes one bookmark of the two at the ends of each construct. One whose other end was deleted says nothing. */
export function joinBookmarks(root: XmlElement): void {
  const byName = new Map<string, XmlElement>();
  for (const start of descendantsOf(root, "w:bookmarkStart")) {
    const { "w:name": name = "", "w:id": id } = start.attributes;
    // LibreOffice may save a bookmark twice.
    if (byName.has(name)) start.attributes["w:name"] = `_unused${id}`;
    else byName.set(name, start);
  }
  const ends = new Map(descendantsOf(root, "w:bookmarkEnd").map((end) => [end.attributes["w:id"], end]));
  const spare = new Set<XmlElement | undefined>();
  for (const [name, start] of byName) {
    if (!constructOf(name)) continue;
    const id = start.attributes["w:id"] ?? "";
    const closing = byName.get(closingBookmark(serialOf(name)));
    spare.add(ends.get(id));
    spare.add(closing ? ends.get(closing.attributes["w:id"]) : start);
    if (closing) Object.assign(closing, element("w:bookmarkEnd", { "w:id": id }));
  }
  replaceElements(root, (each) => (spare.has(each) ? [] : undefined));
}

function belongsOutside(start: XmlElement, block: XmlElement, isCode: IsCode): boolean {
  const name = start.attributes["w:name"] ?? "";
  if (constructOf(name) || labelPattern.test(name)) return true;
  return block.name === "w:p" && !takesAnchors(block, isCode);
}

/** Puts the bookmarks that stand for whole blocks round those blocks, among the children of the body, a cell or a note. */
export function moveBookmarksOut(parent: XmlElement, isCode: IsCode): void {
  const open = new Set<string | undefined>();
  parent.children = childrenOf(parent).flatMap((block) => {
    const marks = descendantsOf(block, "w:bookmarkStart", "w:bookmarkEnd");
    const cells = descendantsOf(block, "w:tc").map((cell) => descendantsOf(cell, "w:bookmarkStart", "w:bookmarkEnd"));
    const isInOneCell = ({ attributes }: XmlElement): boolean =>
      cells.some((own) => own.filter((mark) => mark.attributes["w:id"] === attributes["w:id"]).length === 2);
    const starts = marks.filter(
      (mark) => mark.name === "w:bookmarkStart" && belongsOutside(mark, block, isCode) && !isInOneCell(mark),
    );
    for (const { attributes } of starts) open.add(attributes["w:id"]);
    const ends = marks.filter(({ name, attributes }) => name === "w:bookmarkEnd" && open.has(attributes["w:id"]));
    if (starts.length + ends.length === 0) return [block];
    replaceElements(block, (each) => (starts.includes(each) || ends.includes(each) ? [] : undefined));
    // A word processor may list the bookmarks of one spot in any order. Ours are numbered from the inside out.
    return [
      ...starts.toSorted((one, other) => serialOf(other.attributes["w:name"]) - serialOf(one.attributes["w:name"])),
      block,
      ...ends,
    ];
  });
}

/** Pandoc reads only the bookmarks that are inside a paragraph, so each one that a link leads to is moved into the next. */
export function moveBookmarksIn(parent: XmlElement, linked: Set<string | undefined>, isCode: IsCode): void {
  const waiting: XmlElement[] = [];
  for (const block of childrenOf(parent)) {
    if (block.name === "w:bookmarkStart" && linked.has(block.attributes["w:name"])) waiting.push(block);
    if (waiting.length === 0) continue;
    const paragraph = block.name === "w:p" ? block : descendantsOf(block, "w:p")[0];
    if (!paragraph || !takesAnchors(paragraph, isCode)) continue;
    const start = paragraph.children.findIndex((node) => isElement(node, "w:pPr")) + 1;
    paragraph.children.splice(start, 0, ...structuredClone(waiting));
    for (const moved of waiting.splice(0)) moved.attributes["w:name"] = `_unused${moved.attributes["w:id"]}`;
  }
}
