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

/** Tokens that are read once, from first to last. */
interface Stream {
  tokens: Iterator<Token, undefined>;
  source: Source;
  reader: Reader;
}

/** Takes items up to the token that closes their parent, and that token too. */
function takeItems(stream: Stream, depth: number): Item[] {
  if (depth > limits.nesting) tooDeep(stream.source.at(0));
  const items: Item[] = [];
  for (let token = stream.tokens.next().value; token && token.nesting >= 0; token = stream.tokens.next().value) {
    const made = itemOf(token, stream, depth);
    if (Array.isArray(made)) for (const each of made) items.push(each);
    else items.push(made);
  }
  return items;
}

function attributeOf(token: Token, name: string): string {
  return String(token.attrGet(name) ?? "");
}

function itemOf(token: Token, stream: Stream, depth: number): Item | Item[] {
  const { source, reader } = stream;
  const offset = token.map?.[0] ?? 0;
  const position = source.at(offset);
  const title = attributeOf(token, "title") || undefined;
  if (token.nesting > 0) {
    const children = nestInlines(takeItems(stream, depth + 1), reader);
    const style = styles[token.tag];
    if (style) return { kind: "styled", style, children, position };
    return { kind: "link", url: attributeOf(token, "href"), title, children, attributes: attributes(), position };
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
      return { kind: "image", url: attributeOf(token, "src"), alt, title, attributes: attributes(), position };
    }
    default: {
      const make = carried.get(token);
      if (make) return make();
      return token.content ? { kind: "text", text: token.content, position } : [];
    }
  }
}

export function inlineItems(tokens: Token[], source: Source, reader: Reader): Item[] {
  readingsOf(reader).inlines.set(source, tokens);
  return takeItems({ tokens: tokens.values(), source, reader }, 0);
}
