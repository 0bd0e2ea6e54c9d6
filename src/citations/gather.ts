/** The course's citations in reading order, as clusters for the engine. */
import { passages } from "../model/chapters.ts";
import type { Course } from "../model/course.ts";
import { hasClass, plainText } from "../model/nodes.ts";
import type { CitationItem, Node } from "../model/tree.ts";
import { childLists } from "../model/walk.ts";
import type { Cite, Cluster } from "./job.ts";
import { locatorReader } from "./locator.ts";
import { toEngine } from "./rich-text.ts";

export interface Gathered {
  clusters: Cluster[];
  /** The cluster of each citation that has one, by its list of items, which later passes leave as it is. */
  places: Map<CitationItem[], number>;
  held: Node[];
  /** Every key that is known, in the order of its first use. */
  keys: Set<string>;
}

export function gather(
  course: Course,
  isKnown: (item: CitationItem) => boolean,
  inNotes: boolean,
  lang: string,
): Gathered {
  const gathered: Gathered = { clusters: [], places: new Map(), held: [], keys: new Set() };
  const readLocator = locatorReader(lang);
  const toCite = ({ key, mode, prefix, suffix }: CitationItem): Cite => {
    const before = toEngine(prefix, gathered.held);
    // A page in bold is still a page.
    const after = suffix.flatMap((node) =>
      node.kind === "styled" && /^[\d\s,–-]+$/.test(plainText([node])) && node.style !== "superscript"
        ? node.children
        : node,
    );
    return { key, mode, prefix: before ? `${before} ` : undefined, ...readLocator(toEngine(after, gathered.held)) };
  };
  let [chapter, notes, afresh] = [-1, 0, false];
  let named = new Set<string | undefined>();
  const visit = (nodes: Node[], inNote: boolean, whole: boolean): void => {
    for (const node of nodes) {
      if (node.kind === "text") continue;
      if (node.kind === "citation") {
        const known = node.items.filter(isKnown);
        for (const { key } of known) gathered.keys.add(key);
        if (whole || known.length === 0) continue;
        if (inNotes && !inNote) notes++;
        gathered.places.set(node.items, gathered.clusters.length);
        gathered.clusters.push({ cites: known.map(toCite), note: inNote || inNotes ? notes : 0, afresh });
        afresh = false;
        continue;
      }
      if (node.kind === "note" && !inNote) {
        // A second call of a note shows no text of its own.
        if (node.name !== undefined && named.size === named.add(node.name).size) continue;
        notes++;
      }
      afresh ||= hasClass(node, "reset-citation-positions");
      for (const list of childLists(node)) visit(list, inNote || node.kind === "note", whole || hasClass(node, "full"));
    }
  };
  for (const passage of passages(course)) {
    if (passage.chapter !== chapter) [chapter, notes, afresh] = [passage.chapter, 0, inNotes];
    named = new Set();
    visit(passage.nodes, false, false);
  }
  return gathered;
}
