/** The kinds of image that we read, told by their first bytes: a file's name and a server's word are often wrong. */

export const mediaTypes = {
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  webp: "image/webp",
  avif: "image/avif",
  gif: "image/gif",
  pdf: "application/pdf",
  tiff: "image/tiff",
  bmp: "image/bmp",
} as const;

/** Also the usual extension of its files. */
export type ImageType = keyof typeof mediaTypes;

export interface Size {
  width: number;
  height: number;
}

const signatures: [ImageType, RegExp][] = [
  ["png", /^\x89PNG\r\n/],
  ["jpg", /^\xff\xd8\xff/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["avif", /^.{4}ftyp(.{4}){0,8}avi[fs]/s],
  ["tiff", /^(II[*+]\0|MM\0[*+])/],
  ["bmp", /^BM.{4}\0{4}/s],
  ["pdf", /^\s*%PDF-/],
  // Any XML may be a drawing: a byte order mark, then "<" in UTF-8 or UTF-16.
  ["svg", /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</],
];

export function imageType(bytes: Uint8Array): ImageType | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  return signatures.find(([, signature]) => signature.test(start))?.[0];
}

/** Whether a server would give a file of this name its right type. */
export function isNamedAs(path: string, type: ImageType): boolean {
  return path
    .toLowerCase()
    .replace(/\.jpeg$/, ".jpg")
    .endsWith(`.${type}`);
}

/** What a library threw, as the end of a sentence. */
export function reasonOf(fault: unknown): string {
  const [line = ""] = (fault instanceof Error ? fault.message : String(fault)).split("\n");
  return line.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase()).replace(/[.:\s]+$/, "");
}
