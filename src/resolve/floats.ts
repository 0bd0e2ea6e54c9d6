/** The other ways of writing a figure, a table or a listing with a caption. */
import { className } from "../model/class-names.ts";
import { type Course, mapBodies } from "../model/course.ts";
import { attributes, hasClass, text } from "../model/nodes.ts";
import type { Div, Node } from "../model/tree.ts";
import { changeInside } from "../model/walk.ts";

/** A paragraph of images is a row of parts. */
function parts(node: Node): Node[] {
  const images =
    node.kind === "paragraph" ? node.children.filter((each) => each.kind !== "text" || each.text.trim()) : [];
  if (images.length < 2 || !images.every((each) => each.kind === "image")) return [node];
  return images.map((image) => ({
    kind: "figure",
    children: [{ ...image, attributes: { ...image.attributes, id: undefined } }],
    caption: image.alt ? [text(image.alt)] : [],
    attributes: attributes({ id: image.attributes.id }),
  }));
}

/** In a div with a float's label, the last paragraph is the caption. */
function float(node: Div, prefix: string): Node {
  const last = node.children.at(-1);
  const captioned =
    last?.kind === "paragraph" && node.children.length > 1 && !last.children.some((each) => each.kind === "image");
  const [caption, children] = captioned ? [last.children, node.children.slice(0, -1)] : [[], node.children];
  const [only] = children;
  const fits = (only?.kind === "table" && prefix === "tbl") || (only?.kind === "codeBlock" && prefix === "lst");
  if (fits && children.length === 1)
    return {
      ...only,
      caption: captioned ? caption : only.caption,
      attributes: { ...only.attributes, id: node.attributes.id },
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

function visit(nodes: Node[]): Node[] {
  const result: Node[] = [];
  for (const written of nodes) {
    const node = changeInside(written, visit);
    const before = result.at(-1);
    const listed = before?.kind === "codeBlock" ? listingCaption(node) : undefined;
    const prefix = node.kind === "div" ? /^(fig|tbl|lst)[-:]/.exec(node.attributes.id ?? "")?.[1] : undefined;
    const [only] = node.kind === "paragraph" && node.children.length === 1 ? node.children : [];
    if (listed && before?.kind === "codeBlock") {
      result[result.length - 1] = {
        ...before,
        caption: listed.caption,
        attributes: { ...before.attributes, id: listed.id ?? before.attributes.id },
      };
    } else if (prefix && node.kind === "div" && !hasClass(node, className.includePdf)) result.push(float(node, prefix));
    else if (only?.kind === "image" && /^fig[-:]/.test(only.attributes.id ?? "")) {
      const children = [{ ...only, attributes: { ...only.attributes, id: undefined } }];
      result.push({
        kind: "figure",
        children,
        caption: [],
        attributes: attributes({ id: only.attributes.id }),
        position: node.position,
      });
    } else result.push(node);
  }
  return result.length === nodes.length && result.every((node, index) => node === nodes[index]) ? nodes : result;
}

export function resolveFloats(course: Course): Course {
  return mapBodies(course, visit);
}
