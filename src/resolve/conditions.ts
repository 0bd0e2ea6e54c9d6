/** Marks the text that only some formats show. */
import { className } from "../model/class-names.ts";
import type { Context } from "../model/context.ts";
import { type Course, type Edition, mapBodies } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import type { Report } from "../model/report.ts";
import { sectionEnd } from "../model/secrets.ts";
import { type Format, formats, type Node } from "../model/tree.ts";
import { changeInside } from "../model/walk.ts";
import { nearest } from "../text/nearest.ts";

const onPaper: Format[] = ["pdf", "handout", "latex"];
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
  ["revealjs", ["slides"]],
  ...["beamer", "pptx", "typst", "markdown", "gfm", "ipynb"].map((name): [string, Format[]] => [name, []]),
]);

/** Slides pause at three dots. */
function isPause(node: Node): boolean {
  const [only] = node.kind === "paragraph" && node.children.length === 1 ? node.children : [];
  return only?.kind === "text" && only.text === ". . .";
}

/** The formats that show a node, unless all do. */
function shownIn(node: Node, edition: Edition, report: Report): Format[] | undefined {
  if (isPause(node) || (node.kind === "div" && hasClass(node, className.notes))) return ["slides"];
  if (!("attributes" in node)) return undefined;
  if (hasClass(node, className.noprint)) return formats.filter((format) => !onPaper.includes(format));
  const visible = hasClass(node, className.contentVisible);
  if (!visible && !hasClass(node, className.contentHidden)) return undefined;
  const holds = (key: string, format: Format): boolean | undefined =>
    node.attributes.pairs[key]
      ?.toLowerCase()
      .split(/[\s,]+/)
      .some((name) => {
        if (key.endsWith("profile")) return name === edition;
        if (!formatNames.has(name))
          report("unknown-format", node.position, { name, nearest: nearest(name, formatNames.keys()) });
        return formatNames.get(name)?.includes(format);
      });
  const met = (format: Format): boolean =>
    ["format", "profile"].every((what) => (holds(`when-${what}`, format) ?? true) && !holds(`unless-${what}`, format));
  return formats.filter((format) => met(format) === visible);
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
    return result.length === nodes.length && result.every((node, index) => node === nodes[index]) ? nodes : result;
  };
  const marked = mapBodies(course, visit);
  const emptied = marked.lessons.filter(({ body }, index) => body.length === 0 && course.lessons[index]?.body.length);
  return {
    ...marked,
    lessons: marked.lessons.filter((lesson) => !emptied.includes(lesson)),
    omitted: [...course.omitted, ...emptied.map(({ path }) => path)],
  };
}
