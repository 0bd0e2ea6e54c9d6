/** The browser has no dictionaries, so words get soft hyphens. finish.ts takes them out of the PDF's text again. */

import { createRequire } from "node:module";
import { className } from "../../../model/class-names.ts";
import { hasClass } from "../../../model/nodes.ts";
import type { Kind, Link, Node } from "../../../model/tree.ts";
import { changeInside, rewrite } from "../../../model/walk.ts";
import { baseLanguage } from "../../../text/language.ts";

type Hyphenate = (word: string) => string;
const hyphenators = new Map<string, Hyphenate | undefined>();

/** Two letters at least stay on a line, and three go to the next. */
const nearAnEnd = /(?<=^.)\u00ad|\u00ad(?=.{1,2}$)/gu;

/** A soft hyphen inside a ligature would stay in the PDF's text. These are the ligatures of our fonts. */
const inLigature = /(?<=f)\u00ad(?=[bfhiíklt])|(?<=T)\u00ad(?=h)/g;

/** Acronyms stay whole, and so do short names and the parts of a compound, but for German's. */
const usualWords = /(?<![\p{L}\u00ad/.@_-])(\p{Ll}{5,40}|\p{Lu}\p{Ll}{8,40})(?![\p{L}\u00ad/@_-])/gu;
const allWords = /(?<![\p{L}\u00ad])\p{L}\p{Ll}{4,40}(?![\p{L}\u00ad])/gu;

const unhyphenatedKinds = new Set<Kind>(["heading", "table", "codeBlock", "element", "lineBlock", "citation"]);

/** German has none across the joints of its compounds, which only a dictionary could find. print.css agrees. */
export function hasLigatures(lang: string): boolean {
  return baseLanguage(lang) !== "de";
}

function loadPatterns(name: string): Hyphenate | undefined {
  if (!/^[a-z-]+$/.test(name)) return undefined;
  try {
    const { hyphenateSync }: { hyphenateSync: Hyphenate } = createRequire(import.meta.url)(`hyphen/${name}`);
    return hyphenateSync;
  } catch {
    // There are no patterns under this name.
    return undefined;
  }
}

function createHyphenator(lang: string): Hyphenate | undefined {
  const byPatterns = loadPatterns(lang.toLowerCase()) ?? loadPatterns(baseLanguage(lang));
  if (!byPatterns) return undefined;
  const known = new Map<string, string>();
  const hyphenate: Hyphenate = (word) => {
    const marked = byPatterns(word).replace(nearAnEnd, "");
    return hasLigatures(lang) ? marked.replace(inLigature, "") : marked;
  };
  return (word) => {
    const result = known.get(word) ?? hyphenate(word);
    known.set(word, result);
    return result;
  };
}

/** A hyphen would be taken for part of an address. */
function showsAddress(link: Link): boolean {
  return link.children.some((child) => child.kind === "text" && /\w[./@]\w/.test(child.text));
}

export function hyphenated(nodes: Node[], lang: string, which: "usual" | "all" = "usual"): Node[] {
  if (!hyphenators.has(lang)) hyphenators.set(lang, createHyphenator(lang));
  const hyphenate = hyphenators.get(lang);
  const words = which === "all" || baseLanguage(lang) === "de" ? allWords : usualWords;
  return rewrite(nodes, (node) => {
    if (node.kind === "text") return hyphenate && { ...node, text: node.text.replace(words, hyphenate) };
    if (unhyphenatedKinds.has(node.kind)) return node;
    // The items of a tight list are not justified, and so need no hyphens.
    if (node.kind === "paragraph" && node.plain && which === "usual") return node;
    if (node.kind === "link" && showsAddress(node)) return node;
    // Their titles and captions stay whole.
    if (node.kind === "box" || node.kind === "figure") return { ...node, children: hyphenated(node.children, lang) };
    if (!("attributes" in node)) return undefined;
    if (hasClass(node, className.contents) || hasClass(node, className.bookIndex)) return node;
    const own = node.attributes.pairs.lang;
    return own ? changeInside(node, (list) => hyphenated(list, own)) : undefined;
  });
}
