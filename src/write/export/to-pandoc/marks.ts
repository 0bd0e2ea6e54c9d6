/** Telling the finished file what Pandoc's tree cannot hold. See ../places.ts. */
import { attr, type Block, type Inline } from "../../../pandoc/ast.ts";
import { type Construct, closingBookmark, constructBookmark } from "../../../pandoc/word.ts";
import { closingMark, openingMark, type Place } from "../places.ts";
import { type Converter, hasStyles } from "./converter.ts";

function rawFormat({ to }: Converter): string {
  return to === "odt" ? "opendocument" : "openxml";
}

/** Makes blocks in a place of their own. */
export function placed(change: Partial<Place>, convert: Converter, make: (inner: Converter) => Block[]): Block[] {
  const inner = convert.within(change);
  const content = make(inner);
  if (!hasStyles(convert) || content.length === 0) return content;
  const format = rawFormat(convert);
  const open = openingMark(inner.place, convert.places);
  return [{ t: "RawBlock", c: [format, open] }, ...content, { t: "RawBlock", c: [format, closingMark] }];
}

export function placedInlines(change: Partial<Place>, convert: Converter, content: Inline[]): Inline[] {
  const format = rawFormat(convert);
  const open = openingMark({ ...convert.place, ...change }, convert.places);
  return [{ t: "RawInline", c: [format, open] }, ...content, { t: "RawInline", c: [format, closingMark] }];
}

/** One paragraph in a style of ours. Pandoc would drop one that held nothing at all. */
export function styledParagraph(style: string, content: Inline[], convert: Converter): Block[] {
  return placed({ style }, convert, () => [{ t: "Para", c: content.length > 0 ? content : [{ t: "Str", c: "" }] }]);
}

export function styledWords(style: string, content: Inline[], convert: Converter): Inline[] {
  if (!hasStyles(convert) || content.length === 0) return content;
  return [{ t: "Span", c: [attr("", [], { "custom-style": style }), content] }];
}

/** Pandoc numbers its own bookmarks from 1. */
const firstBookmarkId = 10_000_000;

function bookmark(name: string, convert: Converter): Block {
  const id = firstBookmarkId + convert.serial();
  return {
    t: "RawBlock",
    c: ["openxml", `<w:bookmarkStart w:id="${id}" w:name="${name}"/><w:bookmarkEnd w:id="${id}"/>`],
  };
}

/** Puts hidden bookmarks round the blocks of a Word file, by which `import` knows what they were. */
export function remembered(construct: Construct, content: Block[], convert: Converter): Block[] {
  if (convert.to !== "docx" || content.length === 0) return content;
  const serial = convert.serial();
  return [
    bookmark(constructBookmark(serial, construct), convert),
    ...content,
    bookmark(closingBookmark(serial), convert),
  ];
}
