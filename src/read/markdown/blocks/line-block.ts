import { text } from "../../../model/nodes.ts";
import { cut, indentOf, isBlank, joinLines, type Line } from "../lines.ts";
import type { Block, Cursor, Reader } from "../reader.ts";

/** Each `| ` starts a line and keeps its indent. A line that starts with a space goes on with the one above. */
export function lineBlock(at: Cursor, reader: Reader): Block | undefined {
  const verses: Line[][] = [];
  let count = 0;
  for (let line = at.line(0); line; line = at.line(count)) {
    if (/^\|( |$)/.test(line.text)) verses.push([cut(line, 2)]);
    else if (count > 0 && line.text.startsWith(" ") && !isBlank(line)) verses.at(-1)?.push(line);
    else break;
    count++;
  }
  if (count === 0) return undefined;
  const lines = () =>
    verses.map((verse) => {
      const indent = isBlank(verse[0]) ? 0 : indentOf(verse[0]?.text ?? "");
      const words = reader.inlines(joinLines(verse));
      return indent ? [text("\u00a0".repeat(indent)), ...words] : words;
    });
  return { count, make: () => [{ kind: "lineBlock", lines: lines(), position: at.first.at }] };
}
