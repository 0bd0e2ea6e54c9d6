import { posix } from "node:path";

/** Has a scheme or a host, so it names nothing in the course. One letter and a colon is a Windows drive. */
export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]+:|\/\/)/i.test(url);
}

/** A file's path as the path of a URL. */
export function encodePath(path: string): string {
  return path
    .split("/")
    .map((name) => encodeFragment(name).replace(/[:'()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`))
    .join("/");
}

/** An id as the fragment of a URL. Colons stay, so that `#fig:map` reads as it was written. */
export function encodeFragment(id: string): string {
  return encodeURIComponent(wellFormed(id)).replaceAll("%3A", ":");
}

/** Encodes what may not stand in a URL, and leaves what is already encoded. */
export function encodeUrl(url: string): string {
  const [, host = "", rest = ""] = /^([a-z]+:\/\/\[[\da-f:]+\])?(.*)$/is.exec(url) ?? [];
  const encoded = wellFormed(rest).replace(/%(?![\da-f]{2})|[^\w;/?:@&=+$,.!~*'()#%-]+/gi, encodeURIComponent);
  const fragment = encoded.indexOf("#") + 1;
  return host + encoded.slice(0, fragment) + encoded.slice(fragment).replaceAll("#", "%23");
}

export function decodeUrl(url: string): string {
  return url.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** The URL by which the page at the path `from` reaches the path `to`. */
export function relativeUrl(from: string, to: string): string {
  const folder = posix.relative(`/${posix.dirname(from)}`, `/${posix.dirname(to)}`);
  return encodePath(posix.join(folder, posix.basename(to)));
}

function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\uFFFD");
}
