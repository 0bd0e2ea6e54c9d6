/** markdown-it's flat block tokens, as items. */

import type { Token } from "markdown-it";
import { limits } from "../../model/limits.ts";
import type { Node, Ordering, Position } from "../../model/tree.ts";
import { codeBlock } from "./blocks/fence.ts";
import { heading } from "./blocks/heading.ts";
import { listItem } from "./blocks/list.ts";
import { paragraphItems } from "./blocks/paragraph.ts";
import { quotation } from "./blocks/quote.ts";
import { cut, joinLines, type Line, type Source } from "./lines.ts";
import { nestBlocks } from "./nest.ts";
import type { Later, Reader } from "./reader.ts";
import { carried } from "./runs.ts";
import { readingsOf } from "./slips/readings.ts";
import { tooDeep } from "./too-deep.ts";

const verbatimTypes = new Set(["code_block", "fence", "html_block"]);

/** Tokens that are read once, from first to last. */
interface Stream {
  tokens: Token[];
  next: number;
  lines: Line[];
  reader: Reader;
}

function take(stream: Stream): Token | undefined {
  const token = stream.tokens[stream.next];
  stream.next++;
  return token;
}

/** Takes the inline token of a paragraph or a heading, and the token that closes it. */
function takeInline(stream: Stream): Source {
  const token = take(stream);
  take(stream);
  const firstLine = token?.map?.[0] ?? 0;
  const pieces = (token?.content ?? "").split("\n").map((text, index) => {
    const whole = stream.lines[firstLine + index] ?? { text, at: { file: "" } };
    return { ...cut(whole, Math.max(0, whole.text.lastIndexOf(text))), text };
  });
  return joinLines(pieces);
}

/** Takes blocks up to the token that closes their container, and that token too. */
function takeBlocks(stream: Stream): Later {
  const parts: Later[] = [];
  for (let token = take(stream); token && token.nesting >= 0; token = take(stream)) {
    parts.push(blockOf(token, stream));
  }
  return () => parts.flatMap((part) => part());
}

function takeContainer(stream: Stream): Later<Node> {
  const inside = takeBlocks(stream);
  return () => nestBlocks(inside(), stream.reader);
}

function takeList(opening: Token, position: Position, stream: Stream): Later {
  const items: Later<Node>[] = [];
  for (let token = take(stream); token?.type === "list_item_open"; token = take(stream)) {
    items.push(takeContainer(stream));
  }
  const start = Number(opening.attrGet("start") ?? 1);
  const delimiter = opening.markup === ")" ? "paren" : "period";
  const ordered: Ordering | undefined = opening.tag === "ol" ? { start, style: "1", delimiter } : undefined;
  return () => [{ kind: "list", ordered, items: items.map((item) => listItem(item(), stream.reader)), position }];
}

function blockOf(token: Token, stream: Stream): Later {
  const { lines, reader } = stream;
  const position = lines[token.map?.[0] ?? 0]?.at ?? { file: "" };
  if (token.level > 2 * limits.nesting) tooDeep(position);
  const text = token.content.replace(/\n$/, "");
  if (verbatimTypes.has(token.type)) readingsOf(reader).verbatim.push({ token, position });
  switch (token.type) {
    case "paragraph_open": {
      const source = takeInline(stream);
      return () => paragraphItems(source, reader, { plain: token.hidden, inList: token.hidden });
    }
    case "heading_open":
      return heading(Number(token.tag.slice(1)), takeInline(stream), reader);
    case "code_block":
      return codeBlock("", text, position, reader);
    case "fence":
      return codeBlock(token.info, text, position, reader);
    case "hr":
      return () => [{ kind: "rule", position }];
    case "html_block":
      return () => [{ kind: "html", text: token.content, block: true, position }];
    case "blockquote_open": {
      const inside = takeContainer(stream);
      return () => [quotation(inside(), position, reader)];
    }
    case "bullet_list_open":
    case "ordered_list_open":
      return takeList(token, position, stream);
    default:
      return carried.get(token) ?? (() => []);
  }
}

export function blockItems(tokens: Token[], lines: Line[], reader: Reader): Later {
  return takeBlocks({ tokens, next: 0, lines, reader });
}
