import { matchAt, type Source, slice } from "../lines.ts";
import type { Spot } from "../reader.ts";

export interface Arguments {
  /** In brackets. */
  options: Source[];
  /** In braces. */
  groups: Source[];
  end: number;
}

/** Reads up to `most` groups, with any options before them. */
export function readArguments(at: Spot, from: number, most: number): Arguments {
  const found: Arguments = { options: [], groups: [], end: from };
  while (found.groups.length < most) {
    const open = found.end + (found.groups.length === 0 && most < 9 && matchAt(/ \{/y, at.text, found.end) ? 1 : 0);
    const close = at.closer(open);
    if (close < 0) break;
    (at.text[open] === "[" ? found.options : found.groups).push(slice(at.source, open + 1, close));
    found.end = close + 1;
  }
  return found;
}
