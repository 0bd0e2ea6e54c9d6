/** SVG files, to and from the same `element` nodes that an inline drawing has. */
import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { limits } from "../../model/limits.ts";
import { text } from "../../model/nodes.ts";
import type { Element, Node } from "../../model/tree.ts";
import type { Size } from "../../text/image-types.ts";
import { escapeHtml } from "../../text/markup.ts";

const svgNamespace = "http://www.w3.org/2000/svg";
const htmlNamespace = "http://www.w3.org/1999/xhtml";
const xlinkNamespace = "http://www.w3.org/1999/xlink";

/** Throws, with a reason for the author, where a browser would show nothing. */
export function readSvg(bytes: Uint8Array): Element {
  const source = decode(bytes);
  if (!/<(\w+:)?svg[\s>/]/.test(source) || /^\s*<(!doctype )?html/i.test(source)) {
    throw new Error("it is a web page or other text, not an image");
  }
  // Illustrator declares its namespaces as entities. They are short and never expanded further, so none can swell.
  const declared = source.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^<&]{0,500}?)\2/g);
  const entities = new Map(Array.from(declared, ([, name, , value]) => [`&${name};`, value]));
  try {
    const { root } = parseXml(source.trimStart(), { resolveUndefinedEntity: (entity) => entities.get(entity) });
    const drawing = root && toElement(root, {}, 0);
    if (drawing?.namespace === "svg" && drawing.tag === "svg") return drawing;
  } catch (fault) {
    throw fault instanceof XmlError ? new Error(`its XML is broken on line ${fault.line}`) : fault;
  }
  throw new Error(`its first tag is not <svg xmlns="${svgNamespace}">`);
}

/** The addresses in its `<?xml-stylesheet?>` instructions, which `readSvg` leaves out. */
export function linkedStylesheets(bytes: Uint8Array): string[] {
  const instructions = decode(bytes).matchAll(/<\?xml-stylesheet\s([^<>]*)/g);
  return Array.from(instructions, ([, content = ""]) => /href\s*=\s*(["'])(.*?)\1/s.exec(content)?.[2] ?? content);
}

function decode(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  if (start.startsWith("\xff\xfe")) return new TextDecoder("utf-16le").decode(bytes);
  if (start.startsWith("\xfe\xff")) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder(/encoding=["'](iso-8859-1|windows-1252)/i.test(start) ? "latin1" : "utf-8").decode(bytes);
}

/** Leaves out what is neither SVG nor HTML: the private notes of drawing programs. */
function toElement(element: XmlElement, outer: Record<string, string>, depth: number): Element | undefined {
  if (depth > 5 * limits.nesting) throw new Error("its groups are nested too deeply");
  const written = Object.entries(element.attributes);
  const declared = written.filter(([name]) => name.startsWith("xmlns"));
  const scope = declared.length > 0 ? { ...outer, ...Object.fromEntries(declared) } : outer;
  const [tag = "", prefix] = element.name.split(":").reverse();
  const namespace = scope[prefix ? `xmlns:${prefix}` : "xmlns"];
  if (namespace !== svgNamespace && namespace !== htmlNamespace) return undefined;
  const named = written.map(([name, value]): [string, string] => {
    const [local, space] = name.split(":").reverse();
    return [space && scope[`xmlns:${space}`] === xlinkNamespace ? `xlink:${local}` : name, value];
  });
  const { id, class: classes, ...pairs } = Object.fromEntries(named);
  return {
    kind: "element",
    tag,
    namespace: namespace === svgNamespace ? "svg" : undefined,
    attributes: { id, classes: classes?.split(/\s+/).filter(Boolean) ?? [], pairs },
    children: element.children.flatMap((child): Node | Node[] => {
      if (child instanceof XmlElement) return toElement(child, scope, depth + 1) ?? [];
      return child instanceof XmlText ? text(child.text) : [];
    }),
  };
}

const pixelsIn: Record<string, number> = {
  "": 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  ex: 8,
};

function pixels(length = ""): number | undefined {
  const [, number, unit = ""] = /^([\d.]+(?:e[+-]?\d+)?)\s*([a-z]{2})?$/.exec(length.trim()) ?? [];
  return Number(number) * (pixelsIn[unit] ?? 0) || undefined;
}

export function svgSize({ attributes: { pairs } }: Element): Size {
  // With nothing to go by, browsers give a drawing 300 by 150 pixels.
  const [, , boxWidth, boxHeight] = (pairs.viewBox ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const box = boxWidth && boxHeight ? { width: boxWidth, height: boxHeight } : { width: 300, height: 150 };
  const width = pixels(pairs.width);
  const height = pixels(pairs.height);
  if (width) return { width, height: height ?? box.height * (width / box.width) };
  if (height) return { width: box.width * (height / box.height), height };
  return box;
}

export function writeSvg(drawing: Element): Uint8Array {
  const pairs = { ...drawing.attributes.pairs, "xmlns:xlink": xlinkNamespace };
  return Buffer.from(serialize({ ...drawing, attributes: { ...drawing.attributes, pairs } }));
}

/** Tags have lost their prefixes, so each names its namespace where that differs from the `outer` one. */
function serialize(node: Node, outer?: string): string {
  if (node.kind !== "element") return node.kind === "text" ? escapeHtml(node.text) : "";
  const { id, classes } = node.attributes;
  const { xmlns: _, ...pairs } = node.attributes.pairs;
  const namespace = node.namespace === "svg" ? svgNamespace : htmlNamespace;
  const xmlns = namespace === outer ? undefined : namespace;
  const written = Object.entries({ xmlns, id, class: classes.join(" ") || undefined, ...pairs })
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeHtml(value)}"`))
    .join("");
  const inner = node.children.map((child) => serialize(child, namespace)).join("");
  return inner ? `<${node.tag}${written}>${inner}</${node.tag}>` : `<${node.tag}${written}/>`;
}
