/** A parsed file as a lesson: its title, and the level of its headings. */

import { posix } from "node:path";
import { className } from "../../model/class-names.ts";
import type { Lesson } from "../../model/course.ts";
import { heading, plainText, text } from "../../model/nodes.ts";
import type { Heading, Node, Position } from "../../model/tree.ts";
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

/** Drops the page breaks at a lesson's end and before its opening heading, since a chapter starts a new page anyway. */
function withoutOuterPageBreaks(nodes: Node[]): Node[] {
  const start = nodes.findIndex((node) => !isSilent(node));
  const end = nodes.findLastIndex((node) => !isSilent(node));
  const opensWithHeading = nodes[start]?.kind === "heading";
  return nodes.filter((node, index) => {
    if (node.kind !== "pageBreak") return true;
    return index < end && (index > start || !opensWithHeading);
  });
}

function firstHeading(body: Node[]): Heading | undefined {
  return body.find((node) => node.kind === "heading");
}

function hasChapterHeading(body: Node[]): boolean {
  return body.some((node) => node.kind === "heading" && node.level === 1);
}

/** The title that a list or the course gives to a lesson whose front matter has none. */
function titleFromOutside(entry: Entry, first: Heading | undefined, fallback: string | undefined): Node[] | undefined {
  const listed = entry.title ?? fallback;
  if (!first && listed) return [text(listed)];
  if (fallback && first?.level !== 1) return [text(fallback)];
  return undefined;
}

/** Opens the body with the title as a heading of level 1, unless its own first heading serves. */
function withTitle(body: Node[], title: Node[], position: Position, titlesCourse: boolean): Node[] {
  const opening = body.find((node) => !isSilent(node));
  if (opening?.kind === "heading") {
    const repeatsTitle = plainText(title).toLowerCase() === plainText(opening.children).toLowerCase();
    if (repeatsTitle) return shifted(body, 1 - opening.level);
    if (titlesCourse && opening.level === 1) return body;
  }
  const hasChapters = hasChapterHeading(body);
  const classes = titlesCourse && hasChapters ? [className.unnumbered] : [];
  const afterDivisions = body.findIndex((node) => node.kind !== "division");
  const start = Math.max(0, afterDivisions);
  const rest = shifted(body.slice(start), hasChapters && !titlesCourse ? 1 : 0);
  return [...body.slice(0, start), { ...heading(1, title, { classes }), position }, ...rest];
}

/** "Iron gall" for "02-iron-gall.md". */
function titleFromName(path: string): string {
  const words = posix
    .basename(path)
    .replace(/\.\w+$/, "")
    .replace(/^[\d\W_]+(?=\p{L})/u, "")
    .replace(/[_-]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function toLesson(
  entry: Entry,
  parsed: ParsedLesson,
  { titlesCourse, fallback, shift }: Standing,
): Omit<Lesson, "slug"> {
  const { path } = entry.file;
  const { metadata, positions, includes } = parsed;
  const depth = entry.depth ?? 0;
  let body = withoutOuterPageBreaks(shifted(unwrapped(parsed.body), shift));
  const first = firstHeading(body);
  const given = parsed.title ?? titleFromOutside(entry, first, fallback);
  if (given) body = withTitle(body, given, positions.title ?? { file: path, line: 1 }, titlesCourse);

  const top = firstHeading(body);
  // A list that nests its lessons says how deep each one stands.
  if (entry.depth !== undefined && top) body = shifted(body, depth + 1 - top.level);
  const ownTitle = plainText(given ?? first?.children ?? collect(body, "heading")[0]?.children ?? []);
  return {
    path,
    title: ownTitle || titleFromName(path),
    body,
    metadata,
    positions,
    includes,
    depth,
    continues: !hasChapterHeading(body) || (entry.depth === undefined && top?.level !== 1),
    matter: entry.matter ?? "main",
    siteOnly: entry.siteOnly,
  };
}
