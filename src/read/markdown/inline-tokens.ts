/** markdown-it's flat inline tokens, as items. */
import type { Token } from "markdown-it";
import { limits } from "../../model/limits.ts";
import { attributes, plainText } from "../../model/nodes.ts";
import type { Style } from "../../model/tree.ts";
import { softBreak } from "./inlines/text.ts";
import { type Source, standingAt } from "./lines.ts";
import { nestInlines } from "./nest.ts";
import type { Item, Reader } from "./reader.ts";
import { carried } from "./runs.ts";
import { readingsOf } from "./slips/readings.ts";
import { tooDeep } from "./too-deep.ts";

const styles: Record<string, Style> = { em: "emphasis", strong: "strong", s: "strikeout" };

export function inlineItems(tokens: Token[], source: Source, reader: Reader): Item[] {
  readingsOf(reader).inlines.set(source, tokens);
  let next = 0;
  const untilClosed = (depth: number): Item[] => {
    if (depth > limits.nesting) tooDeep(source.at(0));
    const items: Item[] = [];
    for (let token = tokens[next++]; token && token.nesting >= 0; token = tokens[next++]) {
      const made = one(token, depth);
      if (Array.isArray(made)) for (const each of made) items.push(each);
      else items.push(made);
    }
    return items;
  };
  const one = (token: Token, depth: number): Item | Item[] => {
    const offset = token.map?.[0] ?? 0;
    const position = source.at(offset);
    const attribute = (name: string): string => String(token.attrGet(name) ?? "");
    const title = attribute("title") || undefined;
    if (token.nesting > 0) {
      const children = nestInlines(untilClosed(depth + 1), reader);
      const style = styles[token.tag];
      if (style) return { kind: "styled", style, children, position };
      return { kind: "link", url: attribute("href"), title, children, attributes: attributes(), position };
    }
    switch (token.type) {
      case "softbreak":
        return softBreak(source.text, offset, reader);
      case "hardbreak":
        return { kind: "lineBreak" };
      case "code_inline":
        return { kind: "code", text: token.content, attributes: attributes(), position };
      case "html_inline":
        return { kind: "html", text: token.content, block: false, position };
      case "image": {
        const alt = plainText(reader.inlines(standingAt(token.content, position)));
        return { kind: "image", url: attribute("src"), alt, title, attributes: attributes(), position };
      }
      default:
        return carried.get(token)?.() ?? (token.content ? { kind: "text", text: token.content, position } : []);
    }
  };
  return untilClosed(0);
}
