import { className } from "../model/class-names.ts";
import { type Course, mapNodes } from "../model/course.ts";
import { span } from "../model/nodes.ts";
import type { Box, Div, Heading, Node, Tab } from "../model/tree.ts";
import { asBoolean } from "../model/values.ts";
import { parseValue } from "../read/settings/inline.ts";
import { boxKinds, otherNames } from "./box-kinds.ts";

const tabClasses = ["tab", "tabs", "group-tab", "panel-tabset", "tabset"];

/** A heading that becomes a title keeps its id, since links may lead there. */
function asTitle({ children, attributes: { id } }: Heading): Node[] {
  return id ? [span(children, { id })] : children;
}

/** "exercise" for `#exr-one`. */
function typeOfLabel(id: string): string | undefined {
  const written = /^(\w+)[-:]/.exec(id)?.[1];
  if (!written) return undefined;
  return [...boxKinds].find(([, { prefix }]) => prefix === written)?.[0];
}

/** A box's title is its `title` or `name`, or else the heading that opens it. */
function splitTitle({ attributes: { pairs }, children, position }: Div): { title: Node[]; children: Node[] } {
  const given = pairs.title ?? pairs.name;
  if (given) return { title: parseValue(given, position), children };
  const [first, ...rest] = children;
  return first?.kind === "heading" ? { title: asTitle(first), children: rest } : { title: [], children };
}

function typeOf({ attributes: { id = "", classes } }: Div, { settings }: Course): string | undefined {
  const own = classes.find((name) => Object.hasOwn(settings.blocks, name));
  const named = classes
    .map((name) => otherNames.get(name.toLowerCase()) ?? name.toLowerCase())
    .find((name) => boxKinds.has(name));
  return own ?? named ?? typeOfLabel(id);
}

function tabsOf(node: Div): Node | Node[] {
  const level = node.children.find((child) => child.kind === "heading")?.level;
  const before: Node[] = [];
  const tabs: Tab[] = [];
  for (const child of node.children) {
    const open = tabs.at(-1);
    if (child.kind === "heading" && child.level === level) tabs.push({ title: asTitle(child), children: [] });
    else if (open) open.children.push(child);
    else before.push(child);
  }
  const classes = node.attributes.classes.filter((name) => name !== "tab");
  return tabs.length > 0
    ? [...before, { kind: "tabs", tabs, attributes: { ...node.attributes, classes }, position: node.position }]
    : node;
}

/** Teaching blocks, theorems and tabs. A box has only the author's own title until it is numbered. */
export function resolveBoxes(course: Course): Course {
  return mapNodes(course, "div", (node) => {
    if (tabClasses.some((name) => node.attributes.classes.includes(name))) return tabsOf(node);
    const type = typeOf(node, course);
    if (!type) return node;
    const kind = boxKinds.get(type);
    const own = Object.hasOwn(course.settings.blocks, type) ? course.settings.blocks[type] : undefined;
    const { id, classes, pairs } = node.attributes;
    const { title, children } = splitTitle(node);
    const style = [own?.color && `--box-color: ${own.color}`, pairs.style].filter(Boolean).join("; ");
    const box: Box = {
      kind: "box",
      type,
      title,
      children,
      folded: asBoolean(pairs.collapse) ?? own?.folded ?? kind?.folded ?? false,
      attributes: {
        id,
        classes: [...classes.filter((name) => name !== type), ...(kind?.theorem ? [className.theoremLike] : [])],
        pairs: style ? { ...pairs, style } : pairs,
      },
      position: node.position,
    };
    return box;
  });
}
