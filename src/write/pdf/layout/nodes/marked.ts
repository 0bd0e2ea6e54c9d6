import type { Node } from "../../../../model/tree.ts";

type NodeWithAttributes = Extract<Node, { attributes: object }>;

/** Adds each class whose value is true. */
export function withClasses<T extends NodeWithAttributes>(node: T, classes: Record<string, boolean>): T {
  const added = Object.keys(classes).filter((name) => classes[name]);
  return { ...node, attributes: { ...node.attributes, classes: [...node.attributes.classes, ...added] } };
}

export function withPair<T extends NodeWithAttributes>(node: T, name: string, value: string): T {
  return { ...node, attributes: { ...node.attributes, pairs: { ...node.attributes.pairs, [name]: value } } };
}

/** Rounded down, so that what was made to fit still does. */
export function fontSizeStyle(ems: number): string {
  return `font-size: ${Math.floor(ems * 100) / 100}em`;
}

/** Keeps any style that the author gave the node. */
export function withFontSize<T extends NodeWithAttributes>(node: T, ems: number): T {
  const styles = [node.attributes.pairs.style, fontSizeStyle(ems)];
  return withPair(node, "style", styles.filter(Boolean).join("; "));
}
