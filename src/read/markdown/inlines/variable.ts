import { text } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { valueNamed } from "../../../model/values.ts";
import { standingAt } from "../lines.ts";
import type { Inline, Reader, Spot } from "../reader.ts";

/** A value of the front matter or the settings, in place of the `length` characters by which a dialect asks for it. */
export function variable(at: Spot, length: number, name: string, reader: Reader): Inline {
  const position = at.source.at(at.offset);
  const make = (): Node | Node[] => {
    const value = valueNamed(name, reader);
    if (value === undefined) {
      reader.report("unknown-variable", position, { name });
      return { kind: "styled", style: "strong", children: [text(`${name}?`)] };
    }
    // A value that names a variable could name itself.
    return /\[%|\{\{</.test(value) ? [text(value)] : reader.inlines(standingAt(value, position));
  };
  return { end: at.offset + length, make };
}
