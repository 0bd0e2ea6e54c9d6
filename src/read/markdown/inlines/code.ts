import { attributes } from "../../../model/nodes.ts";
import { readAttributes } from "../attributes.ts";
import { matchAt } from "../lines.ts";
import { rawContent } from "../raw.ts";
import type { Inline, Reader, Spot } from "../reader.ts";
import { literal } from "./text.ts";

export function code(at: Spot, reader: Reader): Inline {
  const { text: source, offset } = at;
  const run = matchAt(/`+/y, source, offset)?.[0] ?? "`";
  let close = at.find(run, offset + run.length);
  while (close >= 0 && source[close + run.length] === "`") {
    close = at.find(run, close + (matchAt(/`+/y, source, close)?.[0].length ?? 1));
  }
  if (close < 0) return literal(at, run.length, run);
  const inner = source.slice(offset + run.length, close).replaceAll("\n", " ");
  const text = inner.trim() || inner;
  const end = close + run.length;
  const position = at.source.at(offset);
  const raw = reader.has("raw_attribute") && matchAt(/\{=([\w*-]+)\}/y, source, end);
  if (raw) return { end: end + raw[0].length, make: () => rawContent(raw[1] ?? "", text, false, position, reader) };
  const marks = reader.has("inline_code_attributes") ? readAttributes(source, end) : undefined;
  return {
    end: marks?.end ?? end,
    make: () => ({ kind: "code", text, attributes: marks?.attributes ?? attributes(), position }),
  };
}
