/** Parts and matter, whether a list gives them or the lessons themselves do, with `\appendix` or `# (PART)`. */
import { className } from "../../model/class-names.ts";
import type { Lesson, Matter, Part } from "../../model/course.ts";
import { heading, plainText } from "../../model/nodes.ts";
import type { Division, Node } from "../../model/tree.ts";
import { roman } from "../../text/numerals.ts";
import type { Entry } from "./entries.ts";

export const shows = (node: Node): boolean => !["division", "macros", "pageBreak", "listing"].includes(node.kind);

/** Puts macros at the start of a body, but after its heading, which must stay the first node. */
function withMacros(body: Node[], macros: Node[]): Node[] {
  return body.toSpliced(body[0]?.kind === "heading" ? 1 : 0, 0, ...macros);
}

/** How far the course has come, in reading order. */
interface Progress {
  parts: Part[];
  /** What the last division in a lesson has opened. */
  matter?: Matter;
  part?: number;
}

/** Adds a part, and gives its index. */
function addPart(parts: Part[], title: string, isNumbered: boolean): number {
  const number = isNumbered ? roman(parts.filter((part) => part.number).length + 1) : undefined;
  parts.push({ title, number });
  return parts.length - 1;
}

function enter({ opens, children }: Division, progress: Progress): void {
  if (opens === "part" || opens === "unnumberedPart") {
    progress.part = addPart(progress.parts, plainText(children), opens === "part");
    if (progress.matter === "front") progress.matter = "main";
  } else {
    progress.part = undefined;
    progress.matter = opens;
  }
}

interface Divided {
  /** The divisions that come before the lesson's text, and so hold for the lesson itself. */
  leading: Division[];
  body: Node[];
  /** Those that hold from the next lesson on. */
  trailing: Division[];
}

/** Takes out the divisions at each end. One in the middle stays, for the numbering to see. */
function takeDivisions(nodes: Node[]): Divided {
  const start = nodes.findIndex(shows);
  const end = nodes.findLastIndex(shows);
  const leading: Division[] = [];
  const body: Node[] = [];
  const trailing: Division[] = [];
  for (const [index, node] of nodes.entries()) {
    if (node.kind !== "division") body.push(node);
    else if (start < 0 || index < start) leading.push(node);
    else if (index > end) trailing.push(node);
    else if (/part/i.test(node.opens)) body.push(partHeading(node));
    else {
      body.push(node);
      trailing.push(node);
    }
  }
  return { leading, body, trailing };
}

function partHeading({ children }: Division): Node {
  return heading(1, children, { classes: [className.unnumbered, className.partTitle] });
}

function opensMainMatter({ body }: Lesson): boolean {
  return body.some((node) => node.kind === "division" && node.opens === "main");
}

export function divide(given: { lesson: Lesson; entry: Entry }[]): { lessons: Lesson[]; parts: Part[] } {
  const hasFrontMatter = given.some(({ lesson }) => opensMainMatter(lesson));
  const progress: Progress = { parts: [], matter: hasFrontMatter ? "front" : undefined };
  const listedParts = new Map<Entry["part"], number>();
  const lessons: Lesson[] = [];
  /** Of files that show nothing, and come before any that does. */
  let earlyMacros: Node[] = [];
  for (const { lesson, entry } of given) {
    const { leading, body, trailing } = takeDivisions(lesson.body);
    for (const division of leading) enter(division, progress);
    if (entry.part && !listedParts.has(entry.part)) {
      const index = addPart(progress.parts, entry.part.title ?? lesson.title, true);
      listedParts.set(entry.part, index);
    }
    const matter = entry.matter ?? progress.matter ?? lesson.matter;
    const part = listedParts.get(entry.part) ?? (entry.matter ? undefined : progress.part);
    const last = lessons.at(-1);
    if (lesson.metadata.nocite || body.some((node) => shows(node) || node.kind === "listing")) {
      const followsLast = last !== undefined && !last.siteOnly && last.matter === matter && last.part === part;
      const continues = lesson.continues && followsLast && lesson.body.some(shows);
      lessons.push({ ...lesson, matter, part, body: withMacros(body, earlyMacros), continues });
      earlyMacros = [];
    } else if (last) {
      last.body.push(...body);
    } else {
      earlyMacros.push(...body.filter((node) => node.kind === "macros"));
    }
    for (const division of trailing) enter(division, progress);
  }
  return { lessons, parts: progress.parts };
}
