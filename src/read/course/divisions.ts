/** Parts and matter, whether a list gives them or the lessons themselves do, with `\appendix` or `# (PART)`. */
import { className } from "../../model/class-names.ts";
import type { Lesson, Matter, Part } from "../../model/course.ts";
import { heading, plainText } from "../../model/nodes.ts";
import type { Division, Node } from "../../model/tree.ts";
import { roman } from "../../text/numerals.ts";
import type { Entry } from "./entries.ts";

export const shows = (node: Node): boolean => !["division", "macros", "pageBreak", "listing"].includes(node.kind);

/** A lesson's heading must stay its first node. */
function withMacros(body: Node[], macros: Node[]): Node[] {
  return body.toSpliced(body[0]?.kind === "heading" ? 1 : 0, 0, ...macros);
}

export function divide(given: { lesson: Lesson; entry: Entry }[]): { lessons: Lesson[]; parts: Part[] } {
  const parts: Part[] = [];
  const listedParts = new Map<Entry["part"], number>();
  const openPart = (title: string, numbered: boolean): number =>
    parts.push({ title, number: numbered ? roman(parts.filter((part) => part.number).length + 1) : undefined }) - 1;
  const hasMain = given.some(({ lesson }) =>
    lesson.body.some((node) => node.kind === "division" && node.opens === "main"),
  );
  let matter: Matter | undefined = hasMain ? "front" : undefined;
  let part: number | undefined;
  const follow = ({ opens, children }: Division): void => {
    const isPart = opens === "part" || opens === "unnumberedPart";
    part = isPart ? openPart(plainText(children), opens === "part") : undefined;
    matter = isPart ? (matter === "front" ? "main" : matter) : opens;
  };
  const lessons: Lesson[] = [];
  /** Of files that show nothing, and come before any that does. */
  const earlyMacros: Node[] = [];
  for (const { lesson, entry } of given) {
    const start = lesson.body.findIndex(shows);
    const end = lesson.body.findLastIndex(shows);
    const divisions = (keep: (index: number) => boolean): Division[] =>
      lesson.body.filter((node, index): node is Division => node.kind === "division" && keep(index));
    divisions((index) => start < 0 || index < start).forEach(follow);
    if (entry.part && !listedParts.has(entry.part))
      listedParts.set(entry.part, openPart(entry.part.title ?? lesson.title, true));
    const place = {
      matter: entry.matter ?? matter ?? lesson.matter,
      part: listedParts.get(entry.part) ?? (entry.matter ? undefined : part),
    };
    // One in the middle of a lesson stays there, for the numbering to see.
    const body = lesson.body.flatMap((node, index): Node | Node[] => {
      if (node.kind !== "division") return node;
      if (index < start || index > end) return [];
      return /part/i.test(node.opens)
        ? heading(1, node.children, { classes: [className.unnumbered, className.partTitle] })
        : node;
    });
    const last = lessons.at(-1);
    const follows = last !== undefined && !last.siteOnly && last.matter === place.matter && last.part === place.part;
    if (lesson.metadata.nocite || body.some((node) => shows(node) || node.kind === "listing")) {
      const continues = lesson.continues && follows && start >= 0;
      lessons.push({ ...lesson, ...place, body: withMacros(body, earlyMacros.splice(0)), continues });
    } else if (last) last.body.push(...body);
    else earlyMacros.push(...body.filter((node) => node.kind === "macros"));
    divisions((index) => start >= 0 && index > start && (index > end || body[index]?.kind === "division")).forEach(
      follow,
    );
  }
  return { lessons, parts };
}
