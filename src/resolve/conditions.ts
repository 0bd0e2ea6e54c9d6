/** Marks the text that only some formats show. */

import { className } from "../model/class-names.ts";
import type { Context } from "../model/context.ts";
import { type Course, type Edition, mapBodies, withoutEmptiedLessons } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import type { Report } from "../model/report.ts";
import { sectionEnd } from "../model/secrets.ts";
import { isDeck } from "../model/selection.ts";
import type { Attributes, Position } from "../model/tree.ts";
import { type Format, formats, type Node } from "../model/tree.ts";
import { changeInside, sharedIfSame } from "../model/walk.ts";
import { nearest } from "../text/nearest.ts";

const onPaper: Format[] = ["pdf", "handout", "latex"];
const decks: Format[] = formats.filter(isDeck);
/** Ours, and Quarto's names for families of them. */
const formatNames = new Map<string, Format[]>([
  ...formats.map((format): [string, Format[]] => [format, [format]]),
  ["html", ["site", "epub", "slides", "html", "fragment"]],
  ["html:js", ["site", "slides", "html"]],
  ["web", ["site"]],
  ["pdf", onPaper],
  ["print", onPaper],
  ["latex", onPaper],
  ["handouts", ["handout"]],
  ["slides", decks],
  ["revealjs", ["slides"]],
  ...["beamer", "typst", "markdown", "gfm", "ipynb"].map((name): [string, Format[]] => [name, []]),
]);

/** Slides pause at three dots. */
function isPause(node: Node): boolean {
  const [only] = node.kind === "paragraph" && node.children.length === 1 ? node.children : [];
  return only?.kind === "text" && only.text === ". . .";
}

function namesIn(condition: string): string[] {
  return condition.toLowerCase().split(/[\s,]+/);
}

function namesFormat(condition: string, format: Format, position: Position | undefined, report: Report): boolean {
  for (const name of namesIn(condition)) {
    const family = formatNames.get(name);
    if (!family) report("unknown-format", position, { name, nearest: nearest(name, formatNames.keys()) });
    else if (family.includes(format)) return true;
  }
  return false;
}

/** Whether all of a node's `when-` and `unless-` conditions hold. */
function meetsConditions(
  node: Extract<Node, { attributes: Attributes }>,
  format: Format,
  edition: Edition,
  report: Report,
): boolean {
  const { pairs } = node.attributes;
  const whenFormat = pairs["when-format"];
  if (whenFormat !== undefined && !namesFormat(whenFormat, format, node.position, report)) return false;
  const unlessFormat = pairs["unless-format"];
  if (unlessFormat !== undefined && namesFormat(unlessFormat, format, node.position, report)) return false;
  const whenProfile = pairs["when-profile"];
  if (whenProfile !== undefined && !namesIn(whenProfile).includes(edition)) return false;
  return !namesIn(pairs["unless-profile"] ?? "").includes(edition);
}

/** The formats that show a node, unless all do. */
function shownIn(node: Node, edition: Edition, report: Report): Format[] | undefined {
  if (isPause(node) || (node.kind === "div" && hasClass(node, className.notes))) return decks;
  if (!("attributes" in node)) return undefined;
  if (hasClass(node, className.noprint)) return formats.filter((format) => !onPaper.includes(format));
  const visible = hasClass(node, className.contentVisible);
  if (!visible && !hasClass(node, className.contentHidden)) return undefined;
  return formats.filter((format) => meetsConditions(node, format, edition, report) === visible);
}

/** A heading takes its section with it. */
export function markConditions(course: Course, { report }: Context): Course {
  const visit = (nodes: Node[]): Node[] => {
    const result: Node[] = [];
    let next = 0;
    for (const [index, node] of nodes.entries()) {
      if (index < next) continue;
      const shown = shownIn(node, course.edition, report);
      if (!shown) {
        result.push(changeInside(node, visit));
        continue;
      }
      next = sectionEnd(nodes, index);
      if (shown.length === 0) continue;
      const children = [changeInside(node, visit), ...visit(nodes.slice(index + 1, next))];
      result.push({ kind: "conditional", formats: shown, children });
    }
    return sharedIfSame(result, nodes);
  };
  return withoutEmptiedLessons(mapBodies(course, visit), course);
}
