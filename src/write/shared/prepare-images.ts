/** Images in the formats and sizes that a target takes. */

import type { Sharp } from "sharp";
import type { Context, OutputFile } from "../../model/context.ts";
import type { Asset } from "../../model/course.ts";
import { limits } from "../../model/limits.ts";
import { inTurns } from "../../resolve/images/in-turns.ts";
import type { OnLost } from "../../resolve/images/offline-drawing.ts";
import { bytesOf } from "../../resolve/images/sources.ts";
import { type ImageType, imageType, isNamedAs, mediaTypes, reasonOf, type Size } from "../../text/image-types.ts";

export interface PreparedImage {
  type: ImageType;
  mediaType: string;
  /** The asset's own path, with a further extension if its name does not tell its type. */
  path: string;
  content: Exclude<OutputFile["content"], string>;
}

/** The types that a target takes, and the most pixels and the greatest width of an image. */
interface Limits {
  types: ImageType[];
  pixels: number;
  width: number;
}

export type ImageTarget = "web" | "epub" | "kindle" | "print" | "office";

const targets: Record<ImageTarget, Limits> = {
  web: { types: ["svg", "png", "jpg", "gif", "webp", "avif"], pixels: 5_000_000, width: 2400 },
  // Apple Books refuses an image of more than 5.6 million pixels, and some stores refuse WebP.
  epub: { types: ["svg", "png", "jpg", "gif"], pixels: 4_000_000, width: 3200 },
  // Kindle is reported not to draw the text of an SVG.
  kindle: { types: ["png", "jpg", "gif"], pixels: 4_000_000, width: 3200 },
  print: { types: ["svg", "png", "jpg", "gif"], pixels: 9_000_000, width: 3600 },
  office: { types: ["png", "jpg"], pixels: 9_000_000, width: 3600 },
};

async function decoded(bytes: Uint8Array, type: ImageType, size: Size, own: Size): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  if (type === "pdf") {
    const { drawPdfPage } = await import("../../resolve/images/pdf-page.ts");
    const { data, width, height } = await drawPdfPage(bytes, 1, size);
    return sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
  }
  if (type === "bmp") {
    const { data, width, height } = (await import("bmp-ts")).decode(Buffer.from(bytes), { toRGBA: true });
    return sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
  }
  const density = type === "svg" ? Math.max(1, (96 * size.width) / own.width) : undefined;
  return sharp(bytes, { density, limitInputPixels: limits.imagePixels, autoOrient: true, failOn: "error" });
}

/** The typesetter is a browser, and can draw anything. Reading software and converters get plain SVG 1.1. */
async function safeDrawing(bytes: Uint8Array, target: ImageTarget, lost: OnLost): Promise<Uint8Array> {
  if (target === "print") return (await import("../../resolve/images/offline-drawing.ts")).offlineSvg(bytes, lost);
  return (await import("./sanitize/drawing.ts")).sanitizeSvg(bytes, lost);
}

async function prepare(asset: Asset, own: Size, target: ImageTarget, context: Context): Promise<PreparedImage> {
  const { types, pixels, width } = targets[target];
  let bytes = bytesOf(asset.source);
  const type = imageType(bytes) ?? "png";
  const result = (kind: ImageType, content: PreparedImage["content"]): PreparedImage => {
    return {
      type: kind,
      mediaType: mediaTypes[kind],
      path: isNamedAs(asset.path, kind) ? asset.path : `${asset.path}.${kind}`,
      content,
    };
  };
  if (type === "svg" && target !== "web") {
    bytes = await safeDrawing(bytes, target, (what) =>
      context.report("drawing-incomplete", asset.position, { name: asset.path, what }),
    );
    if (targets[target].types.includes("svg")) return result(type, bytes);
  }
  // A drawing is made three times its size on the screen, and for print a little more: a full 300 dots to the inch.
  const enlarged = target === "print" ? 3.2 : 3;
  const wanted = type === "svg" || type === "pdf" ? enlarged : 1;
  const scale = Math.min(wanted, width / own.width, Math.sqrt(pixels / (own.width * own.height)));
  if (types.includes(type) && (scale >= 1 || type === "svg" || type === "gif")) {
    return result(type, typeof asset.source === "string" ? { copyOf: asset.source } : bytes);
  }
  const size = {
    width: Math.max(1, Math.floor(own.width * scale)),
    height: Math.max(1, Math.floor(own.height * scale)),
  };
  const key = [bytes, JSON.stringify(size)];
  let made = context.cache.get("images", key);
  if (!made) {
    const picture = (await decoded(bytes, type, size, own)).resize({ ...size, fit: "fill" });
    const isPhotograph =
      type === "jpg" || (/webp|avif/.test(type) && own.width > 400 && !(await picture.metadata()).hasAlpha);
    made = await (isPhotograph ? picture.jpeg({ quality: 86 }) : picture.png()).toBuffer();
    context.cache.set("images", key, made);
  }
  return result(imageType(made) ?? "png", made);
}

/** By their keys in `Course.assets`. One that cannot be converted is reported, and absent. */
export async function prepareImages(
  assets: Asset[],
  target: ImageTarget,
  context: Context,
): Promise<Map<string, PreparedImage>> {
  const prepared = new Map<string, PreparedImage>();
  await inTurns(assets, 2, async (asset) => {
    try {
      if (asset.image) prepared.set(asset.path, await prepare(asset, asset.image, target, context));
    } catch (fault) {
      context.report("bad-image", asset.position, { name: asset.path, reason: reasonOf(fault) });
    }
  });
  // They were finished in any order, and the result must keep the order given.
  const inOrder = new Map<string, PreparedImage>();
  for (const { path } of assets) {
    const image = prepared.get(path);
    if (image) inOrder.set(path, image);
  }
  return inOrder;
}

export function contentOf({ content }: PreparedImage): Uint8Array {
  return "copyOf" in content ? bytesOf(content.copyOf) : content;
}
