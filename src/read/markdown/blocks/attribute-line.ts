import { judgeBlock } from "../../../model/secret-names.ts";
import type { Attributes } from "../../../model/tree.ts";
import { kramdownAttributes } from "../attributes.ts";
import { isBlank } from "../lines.ts";
import type { Block, Cursor, Reader } from "../reader.ts";

/** kramdown's `{: .class}` on a line of its own. One that hides something holds in every dialect. */
export function blockAttributes(at: Cursor, reader: Reader): Attributes | undefined {
  const text = at.first.text.trim();
  const marks = kramdownAttributes(text, 0);
  if (marks?.end !== text.length) return undefined;
  const holds = reader.has("kramdown_attributes") || judgeBlock(marks.attributes, reader.screen.secrecy);
  return holds ? marks.attributes : undefined;
}

export function attributeLine(at: Cursor, reader: Reader): Block | undefined {
  const attributes = /^ {0,3}\{/.test(at.first.text) ? blockAttributes(at, reader) : undefined;
  if (!attributes) return undefined;
  const leads = isBlank(at.line(-1)) && !isBlank(at.line(1)) && !attributes.classes.includes("toc");
  return { count: 1, make: () => [{ kind: "attributes", attributes, position: at.first.at, leads }] };
}
