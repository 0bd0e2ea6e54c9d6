import { type ImageType, imageType, reasonOf, type Size } from "../../text/image-types.ts";

export type Identity = (Size & { type: ImageType; fault?: undefined }) | { fault: string };

/** The type of an image and its upright size in CSS pixels, as a rule without decoding it. */
export async function identify(bytes: Uint8Array): Promise<Identity> {
  const type = imageType(bytes);
  if (!type) return { fault: whyNoImage(bytes) };
  try {
    const { width, height } = await measure(bytes, type);
    if (!(width > 0 && height > 0)) return { fault: "it has no width or height" };
    return { type, width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  } catch (fault) {
    return { fault: type === "svg" ? reasonOf(fault) : `it is a damaged ${type.toUpperCase()} file` };
  }
}

async function measure(bytes: Uint8Array, type: ImageType): Promise<Size> {
  if (type === "svg") {
    const { readSvg, svgSize } = await import("./svg-file.ts");
    return svgSize(readSvg(bytes));
  }
  if (type === "pdf") return (await import("./pdf-page.ts")).pdfPageSize(bytes);
  if (type === "tiff" || type === "avif" || !endsWell(bytes, type)) {
    const { default: sharp } = await import("sharp");
    // Only decoding tells a file that was cut short from one with something after its end.
    if (type === "png" || type === "jpg") await sharp(bytes, { failOn: "truncated" }).resize(8).raw().toBuffer();
    return (await sharp(bytes, { limitInputPixels: false }).metadata()).autoOrient;
  }
  const { imageSize } = await import("image-size");
  const { width, height, orientation = 1 } = imageSize(bytes);
  // EXIF orientations 5 to 8 lie on their side.
  return orientation > 4 ? { width: height, height: width } : { width, height };
}

function endsWell(bytes: Uint8Array, type: ImageType): boolean {
  const end = String.fromCharCode(...bytes.subarray(-8));
  if (type === "png") return end.startsWith("IEND");
  if (type === "jpg") return end.includes("\xff\xd9");
  return true;
}

function whyNoImage(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (bytes.length === 0) return "the file is empty";
  if (start.startsWith("version https://git-lfs")) return 'it is only a Git LFS pointer (run "git lfs pull")';
  if (/^(%!PS|\xc5\xd0\xd3\xc6)/.test(start)) return "it is PostScript, which only TeX can print";
  if (/^.{4}ftyp(hei|mif1)/s.test(start)) return "it is a HEIC photograph, which browsers do not show";
  return "it is not a PNG, JPEG, SVG, GIF, WebP, AVIF, TIFF, BMP or PDF file";
}
