import { attributes } from "../../../model/nodes.ts";
import type { Formula } from "../../../model/tree.ts";
import { readAttributes } from "../attributes.ts";
import { matchAt } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";

export const mathsEnvironments =
  /^(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math|array|cases|[pbvBV]?matrix|aligned|split|subequations)\*?$/;

/** A formula with one label takes it as its id. Several stay in the TeX, one for each line. */
export function formula(at: Spot, written: string, display: boolean, after: number): Inline {
  const gap = matchAt(/[ \n]?(?=\{\s*#)/y, at.text, after);
  const marks = gap ? readAttributes(at.text, after + gap[0].length) : undefined;
  let tex = written.trim().replace(/\(\\#([\w:-]+)\)/g, "\\label{$1}");
  const labels = display ? [...tex.matchAll(/\\label\{([^{}]+)\}/g)] : [];
  const only = labels.length === 1 ? labels[0] : undefined;
  if (only) tex = tex.replace(only[0], "");
  const given = marks?.attributes ?? attributes({ id: only?.[1] });
  const node: Formula = { kind: "formula", tex, display, attributes: given, position: at.source.at(at.offset) };
  return { end: marks?.end ?? after, make: () => node };
}

/** No space just inside single dollars, and no digit after the closing one: "$5 or $6" is prose. */
export function dollarMaths(at: Spot): Inline | undefined {
  const { text, offset } = at;
  if (text[offset + 1] === "$") {
    const close = at.find("$$", offset + 3);
    return close < 0 ? undefined : formula(at, text.slice(offset + 2, close), true, close + 2);
  }
  const match = matchAt(
    /\$(?!\s)((?:\\(?:text|mbox)\{(?:[^{}]|\{[^{}]{0,99}\}){0,200}\}|\\[\s\S]|[^$\\]){1,3000}?)(?<!\s)\$(?!\d)/y,
    text,
    offset,
  );
  return match ? formula(at, match[1] ?? "", false, offset + match[0].length) : undefined;
}

export function backslashMaths(at: Spot, reader: Reader): Inline | undefined {
  const [opening = "", slashes = "", bracket] = matchAt(/(\\\\?)([([])/y, at.text, at.offset) ?? [];
  const single = reader.has("tex_math_single_backslash") || at.inTex;
  if (!bracket || !(slashes.length === 1 ? single : reader.has("tex_math_double_backslash"))) return undefined;
  const start = at.offset + opening.length;
  const close = at.find(slashes + (bracket === "(" ? ")" : "]"), start);
  return close < 0 ? undefined : formula(at, at.text.slice(start, close), bracket === "[", close + opening.length);
}

export function mathsEnvironment(at: Spot): Inline | undefined {
  const name = matchAt(/\\begin\{([a-zA-Z]+\*?)\}/y, at.text, at.offset)?.[1];
  const close = name && mathsEnvironments.test(name) ? at.find(`\\end{${name}}`, at.offset) : -1;
  const end = close + `\\end{${name}}`.length;
  return close < 0 ? undefined : formula(at, at.text.slice(at.offset, end), name !== "math", end);
}
