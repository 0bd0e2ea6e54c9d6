import { className } from "../../../../model/class-names.ts";
import { hasClass, plainText } from "../../../../model/nodes.ts";
import type { Heading } from "../../../../model/tree.ts";
import { heading } from "../../../html/blocks.ts";
import type { Renderer } from "../../../html/profile.ts";
import { shortened } from "../margins.ts";
import type { Scope } from "../printing.ts";
import { withPair } from "./marked.ts";
import { withNotesAfter } from "./notes.ts";

/** In the book, a title says what it opens: "Part II", "Chapter 3", "Appendix A". */
function shownNumber(node: Heading, { chapter, course }: Scope): string | undefined {
  if (!chapter || !node.number) return node.number;
  if (hasClass(node, className.partTitle)) return `${course.labels.part} ${node.number}`;
  if (!hasClass(node, className.chapterTitle)) return node.number;
  const word = chapter.matter === "appendix" ? course.labels.appendix : course.labels.chapter;
  return `${word} ${node.number}`;
}

export function printHeading(node: Heading, html: Renderer, scope: Scope): string {
  const runningHead = shortened([node.number, plainText(node.children)].filter(Boolean).join(" "));
  const shown = { ...withPair(node, "running", runningHead), number: shownNumber(node, scope) };
  return withNotesAfter(scope, () => heading(shown, html));
}
