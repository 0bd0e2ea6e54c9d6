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

async function painted(
  { title, subtitle, authors }: ShownMetadata,
  picture: Uint8Array | undefined,
): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const [regular, italic, bold] = textFaces();
  const measure = width - 2 * margin;
  const layers: OverlayOptions[] = [];
  const set = async (
    words: string,
    font: string,
    fontfile: string | undefined,
    size: number,
    most: number,
  ): Promise<{ input: Buffer; height: number }> => {
    const text = `<span foreground="${colours.text}">${escapeHtml(words.slice(0, 400))}</span>`;
    const drawn = sharp({
      text: {
        text,
        font: `${font} ${size}`,
        fontfile,
        width: measure,
        dpi: 72,
        rgba: true,
        wrap: "word-char",
        spacing: Math.round(-size / 4),
      },
    });
    const { data, info } = await drawn.png({ compressionLevel: 0 }).toBuffer({ resolveWithObject: true });
    const fits = info.height <= most && info.width <= measure + margin;
    return fits || size < 20
      ? { input: data, height: info.height }
      : set(words, font, fontfile, Math.round(size * 0.85), most);
  };
  const longest = Math.max(...title.split(/\s+/).map((word) => word.length));
  const main = await set(
    title,
    "Literata Semi-Bold",
    bold?.file,
    Math.min(165, Math.round((1.65 * measure) / longest)),
    picture ? 520 : 950,
  );
  let top = picture ? 240 : 420;
  layers.push({ input: main.input, left: margin, top });
  top += main.height + 80;
  layers.push({
    input: { create: { width: 260, height: 12, channels: 3, background: colours.rule } },
    left: margin,
    top,
  });
  top += 90;
  if (subtitle) {
    const second = await set(subtitle, "Literata Italic", italic?.file, 84, 300);
    layers.push({ input: second.input, left: margin, top });
    top += second.height + 90;
  }
  const names = authors ? await set(authors, "Literata", regular?.file, 76, 280) : undefined;
  const bottom = height - 200 - (names?.height ?? 0);
  if (names) layers.push({ input: names.input, left: margin, top: bottom });
  if (picture) {
    const input = await sharp(picture)
      .resize(measure, bottom - top - 100, { fit: "inside" })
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
  const facts = courseMetadata(course);
  const words = wordsOf(courseMetadata(course));
  if (course.settings.coverImage || unusualCharacters(words).length > 0 || cache.get("cover", [words, ""])) return;
  started = { words, cover: painted(facts, undefined) };
  // Its failure is thrown where it is waited for.
  started.cover.catch(() => {});
}

export async function makeCover(
  facts: ShownMetadata,
  image: PreparedImage | undefined,
  templates: Templates,
  cache: Cache,
): Promise<PreparedImage> {
  const words = wordsOf(facts);
  // A script that our font lacks is left to the reader's fonts, in a drawing.
  if (lackedBy(textFaces()[0]?.file ?? "", unusualCharacters(words)).length > 0) {
    const lines = (text = "", most: number): string[] =>
      text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most}}`, "gu"))?.slice(0, 5) ?? [];
    const values = {
      ...colours,
      title: lines(facts.title, 10),
      subtitle: lines(facts.subtitle, 18),
      authors: lines(facts.authors, 18),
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
  const known = cache.get("cover", key);
  const content = known ?? (await (started?.words === words && !picture ? started.cover : painted(facts, picture)));
  if (!known) cache.set("cover", key, content);
  return { type: "jpg", mediaType: "image/jpeg", path: "cover.jpg", content };
}
