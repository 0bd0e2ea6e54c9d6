import { type CssAddress, cssAddresses } from "./css-addresses.ts";

/** Any text as a CSS string, safe also inside a `<style>` element. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\<>&\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
}

/** Any address as a CSS value. */
export function cssUrl(url: string): string {
  return /^#[\p{L}\p{N}_.:-]+$/u.test(url) ? `url(${url})` : `url(${cssString(url)})`;
}

/** Whether it is anything but a pointer to an element of the same document. */
export function leadsOutside({ kind, url }: CssAddress): boolean {
  return kind !== "file" || !url?.startsWith("#");
}

/** Whether a value is complete in itself, so that it cannot change how its neighbours are read. */
function isBalanced(value: string): boolean {
  return /^(?:[^"'(){}\\@!<>]|"[^"\\]*"|'[^'\\]*'|\((?:[^(){}\\]|\([^(){}\\]*\))*\))+(!important)?$/.test(value);
}

/** A `style` attribute without what is broken, fetches something, or is forbidden in an EPUB. */
export function sanitizeStyle(style: string): string {
  const kept = style.split(";").flatMap((declaration) => {
    const [, name = "", value = ""] = /^\s*(-{0,2}[a-z][a-z-]*)\s*:\s*(\S.{0,500}?)\s*$/is.exec(declaration) ?? [];
    const forbidden =
      /^(direction|unicode-bidi|position|behavior|content)$/i.test(name) || /expression|\/\*|[:=]/i.test(value);
    return name && !forbidden && isBalanced(value) ? `${name}: ${value.replace(/\p{Cc}/gu, " ")}` : [];
  });
  const sound = kept.filter((declaration) => !cssAddresses(declaration).some(leadsOutside)).join("; ");
  // A quotation mark inside brackets may pair with one in the next declaration, so the whole is read once more.
  return kept.length > 1 && cssAddresses(sound).some(leadsOutside) ? "" : sound;
}
