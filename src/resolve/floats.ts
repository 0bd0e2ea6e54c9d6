/** The other ways of writing a figure, a table or a listing with a caption. */

import { className } from "../model/class-names.ts";
import { type Course, mapBodies } from "../model/course.ts";
import { attributes, hasClass, text } from "../model/nodes.ts";
import type { Div, Figure, Image, Node } from "../model/tree.ts";
import { changeInside, sharedIfSame } from "../model/walk.ts";

/** A figure of one image, which hands its id to the figure. */
function figureOf(image: Image, caption: Node[]): Figure {
  return {
    kind: "figure",
    children: [{ ...image, attributes: { ...image.attributes, id: undefined } }],
    caption,
    attributes: attributes({ id: image.attributes.id }),
  };
}

/** A paragraph of images is a row of parts. */
function parts(node: Node): Node[] {
  const images =
    node.kind === "paragraph" ? node.children.filter((each) => each.kind !== "text" || each.text.trim()) : [];
  if (images.length < 2 || !images.every((each) => each.kind === "image")) return [node];
  return images.map((image) => figureOf(image, image.alt ? [text(image.alt)] : []));
}

/** In a div with a float's label, the last paragraph is the caption. */
function float(node: Div, prefix: string): Node {
  const last = node.children.at(-1);
  const captioned =
    last?.kind === "paragraph" && node.children.length > 1 && !last.children.some((each) => each.kind === "image");
  const caption = captioned ? last.children : [];
  const children = captioned ? node.children.slice(0, -1) : node.children;
  const [only] = children;
  const fits = (only?.kind === "table" && prefix === "tbl") || (only?.kind === "codeBlock" && prefix === "lst");
  if (fits && children.length === 1)
    return {
      ...only,
      caption: captioned ? caption : only.caption,
      attributes: {
        ...only.attributes,
        id: node.attributes.id,
        pairs: { ...only.attributes.pairs, ...node.attributes.pairs },
      },
    };
  return {
    kind: "figure",
    children: children.flatMap(parts),
    caption,
    attributes: node.attributes,
    position: node.position,
  };
}

/** pandoc-crossref's `Listing: words {#lst:id}`, after the code. */
function listingCaption(node: Node | undefined): { caption: Node[]; id?: string } | undefined {
  const [first, ...rest] = node?.kind === "paragraph" ? node.children : [];
  if (first?.kind !== "text" || !/^(Listing)?: /.test(first.text)) return undefined;
  const words = [{ ...first, text: first.text.replace(/^\w*: +/, "") }, ...rest];
  const last = words.at(-1);
  const label = last?.kind === "text" ? /\s*\{#(lst[:-][^\s}]+)\}$/.exec(last.text) : null;
  if (last?.kind === "text" && label)
    return { caption: words.with(-1, { ...last, text: last.text.slice(0, label.index) }), id: label[1] };
  return first.text.startsWith("L") ? { caption: words } : undefined;
}

/** The code with the caption that the next node gives it, if that is one. */
function captionedListing(code: Node | undefined, next: Node): Node | undefined {
  if (code?.kind !== "codeBlock") return undefined;
  const found = listingCaption(next);
  if (!found) return undefined;
  return { ...code, caption: found.caption, attributes: { ...code.attributes, id: found.id ?? code.attributes.id } };
}

/** A div with a float's label, or a lone image with a figure's, becomes that float. */
function labelledFloat(node: Node): Node | undefined {
  if (node.kind === "div") {
    const prefix = /^(fig|tbl|lst)[-:]/.exec(node.attributes.id ?? "")?.[1];
    return prefix && !hasClass(node, className.includePdf) ? float(node, prefix) : undefined;
  }
  if (node.kind !== "paragraph" || node.children.length !== 1) return undefined;
  const [only] = node.children;
  if (only?.kind !== "image" || !/^fig[-:]/.test(only.attributes.id ?? "")) return undefined;
  return { ...figureOf(only, []), position: node.position };
}

function visit(nodes: Node[]): Node[] {
  const result: Node[] = [];
  for (const written of nodes) {
    const node = changeInside(written, visit);
    const listing = captionedListing(result.at(-1), node);
    if (listing) result[result.length - 1] = listing;
    else result.push(labelledFloat(node) ?? node);
  }
  return sharedIfSame(result, nodes);
}

export function resolveFloats(course: Course): Course {
  return mapBodies(course, visit);
}
