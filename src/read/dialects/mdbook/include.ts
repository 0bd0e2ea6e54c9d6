import type { Line } from "../../markdown/lines.ts";
import type { IncludeForm } from "../../markdown/reader.ts";

/** `4`, `4:9`, `4:`, `:9`, or the name between `ANCHOR:` and `ANCHOR_END:`. */
function partOf(lines: Line[], part: string): Line[] | undefined {
  const [range, first, colon, last] = /^(\d*)(:?)(\d*)$/.exec(part) ?? [];
  if (range) {
    const end = colon ? Number(last) || undefined : Number(first);
    return lines.slice(Math.max(0, Number(first) - 1), end);
  }
  const lineWith = (word: string): number =>
    lines.findIndex(({ text }) => /ANCHOR(?:_END)?:\s*[\w-]+/.exec(text)?.[0].replace(/\s/g, "") === `${word}:${part}`);
  const start = lineWith("ANCHOR");
  const end = lineWith("ANCHOR_END");
  if (start < 0) return undefined;
  return lines.slice(start + 1, end < 0 ? undefined : end).filter(({ text }) => !/ANCHOR(_END)?:/.test(text));
}

/** `{{#include file:part}}`. */
export const include: IncludeForm = {
  pattern: /\{\{\s*#(?:include|rustdoc_include|playground)\s+([^\s:}]+)(?::([^\s}]*))?[^}]*\}\}/,
  read([, name = "", part]) {
    return part ? { name, part: { name: part, select: (lines) => partOf(lines, part) } } : { name };
  },
  unescape: (text) => text.replaceAll("\\{{#", "{{#"),
};
