/** Words that are defined once and then known wherever they stand, as `*[HTML]: Hypertext…` is. */
import { attributes, plainText, text } from "../../model/nodes.ts";
import type { Element, Node } from "../../model/tree.ts";
import { rewrite } from "../../model/walk.ts";
import { contentOf } from "./inlines/note.ts";
import type { Defined, Reader, Syntax } from "./reader.ts";

export function abbreviation(short: string, defined: Defined | undefined, reader: Reader): Element {
  const title = defined ? plainText(contentOf(defined, reader)) : "";
  return { kind: "element", tag: "abbr", attributes: attributes({ pairs: { title } }), children: [text(short)] };
}

/** What makes the nodes for a key of `Reader.defined`, if it is a word's. */
export function wordMaker(key: string, { syntax }: Reader): Syntax["definedWords"][string] | undefined {
  if (key.startsWith("*")) return (word, reader) => [abbreviation(word, reader.defined.get(key), reader)];
  return syntax.definedWords[key.charAt(0)];
}

export function withDefinedWords(body: Node[], reader: Reader): Node[] {
  const keys = [...reader.defined.keys()].filter((key) => wordMaker(key, reader)).sort((a, b) => b.length - a.length);
  if (keys.length === 0) return body;
  const words = keys.map((key) => key.slice(1).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${words.join("|")})(?![\\p{L}\\p{N}])`, "u");
  return rewrite(body, (node) => {
    if (["link", "span", "element", "heading", "citation"].includes(node.kind)) return node;
    if (node.kind !== "text" || !pattern.test(node.text)) return undefined;
    return node.text.split(pattern).flatMap((piece, index) => {
      const key = index % 2 === 1 ? keys.find((each) => each.slice(1) === piece) : undefined;
      const make = key && wordMaker(key, reader);
      return make ? make(piece, reader) : { ...node, text: piece };
    });
  });
}
