/** An HTML file as a lesson. Its title and meta tags are its front matter. */
import type { DefaultTreeAdapterTypes as Dom } from "parse5";
import type { Metadata } from "../../../model/settings.ts";
import type { Node } from "../../../model/tree.ts";
import type { Reader } from "../reader.ts";
import { convert } from "./convert.ts";
import { parse5 } from "./merge.ts";

function parts(text: string): { root?: Dom.Element; head: Dom.Element[]; body: Dom.ChildNode[] } {
  const elements = (parent?: Dom.ParentNode): Dom.Element[] =>
    parent?.childNodes.filter((node) => "tagName" in node) ?? [];
  const [root] = elements(parse5().parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false }));
  const [head, body] = elements(root);
  return { root, head: elements(head), body: body?.childNodes ?? [] };
}

export function pageMetadata(text: string): Metadata {
  const { root, head } = parts(text);
  const attribute = (element: Dom.Element | undefined, name: string) =>
    element?.attrs.find((each) => each.name === name)?.value;
  const metadata: Metadata = { lang: attribute(root, "lang") };
  for (const element of head) {
    const [first] = element.childNodes;
    const name = attribute(element, "name")
      ?.toLowerCase()
      .replace(/^dc(terms)?\./, "");
    if (element.tagName === "title" && first && "value" in first)
      metadata.title = first.value.replace(/\s+/g, " ").trim();
    else if (element.tagName === "meta" && name && name !== "__proto__")
      metadata[name] ??= attribute(element, "content");
  }
  return metadata;
}

export function pageBody(text: string, file: string, reader: Reader): Node[] {
  let counted = 0;
  let line = 1;
  const at = (offset: number) => {
    while (counted < offset) {
      if (text[counted] === "\n") line++;
      counted++;
    }
    return { file, line };
  };
  return convert(parts(text).body, true, { reader, take: () => undefined, at });
}
