import type { Image } from "../../../model/tree.ts";
import { attr, type Inline, words } from "../../../pandoc/ast.ts";
import { cssLength } from "../../html/image.ts";
import { pointsOf } from "../page.ts";
import type { Size } from "../places.ts";
import type { Converter } from "./converter.ts";
import { placedInlines } from "./marks.ts";

const pointsPerPixel = 0.75;
/** Three lines under the image stay free for its caption. */
const captionHeight = 54;
const latexLineInPixels = 455;

/** Pandoc's template keeps an image with no size inside the page. */
function latexSize({ attributes: { pairs } }: Image, own: Size): Record<string, string> {
  const width = cssLength(pairs.width);
  if (width) return { width };
  const height = cssLength(pairs.height);
  if (height) return { height };
  return own.width < latexLineInPixels ? { width: `${own.width}px` } : {};
}

/** The size that the author asked for, or else the image's own, shrunk to the room that there is. It keeps its shape. */
function fittedSize({ attributes: { pairs } }: Image, own: Size, room: Size): Size {
  const width = pointsOf(cssLength(pairs.width), room.width);
  const height = pointsOf(cssLength(pairs.height), room.height);
  const asked = [width && width / own.width, height && height / own.height].flatMap((each) => each || []);
  const scale = Math.min(
    ...(asked.length > 0 ? asked : [pointsPerPixel]),
    room.width / own.width,
    Math.max(room.height - captionHeight, room.height / 2) / own.height,
  );
  return { width: own.width * scale, height: own.height * scale };
}

export function image(node: Image, convert: Converter): Inline[] {
  const file = convert.image(node.asset ?? "");
  if (!file) return words(node.alt);
  const fitted = fittedSize(node, file, convert.place.room);
  const inches = (points: number): string => `${(points / 72).toFixed(4)}in`;
  const size =
    convert.to === "latex" ? latexSize(node, file) : { width: inches(fitted.width), height: inches(fitted.height) };
  const content: Inline[] = [{ t: "Image", c: [attr(node.attributes.id, [], size), words(node.alt), [file.name, ""]] }];
  return convert.to === "docx" ? placedInlines({ image: fitted }, convert, content) : content;
}
