/**
 * Pandoc's tree cannot say which way a paragraph runs, or which way its page is turned. So the conversion puts marks
 * round such blocks, as raw XML that Pandoc passes on, and the finishing of the file takes them out and acts on them.
 */
import type { XmlElement } from "../../pandoc/xml.ts";
import type { Direction } from "../../text/direction.ts";

/** In points. */
export interface Size {
  width: number;
  height: number;
}

/** What holds for the text at one place of a document. */
export interface Place {
  dir: Direction;
  /** The most that an image or a table may take up. */
  room: Size;
  /** By Word's name, the style of the paragraphs that would otherwise be body text. */
  style?: string;
  inBox?: boolean;
  landscape?: boolean;
  /** In the table of contents. */
  contents?: boolean;
  /** The widths of the innermost table's columns. */
  columns?: number[];
  /** The size of the image that stands here. */
  image?: Size;
  /** The source of the formula that stands here. */
  tex?: string;
}

export const closingMark = "<lessonpress-close/>";

/** Adds the place to `places`, and gives the mark that names it. */
export function openingMark(place: Place, places: Place[]): string {
  places.push(place);
  return `<lessonpress-open place="${places.length - 1}"/>`;
}

export type PlaceOf = (element: XmlElement) => Place;

/** Takes the marks out, and tells the place of each element. The first of `places` is that of the whole document. */
export function takeMarks(roots: XmlElement[], places: [Place, ...Place[]]): PlaceOf {
  const [outermost] = places;
  const found = new Map<XmlElement, Place>();
  const open: Place[] = [];
  const search = (parent: XmlElement): void => {
    found.set(parent, open.at(-1) ?? outermost);
    const kept: XmlElement["children"] = [];
    for (const node of parent.children) {
      if (typeof node === "string") {
        kept.push(node);
      } else if (node.name === "lessonpress-open") {
        open.push(places[Number(node.attributes.place)] ?? outermost);
      } else if (node.name === "lessonpress-close") {
        open.pop();
      } else {
        kept.push(node);
        search(node);
      }
    }
    parent.children = kept;
  };
  roots.forEach(search);
  return (element) => found.get(element) ?? outermost;
}
