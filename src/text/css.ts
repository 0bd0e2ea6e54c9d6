/** Any text as a CSS string, safe also inside a `<style>` element. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\<>&\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
}

/** A `style` attribute without what is broken, fetches something, or is forbidden in an EPUB. */
export function tameStyle(style: string): string {
  const isBalanced = (value: string): boolean =>
    /^(?:[^"'(){}\\@!<>]|"[^"\\]*"|'[^'\\]*'|\((?:[^(){}\\]|\([^(){}\\]*\))*\))+(!important)?$/.test(value);
  const kept = style.split(";").flatMap((declaration) => {
    const [, name = "", value = ""] = /^\s*(-{0,2}[a-z][a-z-]*)\s*:\s*(\S.{0,500}?)\s*$/is.exec(declaration) ?? [];
    const forbidden =
      /^(direction|unicode-bidi|position|behavior|content)$/i.test(name) ||
      /url\((?!["']?#)|image-set|expression|\/\*|[:=]/i.test(value);
    return name && !forbidden && isBalanced(value) ? `${name}: ${value}` : [];
  });
  return kept.join("; ");
}
