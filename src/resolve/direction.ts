/** Says which way text runs wherever that differs from the text round it, so that every format agrees. */
import { className } from "../model/class-names.ts";
import { type Course, mapBodies } from "../model/course.ts";
import { type Language, lessonLanguage } from "../model/lesson-language.ts";
import { hasClass, plainText, span } from "../model/nodes.ts";
import type { Node } from "../model/tree.ts";
import { changeInside, collect, rewrite } from "../model/walk.ts";
import { hasRightToLeft, languageTag, mainDirection, writingDirection } from "../text/language.ts";

type Direction = Language["dir"];
type Marked = Extract<Node, { attributes: unknown }>;

/** A listing is left to the writers, since its caption runs as the text does. */
function isCode(node: Marked): boolean {
  if (node.kind === "element") return /^(code|kbd|samp|pre|tt|var)$/.test(node.tag);
  return node.kind === "code" || node.kind === "formula" || hasClass(node, className.kbd);
}

function showsAddress(node: Marked): boolean {
  return node.kind === "link" && /^(\w+:\/\/|www\.)\S+$/.test(plainText(node.children));
}

/** Nothing if the node runs as the text round it does. */
function directionOf(node: Marked, around: Direction): Direction | undefined {
  if (isCode(node) || (around === "rtl" && showsAddress(node))) return "ltr";
  const written = node.attributes.pairs.lang ?? node.attributes.pairs["xml:lang"];
  const lang = written && languageTag(written);
  if (lang) return writingDirection(lang);
  // A bibliography mixes languages, and its sources seldom say which.
  if (!hasClass(node, className.cslEntry)) return undefined;
  const mayDiffer = around === "rtl" || collect([node], "text").some(({ text }) => hasRightToLeft(text));
  return mayDiffer ? mainDirection(plainText([node])) : undefined;
}

function withDirections(nodes: Node[], around: Direction): Node[] {
  return rewrite(nodes, (node) => {
    if (node.kind === "text" || !("attributes" in node)) return undefined;
    if (node.kind === "element" && node.namespace) return node;
    const given = node.attributes.pairs.dir?.toLowerCase();
    const dir = given === "ltr" || given === "rtl" ? given : (directionOf(node, around) ?? around);
    const inside = (children: Node[]): Node[] => withDirections(children, dir);
    if (given || dir === around) return changeInside(node, inside);
    // An inline formula has no element of its own to say so.
    if (node.kind === "formula" && !node.display) return span([node], { pairs: { dir } });
    return changeInside(
      { ...node, attributes: { ...node.attributes, pairs: { ...node.attributes.pairs, dir } } },
      inside,
    );
  });
}

export function resolveDirections(course: Course): Course {
  return mapBodies(course, (body, lesson) => withDirections(body, lessonLanguage(lesson, course.settings).dir));
}
