/** The browser has no dictionaries, so words get soft hyphens. finish.ts takes them out of the PDF's text again. */

import { createRequire } from "node:module";
import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Node } from "../../../model/tree.ts";
import { changeInside, rewrite } from "../../../model/walk.ts";
import { baseLanguage } from "../../../text/language.ts";

type Hyphenate = (word: string) => string;
const hyphenators = new Map<string, Hyphenate | undefined>();

function load(lang: string): Hyphenate | undefined {
  for (const name of [lang.toLowerCase(), baseLanguage(lang)].filter((each) => /^[a-z-]+$/.test(each))) {
    try {
      const { hyphenateSync }: { hyphenateSync: Hyphenate } = createRequire(import.meta.url)(`hyphen/${name}`);
      const known = new Map<string, string>();
      // Two letters at least stay on a line, and three go to the next.
      const mended = (word: string): string => hyphenateSync(word).replace(/(?<=^.)\u00ad|\u00ad(?=.{1,2}$)/gu, "");
      return (word) => known.get(word) ?? known.set(word, mended(word)).get(word) ?? word;
    } catch {
      // There are no patterns under this name.
    }
  }
  return undefined;
}

/** Names and acronyms stay whole, but for German's nouns. */
export function hyphenated(nodes: Node[], lang: string): Node[] {
  if (!hyphenators.has(lang)) hyphenators.set(lang, load(lang));
  const hyphenate = hyphenators.get(lang);
  const words =
    baseLanguage(lang) === "de"
      ? /(?<![\p{L}\u00ad-])\p{L}\p{Ll}{5,40}(?![\p{L}\u00ad])/gu
      : /(?<![\p{L}\u00ad-])\p{Ll}{6,40}(?![\p{L}\u00ad-])/gu;
  return rewrite(nodes, (node) => {
    if (node.kind === "text") return hyphenate && { ...node, text: node.text.replace(words, hyphenate) };
    if (/^(heading|table|codeBlock|element|lineBlock|citation)$/.test(node.kind)) return node;
    if (node.kind === "link" && node.children.some((child) => child.kind === "text" && /\w[./@]\w/.test(child.text)))
      return node;
    if (node.kind === "box" || node.kind === "figure") return { ...node, children: hyphenated(node.children, lang) };
    if (!("attributes" in node)) return undefined;
    if (hasClass(node, className.contents) || hasClass(node, className.bookIndex)) return node;
    const own = node.attributes.pairs.lang;
    return own ? changeInside(node, (list) => hyphenated(list, own)) : undefined;
  });
}
