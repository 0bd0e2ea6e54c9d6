import { className } from "../../../model/class-names.ts";
import { span } from "../../../model/nodes.ts";
import { matchAt, slice } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";

/** `4^th^` and `CO~2~` allow no unescaped space. MultiMarkdown needs no closing sign. */
export function script(at: Spot, reader: Reader): Inline | undefined {
  const { text, offset, source } = at;
  if (text[offset - 1] === "~") return undefined;
  const raised = text[offset] === "^";
  const closed = matchAt(raised ? /\^((?:\\.|[^\s^\\]){1,500})\^/y : /~((?:\\.|[^\s~\\]){1,500})~(?!~)/y, text, offset);
  const short = reader.has("short_subsuperscripts") && /\S/.test(text.charAt(offset - 1));
  const match = closed ?? (short ? matchAt(/[~^]([\p{L}\p{N}]+)/uy, text, offset) : null);
  if (!match) return undefined;
  const children = () =>
    reader.inlines(slice(source, offset + 1, offset + 1 + (match[1]?.length ?? 0)), { inLink: at.inLink });
  return {
    end: offset + match[0].length,
    make: () => ({ kind: "styled", style: raised ? "superscript" : "subscript", children: children() }),
  };
}

export function highlighted(at: Spot, reader: Reader): Inline | undefined {
  const { offset, source } = at;
  const close = matchAt(/==[^\s=]/y, at.text, offset) ? at.find("==", offset + 2) : -1;
  if (close < 0) return undefined;
  return {
    end: close + 2,
    make: () => span(reader.inlines(slice(source, offset + 2, close)), { classes: [className.mark] }),
  };
}
