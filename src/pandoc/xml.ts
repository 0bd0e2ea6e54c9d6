/** The XML inside Word, OpenDocument and PowerPoint files, as a tree that is edited in place. */
import { XmlElement as ParsedElement, XmlText as ParsedText, parseXml } from "@rgrove/parse-xml";
import { escapeHtml } from "../text/markup.ts";

/** Names keep their prefixes, as in "w:p". */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
}
export type XmlNode = XmlElement | string;

export function element(name: string, attributes: Record<string, string> = {}, children: XmlNode[] = []): XmlElement {
  return { name, attributes, children };
}

function fromParsed({ name, attributes, children }: ParsedElement): XmlElement {
  const kept = children.flatMap((node): XmlNode[] => {
    if (node instanceof ParsedElement) return [fromParsed(node)];
    return node instanceof ParsedText ? [node.text] : [];
  });
  return element(name, { ...attributes }, kept);
}

/** Throws if the text is not well-formed. */
export function readXml(text: string): XmlElement {
  const { root } = parseXml(text.trimStart());
  if (!root) throw new Error("its XML is empty");
  return fromParsed(root);
}

function markupOf(node: XmlNode): string {
  if (typeof node === "string") return escapeHtml(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const open = `<${node.name}${attributes.join("")}`;
  return node.children.length === 0 ? `${open} />` : `${open}>${node.children.map(markupOf).join("")}</${node.name}>`;
}

export function writeXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markupOf(root)}`;
}

export function isElement(node: XmlNode | undefined, ...names: string[]): node is XmlElement {
  return typeof node === "object" && (names.length === 0 || names.includes(node.name));
}

/** The children that are elements: all, or those of the given names. */
export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return parent?.children.filter((node) => isElement(node, ...names)) ?? [];
}

/** Follows a path of names down, taking the first child of each name. */
export function childAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let found = parent;
  for (const name of path) found = found?.children.find((node) => isElement(node, name));
  return found;
}

/** In the order of the text: all, or those of the given names. */
export function descendantsOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const search = (each: XmlElement): void => {
    for (const child of childrenOf(each)) {
      if (names.length === 0 || names.includes(child.name)) found.push(child);
      search(child);
    }
  };
  if (parent) search(parent);
  return found;
}

export function textIn(node: XmlNode): string {
  return typeof node === "string" ? node : node.children.map(textIn).join("");
}

export function removeChildren(parent: XmlElement | undefined, ...names: string[]): void {
  if (parent) parent.children = parent.children.filter((node) => !isElement(node, ...names));
}

/** Replaces elements at any depth, the inner ones first. `change` gives nothing to keep one. */
export function replaceElements(parent: XmlElement, change: (each: XmlElement) => XmlNode[] | undefined): void {
  parent.children = parent.children.flatMap((node) => {
    if (typeof node === "string") return [node];
    replaceElements(node, change);
    return change(node) ?? [node];
  });
}

/** The child of that name, which is put first if there is none. */
export function ensureChild(parent: XmlElement, name: string): XmlElement {
  const found = childAt(parent, name);
  if (found) return found;
  const made = element(name);
  parent.children.unshift(made);
  return made;
}
