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
    // A command that is known to take an argument may have a space before it.
    const hasSpace = found.groups.length === 0 && most < 9 && matchAt(/ \{/y, at.text, found.end);
    const open = hasSpace ? found.end + 1 : found.end;
    const close = at.closer(open);
    if (close < 0) break;
    const argument = slice(at.source, open + 1, close);
    if (at.text[open] === "[") found.options.push(argument);
    else found.groups.push(argument);
    found.end = close + 1;
  }
  return found;
}
