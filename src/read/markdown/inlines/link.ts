/** Pandoc's links, images and spans. Unlike CommonMark's, an address may hold spaces. */
import { className } from "../../../model/class-names.ts";
import { attributes, plainText } from "../../../model/nodes.ts";
import type { Attributes, Image, Node } from "../../../model/tree.ts";
import { replaceNodes } from "../../../model/walk.ts";
import { merged, readAttributes } from "../attributes.ts";
import { labelKey, unescaped } from "../escapes.ts";
import { matchAt, slice } from "../lines.ts";
import type { Inline, Reader, Reference, Spot } from "../reader.ts";

const address = String.raw`<([^<>\n]*)>|((?:\\.|[^\s()\\]|\((?:[^()]|\([^()]*\))*\)|\s+(?=[^\s"')]))*)`;
const destination = new RegExp(
  String.raw`\(\s*(?:${address})(?:\s+(?:"([^]*?)"|'([^]*?)'))?((?:\s+[\w-]+=(?:"[^"]*"|[^\s")]+))*)\s*\)`,
  "y",
);

interface Target extends Reference {
  end: number;
}

function inlineTarget(at: Spot, open: number): Target | undefined {
  const close = at.text[open] === "(" ? at.find(")", open) : -1;
  if (close < 0) return undefined;
  // Only an image written out in the text has a longer address, and matching that would exhaust the stack.
  if (at.text.startsWith("(data:", open) && close - open > 2000)
    return { href: at.text.slice(open + 1, close), title: "", end: close + 1 };
  const match = close - open < 4000 ? matchAt(destination, at.text.slice(open, open + 4000), 0) : null;
  if (!match) return undefined;
  const [whole, angled, bare = "", double, single, pairs] = match;
  const href = unescaped(angled ?? bare.replace(/\s+/g, " "));
  const marks = pairs ? readAttributes(`{${pairs}}`, 0)?.attributes : undefined;
  return { href, title: unescaped(double ?? single ?? ""), attributes: marks, end: open + whole.length };
}

function referenceTarget(at: Spot, open: number, close: number, reader: Reader): Target | undefined {
  const spaced = reader.has("spaced_reference_links") || reader.has("mmd_references");
  const second = close + (spaced && at.text.startsWith(" [", close + 1) ? 2 : 1);
  const secondClose = at.text[second] === "[" && !/[@^]/.test(at.text.charAt(second + 1)) ? at.closer(second) : -1;
  const look = (from: number, to: number, end: number): Target | undefined => {
    if (to - from > 1000) return undefined;
    const label = labelKey(at.text.slice(from + 1, to));
    const found = label ? reader.references[label] : undefined;
    if (!found && label) reader.wanted.add(label);
    return found && { ...found, end };
  };
  if (secondClose < 0) return look(open, close, close + 1);
  if (secondClose === second + 1) return look(open, close, secondClose + 1);
  return look(second, secondClose, secondClose + 1) ?? look(open, close, close + 1);
}

function targetAt(
  at: Spot,
  open: number,
  reader: Reader,
): (Target & { close: number; attributes: Attributes }) | undefined {
  const close = at.closer(open);
  const target = close < 0 ? undefined : (inlineTarget(at, close + 1) ?? referenceTarget(at, open, close, reader));
  if (!target) return undefined;
  let marks = merged(attributes(), target.attributes);
  let end = target.end;
  // pandoc-crossref's users also write two sets, as in `{#fig:a}{width=50%}`.
  while (reader.has("link_attributes")) {
    const more = readAttributes(at.text, end);
    if (!more) break;
    marks = merged(marks, more.attributes);
    end = more.end;
  }
  return { ...target, close, attributes: marks, end };
}

export function link(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset, inTex } = at;
  const target = at.inLink ? undefined : targetAt(at, offset, reader);
  if (!target) return undefined;
  const make = (): Node => ({
    kind: "link",
    url: target.href,
    title: target.title || undefined,
    children: reader.inlines(slice(source, offset + 1, target.close), { inLink: true, inTex }),
    attributes: target.attributes,
    position: source.at(offset),
  });
  return { end: target.end, make };
}

export function image(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset } = at;
  const target = at.text[offset + 1] === "[" ? targetAt(at, offset + 1, reader) : undefined;
  if (!target) return undefined;
  const make = (): Node => {
    const words = reader.inlines(slice(source, offset + 2, target.close));
    // LaTeX users put the figure's label in its caption.
    const label = words.find((node) => node.kind === "span" && node.children.length === 0);
    const caption = words.filter((node) => node !== label);
    const marks = {
      ...target.attributes,
      id: target.attributes.id ?? (label?.kind === "span" ? label.attributes.id : undefined),
    };
    const alt = marks.pairs.alt ?? marks.pairs["fig-alt"] ?? plainText(replaceNodes(caption, "citation", () => []));
    const node: Image = {
      kind: "image",
      url: target.href,
      alt,
      title: target.title || undefined,
      attributes: marks,
      position: source.at(offset),
    };
    reader.captions.set(node, caption);
    return node;
  };
  return { end: target.end, make };
}

export function spanOf(at: Spot, reader: Reader): Inline | undefined {
  const { source, offset, inLink } = at;
  const close = at.closer(offset);
  const marks = close < 0 ? undefined : readAttributes(at.text, close + 1);
  if (!marks) return undefined;
  // In `[@key]{.full}` the brackets are the citation's too.
  const cites = marks.attributes.classes.includes(className.full) && /^\[-?@/.test(at.text.slice(offset, offset + 3));
  const inside = cites ? slice(source, offset, close + 1) : slice(source, offset + 1, close);
  return {
    end: marks.end,
    make: () => spanNode(reader.inlines(inside, { inLink }), marks.attributes, source.at(offset)),
  };
}

export function spanNode(children: Node[], marks: Attributes, position: Node["position"]): Node {
  const hasOnlyClass = marks.classes.length === 1 && !marks.id && Object.keys(marks.pairs).length === 0;
  const only = hasOnlyClass ? marks.classes[0] : undefined;
  if (only === "smallcaps") return { kind: "styled", style: "smallCaps", children, position };
  if (only === "underline" || only === "ul") return { kind: "styled", style: "underline", children, position };
  return { kind: "span", children, attributes: marks, position };
}
