/** MathML as version 3 has it, which is what an EPUB must hold. Temml and browsers follow the looser MathML Core. */
import { attributes } from "../../../model/nodes.ts";
import type { Element, Node } from "../../../model/tree.ts";
import { sanitizeStyle } from "../../../text/css.ts";

const allowedAttributes = new Map(
  Object.entries({
    math: "display alttext",
    mi: "mathvariant mathsize",
    mn: "mathvariant mathsize",
    ms: "mathvariant",
    mtext: "mathvariant mathsize",
    mo: "mathvariant form fence separator lspace rspace stretchy symmetric maxsize minsize largeop movablelimits accent",
    mspace: "width height depth linebreak",
    mrow: "",
    mfrac: "linethickness",
    msqrt: "",
    mroot: "",
    mstyle: "scriptlevel displaystyle mathvariant mathsize",
    mpadded: "width height depth lspace voffset",
    mphantom: "",
    menclose: "notation",
    mfenced: "open close separators",
    msub: "",
    msup: "",
    msubsup: "",
    munder: "accentunder",
    mover: "accent",
    munderover: "accent accentunder",
    mmultiscripts: "",
    mprescripts: "",
    none: "",
    mtable: "columnalign rowspacing columnspacing displaystyle",
    mtr: "columnalign",
    mtd: "columnalign columnspan rowspan",
  }).map(([tag, names]) => [tag, new Set([...names.split(" "), "mathcolor", "mathbackground"])]),
);
const arity: Record<string, number> = {
  mfrac: 2,
  mroot: 2,
  msub: 2,
  msup: 2,
  munder: 2,
  mover: 2,
  msubsup: 3,
  munderover: 3,
};
const isToken = (tag: string): boolean => /^m(i|n|o|s|text)$/.test(tag);
const isLength = /^(width|height|depth|[lr]space|voffset|m(in|ax)size|linethickness)$/;

function mathsElement(tag: string, children: Node[], pairs = {}): Element {
  return { kind: "element", namespace: "mathml", tag, children, attributes: attributes({ pairs }) };
}

function sanitizeNode(node: Node, parent: string): Node[] {
  if (node.kind === "text") {
    if (isToken(parent)) return [node];
    return node.text.trim() ? [mathsElement("mtext", [node])] : [];
  }
  if (node.kind !== "element" || node.tag.startsWith("annotation")) return [];
  if (node.namespace !== "mathml") return node.children.flatMap((child) => sanitizeNode(child, parent));
  const holdsMaths = isToken(node.tag) && node.children.some((child) => child.kind === "element" && child.namespace);
  const misplaced =
    (node.tag === "math" && parent) ||
    (node.tag === "mtr" && parent !== "mtable") ||
    (node.tag === "mtd" && parent !== "mtr");
  let tag = allowedAttributes.has(node.tag) && !holdsMaths && !misplaced ? node.tag : "mrow";
  const children = /^(mspace|none|mprescripts)$/.test(tag)
    ? []
    : node.children.flatMap((child) => sanitizeNode(child, tag));
  if (children.length !== (arity[tag] ?? children.length)) tag = "mrow";
  const allowed = allowedAttributes.get(tag);
  const given = Object.entries(node.attributes.pairs);
  const isSound = ([name, value]: [string, string]): boolean =>
    !isLength.test(name) || /^-?[\d.]+(e[mx]|p[xt]|%)?$/.test(value);
  const kept = given.filter((pair) => allowed?.has(pair[0]) && isSound(pair));
  const style = sanitizeStyle(node.attributes.pairs.style ?? "");
  const sanitized: Element = {
    ...node,
    tag,
    children,
    attributes: { ...node.attributes, pairs: Object.fromEntries(style ? [...kept, ["style", style]] : kept) },
  };
  const levels = given.filter(([name]) => /^(scriptlevel|displaystyle)$/.test(name) && !allowed?.has(name));
  const wrapped =
    levels.length > 0 && !/^(math|mtr|mtd|none|mprescripts)$/.test(tag)
      ? mathsElement("mstyle", [sanitized], Object.fromEntries(levels))
      : sanitized;
  if (parent === "mtable" && tag !== "mtr") return [mathsElement("mtr", [mathsElement("mtd", [wrapped])])];
  return [parent === "mtr" && tag !== "mtd" ? mathsElement("mtd", [wrapped]) : wrapped];
}

export function sanitizeMaths(math: Element): Node[] {
  return sanitizeNode(math, "");
}
