/** markdown-it's flat block tokens, as items. */
import type { Token } from "markdown-it";
import { limits } from "../../model/limits.ts";
import type { Node, Ordering } from "../../model/tree.ts";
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

export function blockItems(tokens: Token[], lines: Line[], reader: Reader): Later {
  let next = 0;
  const sourceOf = (token: Token | undefined): Source => {
    const pieces = (token?.content ?? "").split("\n").map((text, index) => {
      const whole = lines[(token?.map?.[0] ?? 0) + index] ?? { text, at: { file: "" } };
      return { ...cut(whole, Math.max(0, whole.text.lastIndexOf(text))), text };
    });
    return joinLines(pieces);
  };
  const untilClosed = (): Later => {
    const parts: Later[] = [];
    for (let token = tokens[next++]; token && token.nesting >= 0; token = tokens[next++]) parts.push(one(token));
    return () => parts.flatMap((part) => part());
  };
  const container = (): Later<Node> => {
    const inside = untilClosed();
    return () => nestBlocks(inside(), reader);
  };
  const inline = (): Source => {
    next += 2;
    return sourceOf(tokens[next - 2]);
  };
  const one = (token: Token): Later => {
    const position = lines[token.map?.[0] ?? 0]?.at ?? { file: "" };
    if (token.level > 2 * limits.nesting) tooDeep(position);
    const text = token.content.replace(/\n$/, "");
    if (verbatimTypes.has(token.type)) readingsOf(reader).verbatim.push({ token, position });
    switch (token.type) {
      case "paragraph_open": {
        const source = inline();
        return () => paragraphItems(source, reader, { plain: token.hidden, inList: token.hidden });
      }
      case "heading_open":
        return heading(Number(token.tag.slice(1)), inline(), reader);
      case "code_block":
        return codeBlock("", text, position, reader);
      case "fence":
        return codeBlock(token.info, text, position, reader);
      case "hr":
        return () => [{ kind: "rule", position }];
      case "html_block":
        return () => [{ kind: "html", text: token.content, block: true, position }];
      case "blockquote_open": {
        const inside = container();
        return () => [quotation(inside(), position, reader)];
      }
      case "bullet_list_open":
      case "ordered_list_open": {
        const items: Later<Node>[] = [];
        while (tokens[next++]?.type === "list_item_open") items.push(container());
        const start = Number(token.attrGet("start") ?? 1);
        const delimiter = token.markup === ")" ? "paren" : "period";
        const ordered: Ordering | undefined = token.tag === "ol" ? { start, style: "1", delimiter } : undefined;
        return () => [{ kind: "list", ordered, items: items.map((item) => listItem(item(), reader)), position }];
      }
      default:
        return carried.get(token) ?? (() => []);
    }
  };
  return untilClosed();
}
