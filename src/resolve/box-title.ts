/** What a box is called, and how its label joins the author's own title. */

import { className } from "../model/class-names.ts";
import type { Course } from "../model/course.ts";
import { plainText, span, text } from "../model/nodes.ts";
import type { Box, Node } from "../model/tree.ts";
import { boxKinds } from "./box-kinds.ts";

/** "Exercise". Nothing for a kind of box that has no name. */
export function boxWord({ type, folded }: Box, { labels, settings }: Course): string | undefined {
  const own = settings.blocks[type];
  const label = boxKinds.get(type)?.label;
  if (own?.title !== undefined) return own.title;
  if (label) return labels[label];
  if (own) return type.charAt(0).toUpperCase() + type.slice(1);
  return folded ? labels.details : undefined;
}

/** "Theorem 2.1 (Fermat)", "Exercise 2.1: Scansion", or the author's title alone. */
export function boxTitle(box: Box, word: string | undefined, number: string | undefined, colon: string): Node[] {
  if (!word) return box.title;
  const label = span([text(number ? `${word} ${number}` : word)], { classes: [className.boxLabel] });
  if (box.title.length === 0) return [label];
  if (boxKinds.get(box.type)?.theorem) return [label, text(" ("), ...box.title, text(")")];
  const titleHasWord = plainText(box.title).toLowerCase().includes(word.toLowerCase());
  const needsWord = number || (/^(challenge|solution|hint|instructor)$/.test(box.type) && !titleHasWord);
  return needsWord ? [label, text(`${colon} `), ...box.title] : box.title;
}
