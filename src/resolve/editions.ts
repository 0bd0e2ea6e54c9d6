import type { Context } from "../model/context.ts";
import { type Course, mapBodies } from "../model/course.ts";
import { hasClass } from "../model/nodes.ts";
import type { Report } from "../model/report.ts";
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

/** The formats that show a node, unless all do. */
function shownIn(node: Node, { edition, settings }: Course, report: Report): Format[] | undefined {
  // Slides pause at three dots.
  if (node.kind === "paragraph")
    return node.children.length === 1 && node.children[0]?.kind === "text" && node.children[0].text === ". . ."
      ? ["slides"]
      : undefined;
  if (!("attributes" in node)) return undefined;
  const isSolution = hasClass(node, "solution") || /^sol[-:]/.test(node.attributes.id ?? "");
  const secret =
    node.attributes.classes.some((name) => /^instructors?$/i.test(name)) ||
    (settings.solutions === "instructor" && isSolution);
  if (secret && edition !== "instructor") return [];
  if (node.kind === "div" && hasClass(node, "notes")) return ["slides"];
  if (hasClass(node, "noprint")) return formats.filter((format) => !onPaper.includes(format));
  const visible = hasClass(node, "content-visible");
  if (!visible && !hasClass(node, "content-hidden")) return undefined;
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

/** Takes out what this edition lacks, and marks what only some formats have. A heading takes its section with it. */
export function resolveEditions(course: Course, { report }: Context): Course {
  const visit = (nodes: Node[]): Node[] => {
    const result: Node[] = [];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (!node) continue;
      const shown = shownIn(node, course, report);
      const children = shown?.length === 0 ? [] : [changeInside(node, visit)];
      if (shown && node.kind === "heading") {
        const end = nodes.findIndex((next, at) => at > index && next.kind === "heading" && next.level <= node.level);
        const section = nodes.slice(index + 1, end < 0 ? undefined : end);
        index += section.length;
        if (shown.length > 0) children.push(...visit(section));
      }
      if (!shown) result.push(...children);
      else if (shown.length > 0) result.push({ kind: "conditional", formats: shown, children });
    }
    return result.length === nodes.length && result.every((node, index) => node === nodes[index]) ? nodes : result;
  };
  const shown = mapBodies(course, visit);
  // A lesson that is wholly the instructor's must not leave its title behind.
  const emptied = shown.lessons.filter(({ body }, index) => body.length === 0 && course.lessons[index]?.body.length);
  return {
    ...shown,
    lessons: shown.lessons.filter((lesson) => !emptied.includes(lesson)),
    omitted: [...course.omitted, ...emptied.map(({ path }) => path)],
  };
}
