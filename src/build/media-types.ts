import { extname } from "node:path";

export const htmlType = "text/html; charset=utf-8";
export const textType = "text/plain; charset=utf-8";

const types: Record<string, string> = {
  html: htmlType,
  css: "text/css",
  js: "text/javascript",
  mjs: "text/javascript",
  json: "application/json",
  xml: "application/xml",
  txt: textType,
  csv: textType,
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  avif: "image/avif",
  pdf: "application/pdf",
  epub: "application/epub+zip",
  mp4: "video/mp4",
  webm: "video/webm",
  mp3: "audio/mpeg",
  woff2: "font/woff2",
};

/** What the preview tells a browser that a file is. */
export function mediaTypeOf(path: string): string {
  return types[extname(path).slice(1).toLowerCase()] ?? "application/octet-stream";
}
