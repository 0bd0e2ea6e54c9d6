import { decodeUrl } from "./url.ts";
/** The forms of address by which authors name images. */

/** The whole address, if it is on the web. */
export function webAddress(url: string): string | undefined {
  const whole = url.trim().replace(/^\/\//, "https://");
  return /^https?:\/\//i.test(whole) && URL.canParse(whole) ? whole : undefined;
}

/** Whether it has a scheme or a host, and so is no path. */
export function isAbsoluteUrl(url: string): boolean {
  return /^\s*([a-z][a-z\d+.-]+:|\/\/)/i.test(url);
}

/** The content of a `data:` URL. */
export function dataBytes(url: string): Uint8Array | undefined {
  const [head] = /^\s*data:[^,]*,/i.exec(url) ?? [];
  if (!head) return undefined;
  const unescaped = Buffer.from(url.slice(head.length))
    .toString("latin1")
    .replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return Buffer.from(unescaped, /;\s*base64\s*,$/i.test(head) ? "base64" : "latin1");
}

/** Pandoc plays an "image" with one of these extensions. */
export function playerFor(url: string): "video" | "audio" | undefined {
  if (/\.(mp4|m4v|webm|ogv|mov)([?#]|$)/i.test(url)) return "video";
  return /\.(mp3|m4a|ogg|oga|opus|wav|flac)([?#]|$)/i.test(url) ? "audio" : undefined;
}

const assetScheme = "lessonpress-asset:";

/**
 * How a resolved node names a key of `Course.assets` inside such text.
 * The renderer turns it into the URL that the file has in each output.
 */
export function assetAddress(key: string, fragment = ""): string {
  return assetScheme + encodeURIComponent(key) + fragment;
}

export function assetOf(url: string): { key: string; fragment: string } | undefined {
  if (!url.startsWith(assetScheme)) return undefined;
  const [, encoded = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(url.slice(assetScheme.length)) ?? [];
  return { key: decodeUrl(encoded), fragment };
}

/** An address as a message shows it, without the content of a `data:` URL. */
export function shortAddress(url: string): string {
  const shown = assetOf(url)?.key ?? url.trim().replace(/^(data:[^,]*),.*/is, "$1…");
  return shown.length > 200 ? `${shown.slice(0, 200)}…` : shown;
}
