import { type Course, mapBodies } from "../model/course.ts";
import { attributes, paragraph, plainText, text } from "../model/nodes.ts";
import type { PageSettings } from "../model/settings.ts";
import type { Link, Node } from "../model/tree.ts";
import { rewrite } from "../model/walk.ts";
import { numberNotes } from "../resolve/notes.ts";

/** For readers on paper, who cannot follow a link. */
function addressNote(link: Link): Node[] {
  const shows = plainText(link.children)
    .replace(/\/$/, "")
    .endsWith(link.url.replace(/^\w+:(\/\/)?|\/$/g, ""));
  if (link.target || shows) return [link];
  return [
    link,
    { kind: "note", children: [paragraph([{ ...link, children: [text(link.url)], attributes: attributes() }])] },
  ];
}

export function withAddresses(course: Course, page: PageSettings): Course {
  if (!page.linksAsNotes) return course;
  return numberNotes(
    mapBodies(course, (body) =>
      rewrite(body, (node) => (node.kind === "note" ? node : node.kind === "link" ? addressNote(node) : undefined)),
    ),
  );
}
