import type { Context } from "../model/context.ts";
import { type Course, mapBodies } from "../model/course.ts";
import { idsWithin, plainText } from "../model/nodes.ts";
import { changeInside, rewrite } from "../model/walk.ts";
import { identifier, uniqueIds } from "../text/identifier.ts";

/** Every heading has an id, and no id stands twice in a lesson. */
export function resolveIds(course: Course, { report }: Context): Course {
  return mapBodies(course, (body) => {
    const unique = uniqueIds(idsWithin(body));
    const seen = new Set<string>();
    return rewrite(body, (node, inside) => {
      if (node.kind === "text" || !("attributes" in node)) return undefined;
      const { id } = node.attributes;
      if (!id && node.kind !== "heading") return undefined;
      if (id && !seen.has(id)) {
        seen.add(id);
        return undefined;
      }
      const renamed = unique(id ?? identifier(plainText([node])));
      // Drawings pasted from one program repeat their ids, and that is no fault of the author's.
      if (id && node.position && node.kind !== "element") report("duplicate-id", node.position, { id, renamed });
      seen.add(renamed);
      return changeInside({ ...node, attributes: { ...node.attributes, id: renamed } }, inside);
    });
  });
}
