import { div } from "../../../model/nodes.ts";
import { judgeName } from "../../../model/secret-names.ts";
import type { Node, Position } from "../../../model/tree.ts";
import { cut, isBlank, type Line } from "../lines.ts";
import type { Block, Cursor, Reader } from "../reader.ts";
import { endsParagraph } from "./paragraph.ts";

const marker = /^ {0,3}> ?/;

/** Lines without the marker go on with the quotation until something would end a paragraph. */
export function quote(at: Cursor, reader: Reader): Block | undefined {
  if (!marker.test(at.first.text)) return undefined;
  const lines: Line[] = [];
  for (let line = at.line(0); line && !isBlank(line); line = at.line(lines.length)) {
    const length = marker.exec(line.text)?.[0].length ?? 0;
    if (!length && endsParagraph(at.skip(lines.length), reader)) break;
    lines.push(cut(line, length));
  }
  const inside = reader.blocks(lines);
  return { count: lines.length, make: () => [quotation(inside(), at.first.at, reader)] };
}

/** One that opens with `[!NOTE]` is GitHub's alert. */
export function quotation(children: Node[], position: Position, reader: Reader): Node {
  const [first, ...blocks] = children;
  const [opening, ...words] = first?.kind === "paragraph" ? first.children : [];
  const alert = /^\[!([\w-]+)\][+-]?\s*/.exec(opening?.kind === "text" ? opening.text : "");
  const name = alert?.[1]?.toLowerCase() ?? "";
  const isAlert = reader.has("alerts") && /^(note|tip|important|warning|caution|solution)$/.test(name);
  if (!alert || opening?.kind !== "text" || !(isAlert || judgeName(name, reader.screen.secrecy)))
    return { kind: "blockQuote", children, position };
  const rest = opening.text.slice(alert[0].length);
  const inlines = rest ? [{ ...opening, text: rest }, ...words] : words.slice(words[0]?.kind === "lineBreak" ? 1 : 0);
  const lead: Node[] = inlines.length > 0 ? [{ kind: "paragraph", children: inlines, position }] : [];
  return { ...div([...lead, ...blocks], { classes: [name] }), position };
}
