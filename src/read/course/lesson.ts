/** A parsed file as a lesson: its title, and the level of its headings. */

import { posix } from "node:path";
import { className } from "../../model/class-names.ts";
import type { Lesson } from "../../model/course.ts";
import { heading, plainText, text } from "../../model/nodes.ts";
import type { Heading, Node } from "../../model/tree.ts";
import { collect, replaceNodes } from "../../model/walk.ts";
import type { ParsedLesson } from "../markdown/index.ts";
import type { Entry } from "./entries.ts";

export interface Standing {
  /** Its front matter has the title of the whole course, so its own top headings are chapters. */
  titlesCourse: boolean;
  /** For one with no title at all. */
  fallback?: string;
  /** Below zero, as `--shift-heading-level-by` gives it. */
  shift: number;
}

function shifted(body: Node[], by: number): Node[] {
  return by === 0 ? body : replaceNodes(body, "heading", (node) => ({ ...node, level: Math.max(1, node.level + by) }));
}

/** Sections may be wrapped in divs or in HTML's own elements. */
function unwrapped(body: Node[]): Node[] {
  return body.flatMap((node) => {
    const wraps = node.kind === "element" && /^(main|article|section|header|center|font)$/.test(node.tag);
    if (!wraps || !collect(node.children, "heading").some(({ level }) => level === 1)) return node;
    const anchor: Node[] = node.attributes.id ? [{ kind: "div", children: [], attributes: node.attributes }] : [];
    const inside = unwrapped(node.children).filter((child) => child.kind !== "text" || child.text.trim());
    return [...anchor, ...inside];
  });
}

const isSilent = (node: Node): boolean =>
  node.kind === "pageBreak" || node.kind === "division" || node.kind === "macros";

export function toLesson(
  entry: Entry,
  parsed: ParsedLesson,
  { titlesCourse, fallback, shift }: Standing,
): Omit<Lesson, "slug"> {
  const { path } = entry.file;
  const { metadata, positions, includes } = parsed;
  const depth = entry.depth ?? 0;
  // A chapter starts on a new page anyway.
  const all = shifted(unwrapped(parsed.body), shift);
  const start = all.findIndex((node) => !isSilent(node));
  const end = all.findLastIndex((node) => !isSilent(node));
  let body = all.filter(
    (node, index) => node.kind !== "pageBreak" || (index < end && (index > start || all[start]?.kind !== "heading")),
  );
  const headings = body.filter((node): node is Heading => node.kind === "heading");
  const [first] = headings;
  const given =
    parsed.title ??
    (!first && (entry.title ?? fallback)
      ? [text(entry.title ?? fallback ?? "")]
      : fallback && first?.level !== 1
        ? [text(fallback)]
        : undefined);
  const same = (a: Node[], b: Node[]): boolean => plainText(a).toLowerCase() === plainText(b).toLowerCase();
  const opens = first !== undefined && first === all[start];
  if (given && first && opens && same(given, first.children)) body = shifted(body, 1 - first.level);
  else if (given && !(titlesCourse && opens && first?.level === 1)) {
    const title = { ...heading(1, given), position: positions.title ?? { file: path, line: 1 } };
    const hasChapters = headings.some(({ level }) => level === 1);
    if (titlesCourse && hasChapters) title.attributes.classes.push(className.unnumbered);
    const lead = Math.max(
      0,
      body.findIndex((node) => node.kind !== "division"),
    );
    body = [...body.slice(0, lead), title, ...shifted(body.slice(lead), hasChapters && !titlesCourse ? 1 : 0)];
  }
  const top = body.find((node): node is Heading => node.kind === "heading");
  // A list that nests its lessons says how deep each one stands.
  if (entry.depth !== undefined && top) body = shifted(body, depth + 1 - top.level);
  const named = posix
    .basename(path)
    .replace(/\.\w+$/, "")
    .replace(/^[\d\W_]+(?=\p{L})/u, "")
    .replace(/[_-]+/g, " ");
  const own = plainText(given ?? first?.children ?? collect(body, "heading")[0]?.children ?? []);
  const title = own || named.charAt(0).toUpperCase() + named.slice(1);
  const continues =
    !body.some((node) => node.kind === "heading" && node.level === 1) ||
    (entry.depth === undefined && top?.level !== 1);
  return {
    path,
    title,
    body,
    metadata,
    positions,
    includes,
    depth,
    continues,
    matter: entry.matter ?? "main",
    siteOnly: entry.siteOnly,
  };
}
