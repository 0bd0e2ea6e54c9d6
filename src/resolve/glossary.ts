import { className } from "../model/class-names.ts";
import type { Context } from "../model/context.ts";
import { type Course, mapNodes } from "../model/course.ts";
import { hasClass, plainText, span } from "../model/nodes.ts";
import type { Anchor } from "../model/tree.ts";
import { replaceNodes } from "../model/walk.ts";
import { identifier, uniqueIds } from "../text/identifier.ts";
import { nearest } from "../text/nearest.ts";

/** Links each `[term]{.term}` to its definition: the lesson's own, or else the course's first. */
export function resolveGlossary(given: Course, { report }: Context): Course {
  const entries = new Map<string, Anchor[]>();
  const unique = uniqueIds();
  const course = mapNodes(given, "div", (node, lesson) => {
    if (!hasClass(node, className.glossary)) return node;
    const children = replaceNodes(node.children, "definitionList", (list) => ({
      ...list,
      items: list.items.map((item) => {
        const name = plainText(item.term).toLowerCase();
        const id = unique(`term-${identifier(name)}`);
        // "Codex (pl. codices)" is also found as "codex".
        for (const key of new Set([name, name.replace(/\s*[(,].*/, "")]))
          entries.set(key, [...(entries.get(key) ?? []), { lesson: lesson.path, id }]);
        return { ...item, term: [span(item.term, { id })] };
      }),
    }));
    return { ...node, children };
  });
  return mapNodes(course, "span", (node, lesson) => {
    if (!hasClass(node, className.term)) return node;
    const { key, term = key, ...pairs } = node.attributes.pairs;
    const name = (term ?? plainText(node.children)).toLowerCase();
    const found = [name, name.replace(/s$/, ""), name.replace(/es$/, ""), name.replace(/ies$/, "y")]
      .map((each) => entries.get(each))
      .find(Boolean);
    const target = found?.find((anchor) => anchor.lesson === lesson.path) ?? found?.[0];
    if (target) return { ...node, kind: "link", url: "", target, attributes: { ...node.attributes, pairs } };
    report("unknown-term", node.position, { term: name, nearest: nearest(name, entries.keys()) });
    return node;
  });
}
