/** A cover made from the title, for a course that has none. Stores want a picture, not text. */
import type { OverlayOptions } from "sharp";
import type { Cache, Context } from "../../model/context.ts";
import type { Course } from "../../model/course.ts";
import { escapeHtml } from "../../text/markup.ts";
import { courseMetadata, type ShownMetadata } from "../shared/metadata.ts";
import { contentOf, type PreparedImage } from "../shared/prepare-images.ts";
import { lackedBy, textFaces, unusualCharacters } from "../theme/book-fonts.ts";
import type { Templates } from "../theme/templates.ts";

const width = 1600;
const height = 2400;
const margin = 170;
const colours = { ground: "#123f4e", text: "#fffdf7", rule: "#e0a84a" };

const textWidth = width - 2 * margin;

interface Lettering {
  font: string;
  fontfile: string | undefined;
  size: number;
  /** The type is made smaller until the text is no higher than this. */
  maxHeight: number;
}

async function drawText(words: string, lettering: Lettering): Promise<{ input: Buffer; height: number }> {
  const { default: sharp } = await import("sharp");
  const { font, fontfile, size, maxHeight } = lettering;
  const drawn = sharp({
    text: {
      text: `<span foreground="${colours.text}">${escapeHtml(words.slice(0, 400))}</span>`,
      font: `${font} ${size}`,
      fontfile,
      width: textWidth,
      dpi: 72,
      rgba: true,
      wrap: "word-char",
      spacing: Math.round(-size / 4),
    },
  });
  const { data, info } = await drawn.png({ compressionLevel: 0 }).toBuffer({ resolveWithObject: true });
  const fits = info.height <= maxHeight && info.width <= textWidth + margin;
  if (fits || size < 20) return { input: data, height: info.height };
  return drawText(words, { ...lettering, size: Math.round(size * 0.85) });
}

async function painted(
  { title, subtitle, authors }: ShownMetadata,
  picture: Uint8Array | undefined,
): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const [regular, italic, bold] = textFaces();
  const layers: OverlayOptions[] = [];
  let top = picture ? 240 : 420;

  const longestWord = Math.max(...title.split(/\s+/).map((word) => word.length));
  const main = await drawText(title, {
    font: "Literata Semi-Bold",
    fontfile: bold?.file,
    size: Math.min(165, Math.round((1.65 * textWidth) / longestWord)),
    maxHeight: picture ? 520 : 950,
  });
  layers.push({ input: main.input, left: margin, top });
  top += main.height + 80;

  layers.push({
    input: { create: { width: 260, height: 12, channels: 3, background: colours.rule } },
    left: margin,
    top,
  });
  top += 90;

  if (subtitle) {
    const second = await drawText(subtitle, {
      font: "Literata Italic",
      fontfile: italic?.file,
      size: 84,
      maxHeight: 300,
    });
    layers.push({ input: second.input, left: margin, top });
    top += second.height + 90;
  }

  let bottom = height - 200;
  if (authors) {
    const names = await drawText(authors, { font: "Literata", fontfile: regular?.file, size: 76, maxHeight: 280 });
    bottom -= names.height;
    layers.push({ input: names.input, left: margin, top: bottom });
  }

  if (picture) {
    const input = await sharp(picture)
      .resize(textWidth, bottom - top - 100, { fit: "inside" })
      .flatten({ background: "white" })
      .png({ compressionLevel: 0 })
      .toBuffer();
    layers.push({ input, left: margin, top });
  }
  return sharp({ create: { width, height, channels: 3, background: colours.ground } })
    .composite(layers)
    .jpeg({ quality: 88 })
    .toBuffer();
}

const wordsOf = ({ title, subtitle, authors }: ShownMetadata): string => [title, subtitle, authors].join("\n");
let started: { words: string; cover: Promise<Uint8Array> } | undefined;

/** A cover with no picture needs only the settings, so it can be painted while the course is resolved. */
export function startCover(course: Course, { cache }: Context): void {
  const metadata = courseMetadata(course);
  const words = wordsOf(metadata);
  if (course.settings.coverImage || unusualCharacters(words).length > 0 || cache.get("cover", [words, ""])) return;
  started = { words, cover: painted(metadata, undefined) };
  // Its failure is thrown where it is waited for.
  started.cover.catch(() => {});
}

export async function makeCover(
  metadata: ShownMetadata,
  image: PreparedImage | undefined,
  templates: Templates,
  cache: Cache,
): Promise<PreparedImage> {
  const words = wordsOf(metadata);
  // A script that our font lacks is left to the reader's fonts, in a drawing.
  if (lackedBy(textFaces()[0]?.file ?? "", unusualCharacters(words)).length > 0) {
    const lines = (text = "", most: number): string[] =>
      text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most}}`, "gu"))?.slice(0, 5) ?? [];
    const values = {
      ...colours,
      title: lines(metadata.title, 10),
      subtitle: lines(metadata.subtitle, 18),
      authors: lines(metadata.authors, 18),
    };
    return {
      type: "svg",
      mediaType: "image/svg+xml",
      path: "cover.svg",
      content: Buffer.from(templates.render("epub/cover.svg.njk", values)),
    };
  }
  const picture = image && contentOf(image);
  const key = [words, picture ?? ""];
  let content = cache.get("cover", key);
  if (!content) {
    const early = started?.words === words && !picture ? started.cover : undefined;
    content = await (early ?? painted(metadata, picture));
    cache.set("cover", key, content);
  }
  return { type: "jpg", mediaType: "image/jpeg", path: "cover.jpg", content };
}
