import type { Position } from "../../model/tree.ts";
import type { Item, Reader } from "./reader.ts";

/** What `{=format}` marks. HTML is parsed like any other, and so reaches the books too. */
export function rawContent(format: string, text: string, block: boolean, position: Position, reader: Reader): Item[] {
  if (/^(html[45]?|epub[23]?|\*)$/.test(format)) return [{ kind: "html", text, block, position }];
  const isTex = /^(la)?tex$/.test(format);
  if (isTex && /^\s*\\(newpage|clearpage|pagebreak)\s*$/.test(text)) return [{ kind: "pageBreak", position }];
  if (isTex && /^\s*\\((re)?newcommand|def|DeclareMathOperator)\b/.test(text))
    return [{ kind: "macros", tex: text, position }];
  if (format !== "comment" && reader.firstTime(`raw ${format}`))
    reader.report("raw-for-one-format", position, { format });
  return [{ kind: "raw", format, text, block, position }];
}
